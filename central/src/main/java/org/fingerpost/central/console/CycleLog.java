package org.fingerpost.central.console;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fingerpost.central.cells.Effort;
import org.fingerpost.central.cycle.TableMaker;
import org.fingerpost.central.forecast.Forecast;
import org.fingerpost.central.tables.Broadcast;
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
  record Entry(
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
  record Current(Broadcast broadcast, Forecast forecast) {}

  private final Deque<Entry> entries = new ArrayDeque<>();
  private @Nullable Current current;

  public synchronized void add(TableMaker.Made made, Forecast forecast, int threads) {
    current = new Current(made.broadcast(), forecast);
    Cycle cycle = made.broadcast().cycle();
    Effort effort = made.filled().effort();
    entries.addFirst(
        new Entry(
            cycle.number(),
            cycle.start().toString(),
            made.forecastSeconds() + made.computeSeconds() + made.encodeSeconds(),
            made.forecastSeconds(),
            made.computeSeconds(),
            made.encodeSeconds(),
            threads,
            effort.workers(),
            effort.seconds(),
            made.broadcast().datagrams().mapToLong(datagram -> datagram.length).sum()));
    if (entries.size() > KEPT) {
      entries.removeLast();
    }
  }

  /** Newest first. */
  synchronized List<Entry> latest() {
    return List.copyOf(entries);
  }

  synchronized Optional<Current> current() {
    return Optional.ofNullable(current);
  }
}
