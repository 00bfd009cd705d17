package org.fingerpost.central.publish;

import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import org.fingerpost.central.tables.Broadcast;
import org.fingerpost.central.tables.SigningKey;
import org.fingerpost.protocol.frame.Bundle;
import org.fingerpost.protocol.frame.Directory;
import org.fingerpost.protocol.mqtt.MqttConnection;
import org.fingerpost.protocol.mqtt.Topics;

/**
 * Publishes the directory once, and in each cycle one retained message for each beacon. Each begins
 * with the key's endorsement, and tells the time.
 */
public final class Publisher {
  private final MqttConnection connection;
  private final Roster roster;
  private final List<byte[]> endorsement;
  private final InstantSource clock;

  public Publisher(
      MqttConnection connection,
      Roster roster,
      SigningKey key,
      Directory directory,
      InstantSource clock) {
    this.connection = connection;
    this.roster = roster;
    this.clock = clock;
    endorsement = key.endorsement();
    retain(Topics.DIRECTORY, key.endorsed(directory));
  }

  /** Does not wait. What the broker has not yet taken of an earlier cycle is replaced. */
  public void publish(Broadcast broadcast) {
    for (Roster.Site site : roster.sites()) {
      List<byte[]> datagrams = new ArrayList<>(endorsement);
      site.nodes().forEach(node -> datagrams.addAll(broadcast.byJunction().get(node)));
      retain(Topics.tables(site.id()), datagrams);
    }
  }

  private void retain(String topic, List<byte[]> datagrams) {
    connection.retain(topic, () -> new Bundle(datagrams, clock.instant()).pack());
  }
}
