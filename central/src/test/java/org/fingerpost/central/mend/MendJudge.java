package org.fingerpost.central.mend;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.IntPredicate;
import org.fingerpost.central.cells.Rows;
import org.fingerpost.central.cells.TableShape;
import org.fingerpost.central.forecast.ArcTimes;
import org.fingerpost.central.network.Graph;
import org.fingerpost.protocol.table.Cell;
import org.fingerpost.protocol.table.CellTable;

/** Compares cells before and after a mend, by walking from each single cell. */
final class MendJudge {
  /** How a walk ends. */
  enum End {
    ARRIVED,
    NO_ROUTE,
    CLOSED,
    LOOP
  }

  record Walk(End end, List<Integer> arcs, double cost) {}

  private final TableShape shape;
  private final Graph graph;
  private final Rows rows;
  private final ArcTimes times;
  private final int[][] arcsInto;
  private final int[][][] before;
  private final int[][][] after;

  MendJudge(TableShape shape, Rows rows, ArcTimes times, MendedCells before, MendedCells after) {
    this.shape = shape;
    this.rows = rows;
    this.times = times;
    graph = shape.graph();
    arcsInto = graph.arcsInto();
    this.before = unpack(before);
    this.after = unpack(after);
  }

  private int[][][] unpack(MendedCells cells) {
    int[][][] all = new int[graph.vertices()][][];
    for (int vertex = 0; vertex < all.length; vertex++) {
      if (graph.degree(vertex) > 1) {
        CellTable.Builder table = new CellTable.Builder(shape.columns(), graph.degree(vertex));
        cells.replay(vertex, table);
        all[vertex] = table.build().unpack(rows.count());
      }
    }
    return all;
  }

  List<Integer> changedVertices() {
    List<Integer> changed = new ArrayList<>();
    for (int vertex = 0; vertex < graph.vertices(); vertex++) {
      if (!Arrays.deepEquals(before[vertex], after[vertex])) {
        changed.add(vertex);
      }
    }
    return changed;
  }

  /** Takes the arcs that the mend was to go round. */
  List<String> faults(IntPredicate isNews) {
    List<String> faults = new ArrayList<>();
    for (int row = 0; row < rows.count(); row++) {
      for (int column = 0; column < shape.columns(); column++) {
        BitSet canArrive = canArrive(row, column);
        for (int vertex = 0; vertex < graph.vertices(); vertex++) {
          String fault =
              after[vertex] == null
                  ? ""
                  : fault(vertex, row, column, canArrive.get(vertex), isNews);
          if (!fault.isEmpty()) {
            faults.add("vertex %d, row %d, column %d %s".formatted(vertex, row, column, fault));
          }
        }
      }
    }
    return faults;
  }

  private String fault(int vertex, int row, int column, boolean canArrive, IntPredicate isNews) {
    Walk old = walkBefore(vertex, row, column);
    Walk mended = walkAfter(vertex, row, column);
    boolean isChanged = before[vertex][row][column] != after[vertex][row][column];
    boolean metNews = old.arcs().stream().anyMatch(isNews::test);
    if (mended.end() == End.CLOSED && mended.arcs().size() == 1) {
      return "advises a closed link";
    }
    if (old.end() == End.ARRIVED) {
      return whereItArrived(old, mended, isChanged && !metNews);
    }
    if (mended.end() == End.LOOP && old.end() != End.LOOP) {
      return "leads into a new loop";
    }
    if (canArrive && mended.end() != End.ARRIVED && (isChanged || endsAt(old, isNews))) {
      return "ends as " + mended.end() + ", though there is a way";
    }
    return "";
  }

  private static boolean endsAt(Walk walk, IntPredicate isNews) {
    return walk.end() == End.CLOSED && isNews.test(walk.arcs().get(walk.arcs().size() - 1));
  }

  private static String whereItArrived(Walk old, Walk mended, boolean isChangedForNothing) {
    if (isChangedForNothing) {
      return "was changed for nothing";
    }
    if (mended.end() != End.ARRIVED) {
      return "no longer arrives";
    }
    return mended.cost() > old.cost() + 1e-6 ? "has become dearer" : "";
  }

  Walk walkBefore(int vertex, int row, int column) {
    return walk(before, vertex, row, column);
  }

  Walk walkAfter(int vertex, int row, int column) {
    return walk(after, vertex, row, column);
  }

  /** With the times of the row throughout. */
  private Walk walk(int[][][] cells, int start, int row, int column) {
    List<Integer> arcs = new ArrayList<>();
    double cost = 0;
    for (int vertex = start; !shape.isTarget(vertex, column); ) {
      int cell = cells[vertex] != null ? cells[vertex][row][column] : graph.degree(vertex) - 1;
      if (!Cell.isExit(cell) || arcs.size() > graph.vertices()) {
        return new Walk(Cell.isExit(cell) ? End.LOOP : End.NO_ROUTE, arcs, cost);
      }
      int arc = graph.firstArc(vertex) + cell;
      arcs.add(arc);
      if (times.isClosed(arc, rows.time(row))) {
        return new Walk(End.CLOSED, arcs, cost);
      }
      cost += times.seconds(arc, rows.time(row)) + times.penalty(arc, rows.time(row));
      vertex = graph.head(arc);
    }
    return new Walk(End.ARRIVED, arcs, cost);
  }

  private BitSet canArrive(int row, int column) {
    BitSet found = new BitSet();
    Deque<Integer> open = new ArrayDeque<>();
    Arrays.stream(shape.targets(column)).forEach(open::add);
    while (!open.isEmpty()) {
      int vertex = open.remove();
      if (!found.get(vertex)) {
        found.set(vertex);
        Arrays.stream(arcsInto[vertex])
            .filter(arc -> !times.isClosed(arc, rows.time(row)))
            .forEach(arc -> open.add(graph.tail(arc)));
      }
    }
    return found;
  }
}
