package org.fingerpost.beacon;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;

/** The loop that puts a beacon's datagrams on the air: news at once, then round after round. */
final class Repeater implements Runnable {
  private final Beacon beacon;
  private final Budget budget;
  private final Consumer<byte[]> radio;
  private final long periodNanos;
  private final Semaphore news = new Semaphore(0);
  private final AtomicLong turns = new AtomicLong();
  private final AtomicLong datagrams = new AtomicLong();
  private final AtomicLong bytes = new AtomicLong();

  /** A round that the budget does not fit into the period simply takes longer. */
  Repeater(Beacon beacon, Budget budget, Duration period, Consumer<byte[]> radio) {
    this.beacon = beacon;
    this.budget = budget;
    this.radio = radio;
    periodNanos = period.toNanos();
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

  @Override
  public void run() {
    Deque<byte[]> round = new ArrayDeque<>();
    long nextRound = System.nanoTime();
    try {
      while (!Thread.currentThread().isInterrupted()) {
        turns.incrementAndGet();
        news.drainPermits();
        if (beacon.hasNews()) {
          round.clear();
          Optional<byte[]> genuine = beacon.takeIn();
          if (genuine.isPresent()) {
            send(genuine.get());
          }
        } else if (!round.isEmpty()) {
          send(round.remove());
        } else if (!news.tryAcquire(nextRound - System.nanoTime(), TimeUnit.NANOSECONDS)) {
          nextRound = System.nanoTime() + periodNanos;
          round.addAll(beacon.nextRound());
        }
      }
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
  }

  private void send(byte[] datagram) throws InterruptedException {
    TimeUnit.NANOSECONDS.sleep(budget.spend(datagram.length));
    radio.accept(datagram);
    datagrams.incrementAndGet();
    bytes.addAndGet(datagram.length);
  }
}
