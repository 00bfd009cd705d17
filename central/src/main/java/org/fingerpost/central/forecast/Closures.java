package org.fingerpost.central.forecast;

import com.carrotsearch.hppc.DoubleArrayList;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.fingerpost.central.network.RoadGraph;
import org.fingerpost.central.network.Schedule;
import org.fingerpost.central.packing.Packer;
import org.fingerpost.central.packing.Unpacker;

/**
 * The periods in which a link may not be entered, each from its start up to its end. One that lasts
 * to the horizon never ends. Immutable.
 */
public final class Closures {
  public static final Closures NONE = new Closures(new double[0]);

  /** Start, end, start, end, in rising order. */
  private final double[] edges;

  private Closures(double[] edges) {
    this.edges = edges;
  }

  public static Closures of(double from, double until, Horizon horizon) {
    if (until <= Math.max(0, from) || from >= horizon.seconds()) {
      return NONE;
    }
    return new Closures(
        new double[] {from, until >= horizon.seconds() ? Double.POSITIVE_INFINITY : until});
  }

  /** The closures that a network's own timed rules make, by arc. */
  static Map<Integer, Closures> ofBans(RoadGraph roads, Horizon horizon) {
    Map<Schedule, Closures> bySchedule = new HashMap<>();
    Map<Integer, Closures> byArc = new HashMap<>();
    roads
        .bannedArcs()
        .forEach(
            (arc, when) ->
                byArc.put(
                    arc, bySchedule.computeIfAbsent(when, schedule -> of(schedule, horizon))));
    return byArc;
  }

  static Closures of(Schedule schedule, Horizon horizon) {
    Closures closures = NONE;
    for (Instant minute = horizon.start().truncatedTo(ChronoUnit.MINUTES);
        horizon.secondsTo(minute) < horizon.seconds();
        minute = minute.plusSeconds(60)) {
      if (schedule.contains(LocalDateTime.ofInstant(minute, horizon.zone()))) {
        closures =
            closures.with(
                of(horizon.secondsTo(minute), horizon.secondsTo(minute.plusSeconds(60)), horizon));
      }
    }
    return closures;
  }

  public Closures with(Closures other) {
    if (isEmpty() || other.isEmpty()) {
      return isEmpty() ? other : this;
    }
    DoubleArrayList joined = new DoubleArrayList();
    int mine = 0;
    int theirs = 0;
    while (mine < edges.length || theirs < other.edges.length) {
      boolean takeMine =
          theirs == other.edges.length
              || (mine < edges.length && edges[mine] < other.edges[theirs]);
      double from = takeMine ? edges[mine++] : other.edges[theirs++];
      double until = takeMine ? edges[mine++] : other.edges[theirs++];
      int last = joined.size() - 1;
      if (last > 0 && from <= joined.get(last)) {
        joined.set(last, Math.max(joined.get(last), until));
      } else {
        joined.add(from, until);
      }
    }
    return new Closures(joined.toArray());
  }

  public boolean isEmpty() {
    return edges.length == 0;
  }

  /** The first moment, from the given one on, at which the link may be entered. */
  public double opensAt(double time) {
    for (int i = 0; i < edges.length && edges[i] <= time; i += 2) {
      if (time < edges[i + 1]) {
        return edges[i + 1];
      }
    }
    return time;
  }

  /** Infinite if there is no period. */
  double firstStart() {
    return isEmpty() ? Double.POSITIVE_INFINITY : edges[0];
  }

  void pack(Packer out) {
    out.doubles(edges);
  }

  static Closures unpack(Unpacker in) {
    double[] edges = in.doubles();
    return edges.length == 0 ? NONE : new Closures(edges);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Closures closures && Arrays.equals(edges, closures.edges);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(edges);
  }
}
