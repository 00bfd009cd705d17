package org.fingerpost.central.service;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fingerpost.central.cells.StepTimings;
import org.fingerpost.central.cycle.Renewal;
import org.fingerpost.central.forecast.Forecast;
import org.fingerpost.central.tables.Broadcast;
import org.fingerpost.central.tables.TableMaker;
import org.fingerpost.protocol.frame.Cycle;
import org.jspecify.annotations.Nullable;

/** The latest cycles. Any thread may call it. */
public final class CycleLog {
  private static final int KEPT = 30;

  /**
   * How one cycle went.
   *
   * @param workers of the cluster; 0 if the central computed alone
   * @param stepSeconds summed over the threads or workers
   */
  public record Entry(
      long number,
      String start,
      double seconds,
      double forecastSeconds,
      double computeSeconds,
      double encodeSeconds,
      int threads,
      int workers,
      Map<String, Double> stepSeconds,
      long bytes) {}

  /** The tables that are out, and what they were made from. */
  public record Current(Broadcast broadcast, Forecast forecast) {}

  private final Deque<Entry> entries = new ArrayDeque<>();
  private @Nullable Current current;

  /** A mend changes the tables that are out, and is no entry. */
  synchronized void add(Renewal.Renewed renewed, int threads) {
    current = new Current(renewed.broadcast(), renewed.forecast());
    if (renewed.isMend()) {
      return;
    }
    TableMaker.Made made = renewed.made();
    Cycle cycle = made.broadcast().cycle();
    StepTimings timings = made.filled().timings();
    entries.addFirst(
        new Entry(
            cycle.number(),
            cycle.start().toString(),
            made.forecastSeconds() + made.computeSeconds() + made.encodeSeconds(),
            made.forecastSeconds(),
            made.computeSeconds(),
            made.encodeSeconds(),
            threads,
            timings.workers(),
            timings.seconds(),
            made.broadcast().datagrams().mapToLong(datagram -> datagram.length).sum()));
    if (entries.size() > KEPT) {
      entries.removeLast();
    }
  }

  /** Newest first. */
  public synchronized List<Entry> latest() {
    return List.copyOf(entries);
  }

  public synchronized Optional<Current> current() {
    return Optional.ofNullable(current);
  }
}
