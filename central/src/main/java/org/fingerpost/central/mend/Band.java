package org.fingerpost.central.mend;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.fingerpost.central.cells.Rows;
import org.fingerpost.central.forecast.ArcTimes;
import org.fingerpost.central.network.Graph;

/**
 * Neighbouring rows in which the same arcs are closed and delayed, so that one search mends them
 * all. Costs are in whole seconds, and are those of its middle row.
 */
final class Band {
  /** The hindrance of a closed arc, and of a walk that does not arrive. */
  static final int BLOCKED = Integer.MAX_VALUE;

  /** A {@link CellSet} has a bit for each. */
  private static final int MOST_ROWS = Long.SIZE;

  private final Setback setback;
  private final Rows rows;
  private final int first;
  private final BitSet closed;
  private final int[] delays;
  private int end;

  private Band(Setback setback, Graph graph, Rows rows, int row) {
    this.setback = setback;
    this.rows = rows;
    first = row;
    end = row + 1;
    double time = rows.time(row);
    closed = new BitSet();
    for (int arc = 0; arc < graph.arcs(); arc++) {
      if (setback.now().isClosed(arc, time)) {
        closed.set(arc);
      }
    }
    delays =
        Arrays.stream(setback.delayed())
            .map(arc -> closed.get(arc) ? 0 : (int) Math.round(setback.lossSeconds(arc, time)))
            .toArray();
  }

  static List<Band> of(Setback setback, Graph graph, Rows rows) {
    List<Band> bands = new ArrayList<>();
    for (int row = 0; row < rows.count(); row++) {
      Band next = new Band(setback, graph, rows, row);
      Band last = bands.isEmpty() ? next : bands.get(bands.size() - 1);
      if (last.end == row
          && last.size() < MOST_ROWS
          && last.closed.equals(next.closed)
          && Arrays.equals(last.delays, next.delays)) {
        last.end++;
      } else {
        bands.add(next);
      }
    }
    return bands;
  }

  int first() {
    return first;
  }

  int size() {
    return end - first;
  }

  /** The bits of its rows, from a row of the table on. */
  long rowsFrom(int row) {
    return row >= end ? 0 : (-1L >>> (Long.SIZE - size())) & (-1L << Math.max(0, row - first));
  }

  boolean isClosed(int arc) {
    return closed.get(arc);
  }

  /** Whether a closed arc stays so to the horizon. */
  boolean neverOpens(int arc) {
    return Double.isInfinite(setback.now().seconds(arc, time()));
  }

  int[] newlyClosed() {
    return Arrays.stream(setback.closed()).filter(closed::get).toArray();
  }

  int[] newlyDelayed() {
    return Arrays.stream(setback.delayed()).filter(arc -> delaySeconds(arc) > 0).toArray();
  }

  /** What the setback's delays add to an arc. */
  int delaySeconds(int arc) {
    int at = Arrays.binarySearch(setback.delayed(), arc);
    return at < 0 ? 0 : delays[at];
  }

  boolean hasPenalty(int arc) {
    return setback.now().penalty(arc, time()) > 0;
  }

  /** Seconds and penalty. For a closed arc, they are as near as may be what it cost while open. */
  int cost(int arc) {
    double time = time();
    ArcTimes times = closed.get(arc) ? setback.before() : setback.now();
    double seconds = closed.get(arc) && times.isClosed(arc, time) ? 0 : times.seconds(arc, time);
    return (int) Math.round(seconds + times.penalty(arc, time));
  }

  private double time() {
    return rows.time((first + end) / 2);
  }
}
