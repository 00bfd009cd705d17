package org.fingerpost.beacon;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReference;
import org.fingerpost.protocol.cli.Version;
import org.fingerpost.protocol.frame.Bundle;
import org.fingerpost.protocol.frame.Content;
import org.fingerpost.protocol.frame.Cycle;
import org.fingerpost.protocol.frame.DatagramReader;
import org.fingerpost.protocol.frame.DirectoryPage;
import org.fingerpost.protocol.frame.Endorsement;
import org.fingerpost.protocol.frame.Frame;
import org.fingerpost.protocol.frame.Rejection;
import org.fingerpost.protocol.frame.Tally;
import org.fingerpost.protocol.mqtt.BeaconStatus;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the newest genuine frames of its junctions, and hands them out until they expire. It holds
 * no signing key and changes no byte. Any thread may call it.
 */
public final class Beacon {
  private final DatagramReader reader;
  private final InstantSource clock;
  private final Tally tally = new Tally();

  /** The newest message, not yet verified: the MQTT client's thread must not be kept waiting. */
  private final AtomicReference<@Nullable Bundle> offered = new AtomicReference<>();

  private volatile List<byte[]> directoryPages = List.of();

  // Guarded by this.
  private final Deque<byte[]> unverified = new ArrayDeque<>();
  private final Map<Integer, Held> byJunction = new TreeMap<>();
  private long keySerial;
  private long changes;
  private int nextPage;

  /** The frames of one junction, all of one cycle, in their order. */
  private record Held(Cycle cycle, Map<Integer, byte[]> datagrams) {}

  public Beacon(DatagramReader reader, InstantSource clock) {
    this.reader = reader;
    this.clock = clock;
  }

  /** Takes a message of tables without waiting, and returns when it was sent, if it says. */
  public Optional<Instant> offerTables(byte[] payload) {
    Optional<Bundle> bundle = unpack(payload);
    bundle.ifPresent(offered::set);
    return bundle.map(Bundle::sent);
  }

  /**
   * What to send now: the key's endorsement, every unexpired frame, then one page of the directory.
   */
  public synchronized List<byte[]> nextRound() {
    while (hasNews()) {
      takeIn();
    }
    List<byte[]> round = guidance();
    List<byte[]> pages = directoryPages;
    if (!pages.isEmpty()) {
      nextPage %= pages.size();
      round.add(pages.get(nextPage++));
    }
    return round;
  }

  synchronized boolean hasNews() {
    Bundle newest = offered.getAndSet(null);
    if (newest != null) {
      unverified.clear();
      unverified.addAll(newest.datagrams());
    }
    return !unverified.isEmpty();
  }

  /**
   * Verifies one datagram of the news, so that it can be on the air before the rest are checked.
   */
  synchronized Optional<byte[]> takeIn() {
    byte[] datagram = unverified.remove();
    Content content = reader.read(datagram);
    forgetWhatIsOver();
    if (content instanceof Frame frame) {
      return keep(frame, datagram) ? Optional.of(datagram) : Optional.empty();
    }
    if (content instanceof Endorsement) {
      return Optional.of(datagram);
    }
    drop(content);
    return Optional.empty();
  }

  /** Takes a directory only if every page is genuine, so a bad message leaves the last good one. */
  boolean acceptDirectory(byte[] payload) {
    List<byte[]> pages = new ArrayList<>();
    for (byte[] datagram : unpack(payload).map(Bundle::datagrams).orElse(List.of())) {
      Content content = reader.read(datagram);
      if (content instanceof DirectoryPage) {
        pages.add(datagram);
      } else if (!(content instanceof Endorsement)) {
        drop(content);
        return false;
      }
    }
    boolean isNew =
        !pages.isEmpty() && !Arrays.deepEquals(pages.toArray(), directoryPages.toArray());
    if (isNew) {
      directoryPages = pages;
    }
    return isNew;
  }

  /** The key's endorsement, and every unexpired frame. */
  synchronized List<byte[]> guidance() {
    forgetWhatIsOver();
    List<byte[]> datagrams = new ArrayList<>(reader.endorsement());
    byJunction.values().forEach(held -> datagrams.addAll(held.datagrams().values()));
    return datagrams;
  }

  synchronized Optional<Cycle> newestCycle() {
    forgetWhatIsOver();
    return byJunction.values().stream()
        .map(Held::cycle)
        .reduce((one, other) -> one.isNewerThan(other) ? one : other);
  }

  /**
   * Takes what only the board knows: its clock's error if that is known, and its radio's counters.
   */
  public BeaconStatus status(@Nullable Double clockErrorSeconds, Map<String, Long> radioCounters) {
    Map<String, Long> counters = tally.counters();
    counters.putAll(new TreeMap<>(radioCounters));
    Cycle cycle = newestCycle().orElse(null);
    return new BeaconStatus(
        true,
        Version.number(),
        cycle == null ? null : cycle.number(),
        cycle == null ? null : Duration.between(cycle.start(), clock.instant()).toMillis() / 1000.0,
        clockErrorSeconds,
        counters);
  }

  /** Rises with each frame or key that was not held before. */
  synchronized long changes() {
    return changes;
  }

  Tally tally() {
    return tally;
  }

  private void forgetWhatIsOver() {
    if (keySerial != reader.keySerial()) {
      keySerial = reader.keySerial();
      byJunction.clear();
      changes++;
    }
    Instant now = clock.instant();
    byJunction.values().removeIf(held -> held.cycle().isExpiredAt(now));
  }

  private boolean keep(Frame frame, byte[] datagram) {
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
    if (held.datagrams().put(frame.part(), datagram) == null) {
      changes++;
    }
    tally.accept();
    return true;
  }

  /** An empty message only clears a retained one. */
  private Optional<Bundle> unpack(byte[] payload) {
    Optional<Bundle> bundle = Bundle.unpack(payload);
    if (bundle.isEmpty() && payload.length > 0) {
      tally.drop(Rejection.MALFORMED);
    }
    return bundle;
  }

  private void drop(Content content) {
    tally.drop(content instanceof Rejection reason ? reason : Rejection.MALFORMED);
  }
}
