package org.fingerpost.beacon;

import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReference;
import org.fingerpost.protocol.frame.Bundle;
import org.fingerpost.protocol.frame.Content;
import org.fingerpost.protocol.frame.Cycle;
import org.fingerpost.protocol.frame.DatagramReader;
import org.fingerpost.protocol.frame.DirectoryPage;
import org.fingerpost.protocol.frame.Frame;
import org.fingerpost.protocol.frame.Rejection;
import org.fingerpost.protocol.frame.Tally;
import org.fingerpost.protocol.mqtt.MqttConnection;
import org.fingerpost.protocol.mqtt.Topics;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the newest genuine frames of its junctions, and hands them out until they expire. It holds
 * no signing key and changes no byte. Any thread may call it.
 */
public final class Beacon {
  private final String tablesTopic;
  private final DatagramReader reader;
  private final InstantSource clock;
  private final Runnable onNewTables;

  /** The newest messages, not yet verified: the MQTT client's thread must not be kept waiting. */
  private final AtomicReference<byte @Nullable []> newTables = new AtomicReference<>();

  private final AtomicReference<byte @Nullable []> newDirectory = new AtomicReference<>();
  private final Tally tally = new Tally();

  // Guarded by this.
  private final Map<Integer, Held> byJunction = new TreeMap<>();
  private List<byte[]> directoryPages = List.of();
  private int nextPage;

  /** The frames of one junction, all of one cycle, in their order. */
  private record Held(Cycle cycle, Map<Integer, byte[]> datagrams) {}

  /** Runs {@code onNewTables} when a message has come that the next round will take in. */
  public Beacon(String id, DatagramReader reader, InstantSource clock, Runnable onNewTables) {
    this.tablesTopic = Topics.tables(id);
    this.reader = reader;
    this.clock = clock;
    this.onNewTables = onNewTables;
  }

  /** Subscribes to its own tables. Beacons in one process may share a connection for this. */
  public void receiveTablesFrom(MqttConnection connection) {
    connection.subscribe(
        tablesTopic,
        (topic, payload) -> {
          newTables.set(payload);
          onNewTables.run();
        });
  }

  public void receiveDirectoryFrom(MqttConnection connection) {
    connection.subscribe(Topics.DIRECTORY, (topic, payload) -> newDirectory.set(payload));
  }

  /** What to send now: every unexpired frame, then the next page of the directory. */
  public synchronized List<byte[]> nextRound() {
    Optional.ofNullable(newTables.getAndSet(null)).ifPresent(this::acceptTables);
    Optional.ofNullable(newDirectory.getAndSet(null)).ifPresent(this::acceptDirectory);
    Instant now = clock.instant();
    byJunction.values().removeIf(held -> held.cycle().isExpiredAt(now));
    List<byte[]> round = new ArrayList<>();
    byJunction.values().forEach(held -> round.addAll(held.datagrams().values()));
    if (!directoryPages.isEmpty()) {
      nextPage %= directoryPages.size();
      round.add(directoryPages.get(nextPage++));
    }
    return round;
  }

  public Tally tally() {
    return tally;
  }

  synchronized void acceptTables(byte[] payload) {
    for (byte[] datagram : unpack(payload)) {
      Content content = reader.read(datagram);
      if (content instanceof Frame frame) {
        keep(frame, datagram);
      } else {
        drop(content);
      }
    }
  }

  /** Takes a directory only if every page is genuine, so a bad message leaves the last good one. */
  synchronized void acceptDirectory(byte[] payload) {
    List<byte[]> pages = unpack(payload);
    for (byte[] page : pages) {
      Content content = reader.read(page);
      if (!(content instanceof DirectoryPage)) {
        drop(content);
        return;
      }
    }
    if (!pages.isEmpty()) {
      directoryPages = pages;
    }
  }

  private void keep(Frame frame, byte[] datagram) {
    Held held = byJunction.get(frame.junction().number());
    if (frame.cycle().isExpiredAt(clock.instant())) {
      tally.drop(Rejection.EXPIRED);
      return;
    }
    if (held != null && held.cycle().isNewerThan(frame.cycle())) {
      tally.drop(Rejection.SUPERSEDED);
      return;
    }
    if (held == null || !held.cycle().equals(frame.cycle())) {
      held = new Held(frame.cycle(), new TreeMap<>());
      byJunction.put(frame.junction().number(), held);
    }
    held.datagrams().put(frame.part(), datagram);
    tally.accept();
  }

  private List<byte[]> unpack(byte[] payload) {
    Optional<List<byte[]>> datagrams = Bundle.unpack(payload);
    if (datagrams.isEmpty()) {
      tally.drop(Rejection.MALFORMED);
    }
    return datagrams.orElse(List.of());
  }

  private void drop(Content content) {
    tally.drop(content instanceof Rejection reason ? reason : Rejection.MALFORMED);
  }
}
