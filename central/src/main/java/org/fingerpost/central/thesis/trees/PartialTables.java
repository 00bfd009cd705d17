package org.fingerpost.central.thesis.trees;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.Stream;
import org.fingerpost.central.cells.Labels;
import org.fingerpost.central.cells.Rows;
import org.fingerpost.central.cells.TableShape;
import org.fingerpost.central.forecast.TravelTimes;
import org.fingerpost.central.network.Graph;
import org.fingerpost.protocol.table.Cell;
import org.jspecify.annotations.Nullable;

/**
 * Tables filled from trees by lemma 1 of the thesis (4.4): the subtree at a vertex is part of that
 * vertex's own tree for the time it is reached. It takes a byte a cell.
 */
public final class PartialTables {
  private final TableShape stops;
  private final Graph graph;
  private final Rows rows;
  private final TravelTimes times;

  /** By stop, then row and column. */
  private final byte[][] cells;

  /** By stop and column: some tree's cost to go, which is enough to mend a loop sensibly. */
  private final float[][] toGo;

  /** The rows that a stop's own tree has filled, which no other tree may change. */
  private final BitSet ownRows = new BitSet();

  private int trees;

  PartialTables(TableShape stops, Rows rows, TravelTimes times) {
    this.stops = stops;
    this.graph = stops.graph();
    this.rows = rows;
    this.times = times;

    toGo = new float[stops.count()][stops.columns()];
    byte[] blank = new byte[rows.count() * stops.columns()];
    for (int at = 0; at < blank.length; at++) {
      boolean isRetired = stops.targets(at % stops.columns()).length == 0;
      blank[at] = (byte) (isRetired ? Cell.NO_ROUTE : Cell.UNKNOWN);
    }
    cells = Stream.generate(blank::clone).limit(stops.count()).toArray(byte[][]::new);
  }

  /** Of several trees that fill one cell, the latest counts, as in the thesis. */
  void add(Tree tree, int baseRow) {
    trees++;
    int root = stops.stop(tree.origin());
    if (root != TableShape.NONE) {
      Arrays.fill(
          cells[root],
          baseRow * stops.columns(),
          (baseRow + 1) * stops.columns(),
          (byte) Cell.NO_ROUTE);
      Arrays.stream(tree.columns())
          .forEach(
              column ->
                  cells[root][baseRow * stops.columns() + column] =
                      (byte) (stops.isTarget(tree.origin(), column) ? Cell.ARRIVED : Cell.UNKNOWN));
      ownRows.set(root * rows.count() + baseRow);
    }
    for (Tree.Branch branch : tree.branches()) {
      int stop = stops.stop(graph.tail(branch.arc()));
      long row = Math.round(branch.time() / rows.stepSeconds());
      if (stop != TableShape.NONE
          && row < rows.count()
          && (stop == root || !ownRows.get(stop * rows.count() + (int) row))
          && !times.isClosed(branch.arc(), rows.time((int) row))) {
        fill(tree, branch, stop, (int) row);
      }
    }
  }

  public int trees() {
    return trees;
  }

  /** The share of some rows' cells that trees have filled, over the given stops. */
  public double coverage(int[] someStops, int fromRow, int toRow) {
    long filled = 0;
    for (int stop : someStops) {
      for (int at = fromRow * stops.columns(); at < toRow * stops.columns(); at++) {
        filled += cells[stop][at] == Cell.UNKNOWN ? 0 : 1;
      }
    }
    return someStops.length == 0
        ? 1
        : filled / ((double) someStops.length * (toRow - fromRow) * stops.columns());
  }

  /**
   * A stop's labels for a row. An empty cell takes an earlier row, else the nearest later one, else
   * the older tables' exit, else it is unknown.
   */
  int[] labels(int stop, int row, @Nullable PartialTables older, int olderRow) {
    Labels labels = stops.labels();
    int[] result = new int[stops.columns()];
    for (int column = 0; column < result.length; column++) {
      int cell =
          stops.hasChoice(stop)
              ? cellOrNearest(stop, row, column, times, rows.time(row))
              : onlyWayOn(stop);
      float seconds = toGo[stop][column];
      if (cell == Cell.UNKNOWN && older != null) {
        int old = older.cellOrNearest(stop, olderRow, column, times, rows.time(row));
        cell = Cell.isExit(old) ? old : Cell.UNKNOWN;
        seconds = older.toGo[stop][column];
      }
      result[column] =
          Cell.isExit(cell)
              ? labels.of(seconds, cell)
              : cell == Cell.NO_ROUTE ? labels.noRoute() : labels.unknown();
    }
    return result;
  }

  private int onlyWayOn(int stop) {
    int vertex = stops.vertex(stop);
    return graph.degree(vertex) == 1 && stops.after(graph.firstArc(vertex)) != TableShape.NONE
        ? 0
        : Cell.NO_ROUTE;
  }

  /** Passes over exits that are closed at the time. */
  private int cellOrNearest(int stop, int row, int column, TravelTimes now, double time) {
    for (int i = 0; i < rows.count(); i++) {
      int cell = cells[stop][(i <= row ? row - i : i) * stops.columns() + column];
      if (Cell.isExit(cell)
          ? !now.isClosed(graph.firstArc(stops.vertex(stop)) + cell, time)
          : cell != Cell.UNKNOWN) {
        return cell;
      }
    }
    return Cell.UNKNOWN;
  }

  private void fill(Tree tree, Tree.Branch branch, int stop, int row) {
    byte exit = (byte) (branch.arc() - graph.firstArc(stops.vertex(stop)));
    for (int number = branch.first(); number < branch.end(); number++) {
      cells[stop][row * stops.columns() + tree.columns()[number]] = exit;
      toGo[stop][tree.columns()[number]] = (float) (tree.costs()[number] - branch.cost());
    }
  }
}
