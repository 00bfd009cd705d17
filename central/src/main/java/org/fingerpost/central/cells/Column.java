package org.fingerpost.central.cells;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntHashSet;
import com.carrotsearch.hppc.IntStack;
import java.util.Arrays;
import org.fingerpost.central.forecast.TravelTimes;
import org.fingerpost.central.network.Graph;
import org.fingerpost.central.search.Search;
import org.fingerpost.protocol.table.Cell;

/** One destination's cells in one row, seen as walks from choice to choice. */
final class Column {
  private static final int[] NO_FAULT = {};

  private final TableShape stops;
  private final Graph graph;
  private final SectionRow row;
  private final int column;
  private final Section.CostToGo costs;
  private final TravelTimes times;
  private final double time;

  Column(
      TableShape stops,
      SectionRow row,
      int column,
      Section.CostToGo costs,
      TravelTimes times,
      double time) {
    this.stops = stops;
    this.graph = stops.graph();
    this.row = row;
    this.column = column;
    this.costs = costs;
    this.times = times;
    this.time = time;
  }

  /** Mends the walks from a stop, or from the choices before it. Returns how many faults it met. */
  int mendFrom(int stop) {
    int mended = 0;
    for (int start : stops.choicesAtOrBefore(stop)) {
      for (int[] fault = faultFrom(start); fault.length > 0; fault = faultFrom(start)) {
        mended++;
        if (!new LoopRepair(this).leadOut(fault)) {
          abandon(fault);
        }
      }
    }
    return mended;
  }

  int cell(int stop) {
    return stop == TableShape.NONE ? Cell.NO_ROUTE : row.cell(stop, column);
  }

  float costToGo(int stop) {
    int cell = cell(stop);
    if (Cell.isExit(cell)) {
      return costs.of(stop, column);
    }
    return cell == Cell.ARRIVED ? 0 : Labels.NO_ROUTE_SECONDS;
  }

  void redirect(int stop, int exit) {
    row.set(stop, column, exit);
  }

  int exits(int stop) {
    return stops.exits(stop);
  }

  /** The next stop with a choice, or the destination; {@link TableShape#NONE} if there is none. */
  int next(int stop, int exit) {
    int next = stops.next(stop, exit);
    for (int hops = 0; next != TableShape.NONE && !stops.hasChoice(next); hops++) {
      if (cell(next) == Cell.ARRIVED) {
        break;
      }
      next =
          stops.exits(next) == 0 || hops == stops.count() ? TableShape.NONE : stops.next(next, 0);
    }
    return next;
  }

  /** As far as {@link #next}. Infinite by an exit that is closed or leads nowhere. */
  double hopCost(int stop, int exit) {
    int arc = graph.firstArc(stops.vertex(stop)) + exit;
    int next = next(stop, exit);
    if (next == TableShape.NONE || times.isClosed(arc, time)) {
      return Search.NEVER;
    }
    double seconds = times.seconds(arc, time);
    double penalty = times.penalty(arc, time);
    while (graph.head(arc) != stops.vertex(next) && seconds < Search.NEVER) {
      arc = graph.firstArc(graph.head(arc));
      penalty += times.penalty(arc, time + seconds);
      seconds += times.seconds(arc, time + seconds);
    }
    return seconds + penalty;
  }

  /**
   * Whether a stop has an exit that is closed now and will reopen. Its cell may then lead round in
   * a circle or say "no route", because the best thing to do is wait, which no cell can say.
   */
  boolean isHeld(int stop) {
    return stop != TableShape.NONE
        && stops.hasChoice(stop)
        && graph
            .arcsFrom(stops.vertex(stop))
            .anyMatch(arc -> times.isClosed(arc, time) && times.seconds(arc, time) < Search.NEVER);
  }

  /**
   * Follows the cells until they end.
   *
   * @return the stops of the loop that it met, or the last stop before a dead end, or none
   */
  int[] faultFrom(int start) {
    IntArrayList walk = new IntArrayList();
    IntHashSet onWalk = new IntHashSet();
    int stop = start;
    while (Cell.isExit(cell(stop)) && onWalk.add(stop)) {
      walk.add(stop);
      stop = next(stop, cell(stop));
    }
    if (Cell.isExit(cell(stop))) {
      int[] loop = Arrays.copyOfRange(walk.buffer, walk.indexOf(stop), walk.size());
      return Arrays.stream(loop).anyMatch(this::isHeld) ? NO_FAULT : loop;
    }
    return stop != start && isLost(stop) ? new int[] {walk.get(walk.size() - 1)} : NO_FAULT;
  }

  private boolean isLost(int stop) {
    return cell(stop) == Cell.NO_ROUTE && !isHeld(stop);
  }

  /**
   * Gives "no route" to stops that have no way out, and finds another way for those led to them.
   */
  private void abandon(int[] lost) {
    Arrays.stream(lost).forEach(stop -> row.set(stop, column, Cell.NO_ROUTE));
    IntStack pending = IntStack.from(lost);
    while (!pending.isEmpty()) {
      for (int stop : stops.choicesBefore(pending.pop())) {
        if (Cell.isExit(cell(stop))
            && isLost(next(stop, cell(stop)))
            && !new LoopRepair(this).leadOut(new int[] {stop})) {
          row.set(stop, column, Cell.NO_ROUTE);
          pending.push(stop);
        }
      }
    }
  }
}
