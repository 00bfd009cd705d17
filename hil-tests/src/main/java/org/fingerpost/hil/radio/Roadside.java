package org.fingerpost.hil.radio;

import java.time.Instant;
import java.util.concurrent.CancellationException;
import org.fingerpost.central.publish.EmbeddedBroker;
import org.fingerpost.central.publish.Publisher;
import org.fingerpost.central.publish.Roster;
import org.fingerpost.central.tables.Dispatch;
import org.fingerpost.central.tables.SigningKey;
import org.fingerpost.protocol.frame.Directory;
import org.fingerpost.protocol.mqtt.Broker;
import org.fingerpost.protocol.mqtt.MqttConnection;
import org.fingerpost.protocol.signing.Signer;

/**
 * A central's publisher, a broker and every beacon in one process, on a clock that stands still
 * while tables are on their way. Used by one thread.
 */
public final class Roadside implements AutoCloseable {
  private final SigningKey key = SigningKey.generate();
  private final EmbeddedBroker broker = new EmbeddedBroker(0);
  private final MqttConnection connection =
      MqttConnection.open(new Broker(broker.uri()), "fingerpost-central");
  private final Publisher publisher;
  private final Beacons beacons;
  private volatile Instant now = Instant.EPOCH;

  public Roadside(Directory directory, Roster roster, RadioModel radio)
      throws InterruptedException {
    publisher = new Publisher(connection, roster, key, directory, () -> now);
    beacons = new Beacons(broker.uri(), roster, radio, key.publicKey(), () -> now);
  }

  public Signer signer() {
    return key;
  }

  public Beacons beacons() {
    return beacons;
  }

  /**
   * Returns once every beacon that it is for has its tables, and gives their number.
   *
   * @throws CancellationException if the thread is interrupted
   */
  public int send(Dispatch dispatch, Instant time) {
    now = time;
    int count = publisher.publish(dispatch);
    try {
      beacons.awaitTables(count);
      return count;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
  }

  @Override
  public void close() {
    beacons.close();
    connection.close();
    broker.close();
  }
}
