package org.fingerpost.beacon;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The central's time, carried on by the monotonic clock. A board has no battery for its own clock,
 * which is therefore believed only until the central has been heard. Any thread may call it.
 */
final class CentralClock implements InstantSource {
  private record Reading(Instant time, long nanos) {}

  private final InstantSource own;
  private final LongSupplier nanoTime;
  private volatile @Nullable Reading last;

  CentralClock(InstantSource own, LongSupplier nanoTime) {
    this.own = own;
    this.nanoTime = nanoTime;
  }

  void set(Instant centralTime) {
    last = new Reading(centralTime, nanoTime.getAsLong());
  }

  @Override
  public Instant instant() {
    Reading reading = last;
    return reading == null
        ? own.instant()
        : reading.time().plusNanos(nanoTime.getAsLong() - reading.nanos());
  }

  /**
   * How far the board's clock is ahead, including a message's time on the way. Null until known.
   */
  @Nullable Double errorSeconds() {
    return last == null ? null : Duration.between(instant(), own.instant()).toMillis() / 1000.0;
  }
}
