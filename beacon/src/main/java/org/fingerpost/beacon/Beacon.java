package org.fingerpost.beacon;

import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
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

/**
 * Keeps the newest genuine frames of its junctions, and hands them out until they expire. It holds
 * no signing key and changes no byte. Any thread may call it.
 */
public final class Beacon {
  private final String tablesTopic;
  private final DatagramReader reader;
  private final InstantSource clock;
  private final Consumer<Cycle> onNewTables;
  private final Tally tally = new Tally();

  // Guarded by this.
  private final Map<Integer, Held> byJunction = new TreeMap<>();
  private List<byte[]> directoryPages = List.of();
  private int nextPage;

  /** The frames of one junction, all of one cycle, by their first column. */
  private record Held(Cycle cycle, Map<Integer, byte[]> datagrams) {}

  /** Tells {@code onNewTables} the cycle of each message that held a good frame. */
  public Beacon(
      String id, DatagramReader reader, InstantSource clock, Consumer<Cycle> onNewTables) {
    this.tablesTopic = Topics.tables(id);
    this.reader = reader;
    this.clock = clock;
    this.onNewTables = onNewTables;
  }

  /** Subscribes to its own tables. Beacons in one process may share a connection for this. */
  public void receiveTablesFrom(MqttConnection connection) {
    connection.subscribe(tablesTopic, (topic, payload) -> acceptTables(payload));
  }

  public void receiveDirectoryFrom(MqttConnection connection) {
    connection.subscribe(Topics.DIRECTORY, (topic, payload) -> acceptDirectory(payload));
  }

  /** What to send now: every unexpired frame, then the next page of the directory. */
  public synchronized List<byte[]> nextRound() {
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

  void acceptTables(byte[] payload) {
    Cycle cycle = null;
    for (byte[] datagram : unpack(payload)) {
      Content content = reader.read(datagram);
      if (!(content instanceof Frame frame)) {
        drop(content);
      } else if (keep(frame, datagram)) {
        cycle = frame.cycle();
      }
    }
    if (cycle != null) {
      onNewTables.accept(cycle);
    }
  }

  /** Takes a directory only if every page is genuine, so a bad message leaves the last good one. */
  void acceptDirectory(byte[] payload) {
    List<byte[]> pages = unpack(payload);
    for (byte[] page : pages) {
      Content content = reader.read(page);
      if (!(content instanceof DirectoryPage)) {
        drop(content);
        return;
      }
    }
    if (!pages.isEmpty()) {
      synchronized (this) {
        directoryPages = pages;
      }
    }
  }

  private synchronized boolean keep(Frame frame, byte[] datagram) {
    Held held = byJunction.get(frame.junction().number());
    if (frame.cycle().isExpiredAt(clock.instant())) {
      tally.drop(Rejection.EXPIRED);
      return false;
    }
    if (held != null && held.cycle().isNewerThan(frame.cycle())) {
      tally.drop(Rejection.SUPERSEDED);
      return false;
    }
    if (held == null || !held.cycle().equals(frame.cycle())) {
      held = new Held(frame.cycle(), new TreeMap<>());
      byJunction.put(frame.junction().number(), held);
    }
    held.datagrams().put(frame.firstColumn(), datagram);
    tally.accept();
    return true;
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
