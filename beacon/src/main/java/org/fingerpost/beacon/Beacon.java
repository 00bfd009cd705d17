package org.fingerpost.beacon;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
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
 * Keeps the genuine frames of the cycle that it follows, and hands them out until they expire. It
 * holds no signing key and changes no byte. Any thread may call it.
 */
public final class Beacon {
  private final DatagramReader reader;
  private final CentralClock clock;
  private final Tally tally = new Tally();

  /** The newest message, not yet verified: the MQTT client's thread must not be kept waiting. */
  private final AtomicReference<@Nullable News> offered = new AtomicReference<>();

  private volatile List<byte[]> directoryPages = List.of();

  // Guarded by this.
  private final CycleChoice cycleChoice;
  private final Map<Integer, Held> byJunction = new LinkedHashMap<>();
  private News news = new News(new Bundle(List.of()), null);
  private long keySerial;
  private long changes;
  private int nextPage;

  /** The frames of one junction, all of one cycle, in their order. */
  private record Held(Cycle cycle, Map<Integer, byte[]> datagrams, int repeats) {}

  /** A message of tables, and what has been found in it so far. */
  private static final class News {
    final Deque<byte[]> unverified;
    final CycleChoice.@Nullable Stamp stamp;
    final Set<Integer> junctions = new HashSet<>();
    boolean isFlawless = true;

    private final Bundle bundle;

    News(Bundle bundle, CycleChoice.@Nullable Stamp stamp) {
      this.bundle = bundle;
      unverified = new ArrayDeque<>(bundle.datagrams());
      this.stamp = stamp;
    }

    int repeatsOfLastTaken() {
      return bundle.repeatsOf(bundle.datagrams().size() - unverified.size() - 1);
    }
  }

  /** For a beacon that shares the central's clock, as in a simulation. */
  public Beacon(DatagramReader reader, InstantSource clock) {
    this(reader, new CentralClock(clock, () -> TimeUnit.MILLISECONDS.toNanos(clock.millis())));
  }

  Beacon(DatagramReader reader, CentralClock clock) {
    this.reader = reader;
    this.clock = clock;
    cycleChoice = new CycleChoice(clock);
  }

  /** Takes a message of tables without waiting. It may be old, so its time counts for nothing. */
  public void offerTables(byte[] payload) {
    unpack(payload).ifPresent(bundle -> offered.set(new News(bundle, null)));
  }

  /** The same for a message that the central has only just sent, and that tells the time. */
  void offerLiveTables(byte[] payload) {
    unpack(payload)
        .ifPresent(
            bundle ->
                offered.set(
                    new News(
                        bundle,
                        bundle.sent() == null
                            ? null
                            : new CycleChoice.Stamp(bundle.sent(), clock.nanos()))));
  }

  synchronized Optional<byte[]> nextPage() {
    List<byte[]> pages = directoryPages;
    if (pages.isEmpty()) {
      return Optional.empty();
    }
    nextPage %= pages.size();
    return Optional.of(pages.get(nextPage++));
  }

  /** Of a full page of the directory. */
  int pageBytes() {
    return directoryPages.stream().findFirst().map(page -> page.length).orElse(0);
  }

  List<byte[]> endorsement() {
    return reader.endorsement();
  }

  synchronized boolean hasNews() {
    News newest = offered.getAndSet(null);
    if (newest != null) {
      news = newest;
      finishNews();
    }
    return !news.unverified.isEmpty();
  }

  /**
   * Verifies one datagram of the news, so that it can be on the air before the rest are checked.
   */
  synchronized Optional<byte[]> takeIn() {
    byte[] datagram = news.unverified.remove();
    Content content = reader.read(datagram);
    followKey();
    boolean isGood = content instanceof Endorsement;
    if (content instanceof Frame frame) {
      isGood = keep(frame, datagram);
    } else if (!isGood) {
      drop(content);
    }
    news.isFlawless &= isGood;
    finishNews();
    return isGood ? Optional.of(datagram) : Optional.empty();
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

  /**
   * Takes pages that are known to be genuine, so that many beacons in one program can share them.
   */
  public void repeatDirectory(List<byte[]> pages) {
    directoryPages = pages;
  }

  /** The key's endorsement and every unexpired frame, with how often each is sent. */
  synchronized Bundle guidance() {
    forgetWhatIsOver();
    List<byte[]> datagrams = new ArrayList<>(reader.endorsement());
    int most = byJunction.values().stream().mapToInt(Held::repeats).max().orElse(1);
    List<Integer> repeats = new ArrayList<>(Collections.nCopies(datagrams.size(), most));
    for (Held held : byJunction.values()) {
      datagrams.addAll(held.datagrams().values());
      repeats.addAll(Collections.nCopies(held.datagrams().size(), held.repeats()));
    }
    return new Bundle(datagrams, null, most == 1 ? List.of() : repeats);
  }

  /** The same in the order of sending. */
  List<byte[]> round() {
    return Laps.of(guidance());
  }

  synchronized Optional<Cycle> newestCycle() {
    forgetWhatIsOver();
    return byJunction.values().stream()
        .map(Held::cycle)
        .reduce((one, other) -> one.isNewerThan(other) ? one : other);
  }

  /** Takes what only the board knows: its radio's counters. */
  public BeaconStatus status(Map<String, Long> radioCounters) {
    Map<String, Long> counters = tally.counters();
    counters.putAll(new TreeMap<>(radioCounters));
    Cycle cycle = newestCycle().orElse(null);
    return new BeaconStatus(
        true,
        Version.number(),
        cycle == null ? null : cycle.number(),
        cycle == null ? null : Duration.between(cycle.start(), clock.instant()).toMillis() / 1000.0,
        clock.errorSeconds(),
        counters);
  }

  /** Rises with each frame or key that was not held before, and when junctions are withdrawn. */
  synchronized long changes() {
    return changes;
  }

  Tally tally() {
    return tally;
  }

  /** A message that is good from end to end names all the junctions that are to be sent. */
  private void finishNews() {
    if (news.unverified.isEmpty()
        && news.isFlawless
        && byJunction.keySet().retainAll(news.junctions)) {
      changes++;
    }
  }

  private void followKey() {
    if (keySerial != reader.keySerial()) {
      keySerial = reader.keySerial();
      cycleChoice.forget();
      byJunction.clear();
      changes++;
    }
  }

  private void forgetWhatIsOver() {
    followKey();
    Cycle followed = cycleChoice.current().orElse(null);
    Instant now = clock.instant();
    byJunction
        .values()
        .removeIf(
            held ->
                followed == null
                    || held.cycle().isNewerThan(followed)
                    || held.cycle().isExpiredAt(now));
  }

  private boolean keep(Frame frame, byte[] datagram) {
    if (cycleChoice.current().filter(frame.cycle()::equals).isEmpty()) {
      forgetWhatIsOver();
    }
    Optional<Rejection> refusal = cycleChoice.follow(frame.cycle(), news.stamp);
    if (refusal.isPresent()) {
      tally.drop(refusal.get());
      return false;
    }
    news.junctions.add(frame.junction().number());
    Held held = byJunction.get(frame.junction().number());
    if (held == null || !held.cycle().equals(frame.cycle())) {
      held = new Held(frame.cycle(), new TreeMap<>(), news.repeatsOfLastTaken());
      // A round keeps the order of the message, so that it can take over from the news.
      byJunction.remove(frame.junction().number());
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
