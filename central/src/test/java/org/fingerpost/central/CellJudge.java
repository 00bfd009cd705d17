package org.fingerpost.central;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fingerpost.central.cells.Cells;
import org.fingerpost.central.cells.Rows;
import org.fingerpost.central.cells.TableShape;
import org.fingerpost.central.forecast.TravelTimes;
import org.fingerpost.central.network.Graph;
import org.fingerpost.central.search.HeapSearch;
import org.fingerpost.central.search.Search;
import org.fingerpost.protocol.table.Cell;

/** Checks every cell of a table against searches of its own, in the plainest way. */
public final class CellJudge {
  private final TableShape stops;
  private final Graph graph;
  private final TravelTimes times;
  private final Rows rows;
  private final int[][][] cells;

  public CellJudge(Cells computed, TravelTimes times) {
    this.times = times;
    stops = computed.stops();
    graph = stops.graph();
    rows = computed.rows();
    cells = new int[graph.vertices()][][];
    Arrays.setAll(
        cells,
        vertex -> graph.degree(vertex) > 1 ? computed.table(vertex).unpack(rows.count()) : null);
  }

  /** What each cell loses against the best open exit; infinite for a wrong "no route" or exit. */
  public double[] lostSeconds() {
    DoubleStream.Builder lost = DoubleStream.builder();
    Search search = new HeapSearch(graph, times);
    for (int vertex = 0; vertex < graph.vertices(); vertex++) {
      for (int row = 0; cells[vertex] != null && row < rows.count(); row++) {
        double[][] costs = costs(search, vertex, rows.time(row));
        for (int column = 0; column < stops.columns(); column++) {
          lost.add(lost(isTarget(vertex, column), costs[column], cells[vertex][row][column]));
        }
      }
    }
    return lost.build().toArray();
  }

  public double shareWithin(double seconds) {
    return Arrays.stream(lostSeconds()).map(lost -> lost <= seconds ? 1 : 0).average().orElse(1);
  }

  /** The walks that take a closed exit, or that loop or end short without passing a closed one. */
  public List<String> badWalks() {
    List<String> bad = new ArrayList<>();
    for (int row = 0; row < rows.count(); row++) {
      for (int column = 0; column < stops.columns(); column++) {
        BitSet sound = new BitSet();
        for (int vertex = 0; vertex < graph.vertices(); vertex++) {
          if (cells[vertex] != null
              && Cell.isExit(cells[vertex][row][column])
              && !endsWell(vertex, row, column, sound)) {
            bad.add("vertex " + vertex + ", row " + row + ", column " + column);
          }
        }
      }
    }
    return bad;
  }

  private boolean endsWell(int start, int row, int column, BitSet sound) {
    if (times.isClosed(graph.firstArc(start) + cells[start][row][column], rows.time(row))) {
      return false;
    }
    Set<Integer> walk = new HashSet<>();
    int vertex = start;
    while (!isTarget(vertex, column) && !sound.get(vertex) && !mayWaitAt(vertex, rows.time(row))) {
      int cell =
          cells[vertex] != null
              ? cells[vertex][row][column]
              : graph.degree(vertex) == 1 ? 0 : Cell.NO_ROUTE;
      if (cell == Cell.UNKNOWN) {
        break;
      }
      if (!Cell.isExit(cell) || !walk.add(vertex)) {
        return false;
      }
      vertex = graph.head(graph.firstArc(vertex) + cell);
    }
    walk.forEach(sound::set);
    return true;
  }

  private boolean mayWaitAt(int vertex, double time) {
    return cells[vertex] != null
        && IntStream.range(graph.firstArc(vertex), graph.endArc(vertex))
            .anyMatch(arc -> times.isClosed(arc, time) && times.seconds(arc, time) < Search.NEVER);
  }

  private double[][] costs(Search search, int vertex, double time) {
    double[][] costs = new double[stops.columns()][graph.degree(vertex)];
    for (int exit = 0; exit < graph.degree(vertex); exit++) {
      int arc = graph.firstArc(vertex) + exit;
      boolean closed = times.isClosed(arc, time);
      search.from(graph.head(arc), closed ? time : time + times.seconds(arc, time));
      for (int column = 0; column < stops.columns(); column++) {
        costs[column][exit] =
            closed || stops.targets(column).length == 0
                ? Search.NEVER
                : times.penalty(arc, time) + search.cost(search.cheapest(stops.targets(column)));
      }
    }
    return costs;
  }

  private static double lost(boolean isThere, double[] costs, int cell) {
    double best = Arrays.stream(costs).min().orElseThrow();
    if (isThere || best == Search.NEVER) {
      return cell == (isThere ? Cell.ARRIVED : Cell.NO_ROUTE) ? 0 : Search.NEVER;
    }
    return Cell.isExit(cell) ? costs[cell] - best : Search.NEVER;
  }

  private boolean isTarget(int vertex, int column) {
    for (int target : stops.targets(column)) {
      if (target == vertex) {
        return true;
      }
    }
    return false;
  }
}
