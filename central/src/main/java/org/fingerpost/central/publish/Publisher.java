package org.fingerpost.central.publish;

import java.util.List;
import org.fingerpost.central.tables.Broadcast;
import org.fingerpost.protocol.frame.Bundle;
import org.fingerpost.protocol.mqtt.MqttConnection;
import org.fingerpost.protocol.mqtt.Topics;

/** Publishes the directory once, and in each cycle one retained message for each beacon. */
public final class Publisher {
  private final MqttConnection connection;
  private final Roster roster;

  public Publisher(MqttConnection connection, Roster roster, List<byte[]> directoryPages) {
    this.connection = connection;
    this.roster = roster;
    connection.retain(Topics.DIRECTORY, Bundle.pack(directoryPages));
  }

  /** Does not wait. What the broker has not yet taken of an earlier cycle is replaced. */
  public void publish(Broadcast broadcast) {
    for (Roster.Site site : roster.sites()) {
      List<byte[]> datagrams =
          site.nodes().stream().flatMap(node -> broadcast.byJunction().get(node).stream()).toList();
      connection.retain(Topics.tables(site.id()), Bundle.pack(datagrams));
    }
  }
}
