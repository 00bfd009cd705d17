package org.fingerpost.hil.radio;

import java.net.URI;
import java.security.PublicKey;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.fingerpost.central.publish.Roster;
import org.fingerpost.central.tables.SigningKey;
import org.fingerpost.protocol.frame.Bundle;
import org.fingerpost.protocol.geo.Position;
import org.fingerpost.protocol.mqtt.Broker;
import org.fingerpost.protocol.mqtt.MqttConnection;
import org.fingerpost.protocol.mqtt.Topics;
import org.fingerpost.protocol.signing.Verifier;

/**
 * Every beacon of a roster in one process. They share a few MQTT connections, and each shares the
 * channel with those in its range. Used by one thread.
 */
public final class Beacons implements AutoCloseable {
  private static final int CONNECTIONS = 2;
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  private final Roster roster;
  private final RadioModel model;
  private final Coverage coverage;
  private final Verifier verifier;
  private final List<MqttConnection> connections;
  private final List<SimulatedBeacon> beacons = new ArrayList<>();
  private final Semaphore tablesReceived = new Semaphore(0);
  private final CountDownLatch directoryReceived = new CountDownLatch(1);
  private volatile List<byte[]> pages = List.of();

  /** The key signs the frames itself, with no endorsement. The clock says when a message came. */
  public Beacons(URI broker, Roster roster, RadioModel model, PublicKey key, InstantSource clock)
      throws InterruptedException {
    this.roster = roster;
    this.model = model;
    coverage = new Coverage(roster, model.rangeMetres());
    // Every receiver would get the same answer for the same bytes, so they share what is verified.
    verifier =
        SigningKey.verifier(key)
            .remembering(4 * roster.sites().stream().mapToInt(site -> site.nodes().size()).sum());
    connections =
        IntStream.range(0, CONNECTIONS)
            .mapToObj(i -> MqttConnection.open(new Broker(broker), "fingerpost-beacons-" + i))
            .toList();
    connections
        .get(0)
        .subscribe(
            Topics.DIRECTORY,
            message -> {
              pages = Bundle.unpack(message.payload()).orElseThrow().datagrams();
              directoryReceived.countDown();
            });
    for (Roster.Site site : roster.sites()) {
      int number = beacons.size();
      SimulatedBeacon beacon =
          new SimulatedBeacon(verifier, model, () -> channelShare(number), number);
      connections
          .get(number % CONNECTIONS)
          .subscribe(
              Topics.tables(site.id()),
              message -> {
                beacon.deliver(message.payload(), clock.instant());
                tablesReceived.release();
              });
      beacons.add(beacon);
    }
    for (MqttConnection connection : connections) {
      if (!connection.awaitSettled(PATIENCE)) {
        close();
        throw new IllegalStateException("the beacons could not subscribe at the embedded broker");
      }
    }
  }

  /** What a unit needs to check the frames. */
  public Verifier verifier() {
    return verifier;
  }

  public Coverage coverage() {
    return coverage;
  }

  /** Each beacon that has had new tables by this time publishes its status. */
  public void reportNews(Instant now) {
    for (int number = 0; number < beacons.size(); number++) {
      MqttConnection connection = connections.get(number % CONNECTIONS);
      String id = roster.sites().get(number).id();
      beacons
          .get(number)
          .statusAfterNews(now)
          .ifPresent(status -> connection.retain(Topics.status(id), status.toJson()));
    }
  }

  @Override
  public void close() {
    connections.forEach(MqttConnection::close);
  }

  /** Returns once so many beacons have had one more message. */
  void awaitTables(int count) throws InterruptedException {
    if (!tablesReceived.tryAcquire(count, PATIENCE.toSeconds(), TimeUnit.SECONDS)
        || !directoryReceived.await(PATIENCE.toSeconds(), TimeUnit.SECONDS)) {
      throw new IllegalStateException(
          "a cycle reached only "
              + tablesReceived.availablePermits()
              + " of "
              + count
              + " beacons");
    }
  }

  List<byte[]> sentBetween(int beacon, Instant from, Instant until) {
    return beacons.get(beacon).sentBetween(from, until, pages);
  }

  /** Where a beacon and those in its range want more than there is, each gets the same fraction. */
  private double channelShare(int beacon) {
    Position position = roster.sites().get(beacon).position();
    int pageBytes = pages.isEmpty() ? 0 : pages.get(0).length;
    List<Integer> sharing = position == null ? List.of(beacon) : coverage.at(position);
    return model.channelBytesPerSecond()
        / sharing.stream().mapToDouble(other -> beacons.get(other).demand(pageBytes)).sum();
  }
}
