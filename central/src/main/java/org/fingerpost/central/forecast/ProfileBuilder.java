package org.fingerpost.central.forecast;

import com.carrotsearch.hppc.DoubleArrayList;

/**
 * Makes a profile from a link's samples in the order of their times, keeping only those that bear
 * on the horizon. {@link History#CLOSED} shuts the link until its next sample, and nothing is
 * interpolated towards it.
 */
final class ProfileBuilder {
  private final Horizon horizon;
  private final DoubleArrayList times = new DoubleArrayList();
  private final DoubleArrayList values = new DoubleArrayList();
  private Closures closures = Closures.NONE;
  private double lastTime = Double.NEGATIVE_INFINITY;
  private double lastSeconds;
  private boolean closed;

  ProfileBuilder(Horizon horizon, double freeFlowSeconds) {
    this.horizon = horizon;
    lastSeconds = freeFlowSeconds;
  }

  /** Ignores a sample that is no later than the one before, as when the clocks go forward. */
  void add(double time, double seconds) {
    boolean closes = seconds == History.CLOSED;
    if (time <= lastTime || isFull() || (closed && closes)) {
      return;
    }
    if (closed) {
      closures = closures.with(Closures.of(lastTime, time, horizon));
    }
    if (time <= 0) {
      times.elementsCount = 0;
      values.elementsCount = 0;
    }
    closed = closes;
    lastTime = time;
    lastSeconds = closes ? lastSeconds : seconds;
    times.add(time);
    values.add(lastSeconds);
  }

  /** Holds the last value for as long as FIFO allows, and then changes to a new one. */
  void jumpTo(double time, double seconds) {
    if (!closed && !times.isEmpty()) {
      add(time - Math.max(1, lastSeconds - seconds), lastSeconds);
    }
    add(time, seconds);
  }

  boolean isClosed() {
    return closed;
  }

  double lastTime() {
    return lastTime;
  }

  /** Whether later samples can no longer matter. */
  boolean isFull() {
    return lastTime >= horizon.seconds();
  }

  Profile build() {
    if (times.isEmpty()) {
      return Profile.constant(lastSeconds);
    }
    Closures last =
        closed ? Closures.of(lastTime, Double.POSITIVE_INFINITY, horizon) : Closures.NONE;
    return new Profile(times.toArray(), values.toArray(), closures.with(last));
  }
}
