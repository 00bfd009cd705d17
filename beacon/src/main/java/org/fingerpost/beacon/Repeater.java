package org.fingerpost.beacon;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Puts a beacon's datagrams on the air: news at once, then round after round. If news comes before
 * all of the last has been sent, the round goes on where it was, so nothing is starved.
 *
 * <p>It keeps time by its budget's clock. A board runs it, and a simulation calls {@link #step}.
 */
public final class Repeater implements Runnable {

  /**
   * In a long round, a unit that has just come into range needs the key and the directory sooner.
   */
  private static final int DATAGRAMS_BETWEEN_PAGES = 32;

  private final Beacon beacon;
  private final Budget budget;
  private final Consumer<byte[]> radio;
  private final long periodNanos;
  private final Semaphore news = new Semaphore(0);
  private final AtomicLong turns = new AtomicLong();
  private final AtomicLong datagrams = new AtomicLong();
  private final AtomicLong bytes = new AtomicLong();

  // Touched only by the loop.
  private final Deque<byte[]> outgoing = new ArrayDeque<>();
  private List<byte[]> round = List.of();
  private int place;
  private int sincePage;
  private long nextRound;

  /** When the first that is outgoing may be sent; null until it has been paid for. */
  private @Nullable Long sendAt;

  /** How many datagrams must still go out until each has been sent since the last news. */
  private int owed;

  /** How many datagrams of the news have gone out as they were verified; null between news. */
  private @Nullable Integer sentOfNews;

  /** Once the budget sets the pace, there is time to verify the rest of the news first. */
  private boolean isEager;

  /** A round that the budget does not fit into the period simply takes longer. */
  public Repeater(Beacon beacon, Budget budget, Duration period, Consumer<byte[]> radio) {
    this.beacon = beacon;
    this.budget = budget;
    this.radio = radio;
    periodNanos = period.toNanos();
    nextRound = budget.now();
  }

  void wake() {
    news.release();
  }

  /** Rises at least once a period for as long as the loop runs. */
  long turns() {
    return turns.get();
  }

  long datagramsSent() {
    return datagrams.get();
  }

  long bytesSent() {
    return bytes.get();
  }

  /** Whether a round, with its pages, takes longer than a step. Any thread may ask. */
  boolean isOverloaded() {
    List<byte[]> guidance = beacon.round();
    long pages = 1 + guidance.size() / DATAGRAMS_BETWEEN_PAGES;
    long roundBytes =
        guidance.stream().mapToLong(datagram -> datagram.length).sum() + pages * beacon.pageBytes();
    return beacon
        .newestCycle()
        .filter(cycle -> roundBytes > (long) budget.bytesPerSecond() * cycle.stepSeconds())
        .isPresent();
  }

  @Override
  public void run() {
    try {
      while (true) {
        if (news.tryAcquire(step(), TimeUnit.NANOSECONDS)) {
          news.drainPermits();
        }
      }
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
  }

  /** Does the next small thing, and returns the nanoseconds until there is another, or news. */
  public long step() {
    turns.incrementAndGet();
    long now = budget.now();
    if (!outgoing.isEmpty()) {
      return sendWhenPaidFor(now);
    }
    if (beacon.hasNews()) {
      takeOneOfTheNews();
    } else if (sentOfNews != null) {
      round = beacon.round();
      place = owed > 0 ? place : sentOfNews;
      owed = Math.max(0, round.size() - sentOfNews);
      sentOfNews = null;
    } else if (place < round.size()) {
      goOnWithTheRound();
    } else if (owed > 0 || now - nextRound >= 0) {
      nextRound = now + periodNanos;
      beginRound();
    } else {
      return nextRound - now;
    }
    return 0;
  }

  private long sendWhenPaidFor(long now) {
    if (sendAt == null) {
      long waitNanos = budget.spend(outgoing.getFirst().length);
      isEager &= waitNanos == 0;
      sendAt = now + waitNanos;
    }
    if (sendAt - now > 0) {
      return sendAt - now;
    }
    sendAt = null;
    byte[] datagram = outgoing.removeFirst();
    radio.accept(datagram);
    datagrams.incrementAndGet();
    bytes.addAndGet(datagram.length);
    return 0;
  }

  private void takeOneOfTheNews() {
    if (sentOfNews == null) {
      sentOfNews = 0;
      isEager = owed == 0;
    }
    Optional<byte[]> genuine = beacon.takeIn();
    if (genuine.isPresent() && isEager) {
      outgoing.add(genuine.get());
      sentOfNews++;
    }
  }

  private void beginRound() {
    round = beacon.round();
    place = 0;
    owed = Math.min(owed, round.size());
    if (round.isEmpty()) {
      addPage();
    }
  }

  private void goOnWithTheRound() {
    outgoing.add(round.get(place++));
    owed = Math.max(0, owed - 1);
    if (place == round.size()) {
      addPage();
    } else if (++sincePage == DATAGRAMS_BETWEEN_PAGES) {
      outgoing.addAll(beacon.endorsement());
      addPage();
    }
  }

  private void addPage() {
    sincePage = 0;
    beacon.nextPage().ifPresent(outgoing::add);
  }
}
