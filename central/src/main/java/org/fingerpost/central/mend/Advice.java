package org.fingerpost.central.mend;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.fingerpost.central.cells.Cells;
import org.fingerpost.central.cells.TableShape;
import org.fingerpost.central.network.Graph;
import org.jspecify.annotations.Nullable;

/**
 * The advice of every vertex while it is being mended. Each table is read from the cycle's cells
 * once, and only if it is asked for. Used by one thread.
 */
final class Advice {
  private final Cells cells;
  private final Graph graph;
  private final Runs.Reader reader;
  private final @Nullable Runs[] tables;
  private final CellSet[] ending;
  private final int[][] arcsInto;
  private final Map<Integer, Runs> changed = new HashMap<>();

  /** Takes the tables that earlier mends have replaced. */
  Advice(Cells cells, Map<Integer, Runs> mended) {
    this.cells = cells;
    TableShape shape = cells.stops();
    graph = shape.graph();
    arcsInto = graph.arcsInto();
    reader = new Runs.Reader(shape.columns());
    tables = new Runs[graph.vertices()];
    mended.forEach((vertex, table) -> tables[vertex] = table);
    ending = new CellSet[graph.vertices()];
    Arrays.fill(ending, CellSet.EMPTY);
    for (int column = 0; column < shape.columns(); column++) {
      CellSet whole = CellSet.of(column, column + 1, CellSet.ALL_ROWS);
      for (int vertex : shape.targets(column)) {
        ending[vertex] = ending[vertex].or(whole);
      }
    }
  }

  Graph graph() {
    return graph;
  }

  int[] arcsInto(int vertex) {
    return arcsInto[vertex];
  }

  TableShape shape() {
    return cells.stops();
  }

  /** The columns whose trips end at a vertex. */
  CellSet endingAt(int vertex) {
    return ending[vertex];
  }

  /**
   * Sorts cells whose trips go on from a vertex by their exit. The last set has those with none.
   */
  CellSet[] byExit(int vertex, CellSet onward, Band band) {
    int exits = graph.degree(vertex);
    if (exits > 1 && !onward.isEmpty()) {
      return table(vertex).byExit(onward, exits, band);
    }
    CellSet[] sets = new CellSet[exits + 1];
    Arrays.fill(sets, CellSet.EMPTY);
    sets[0] = onward;
    return sets;
  }

  /** Those of some cells in which a vehicle at the arc's tail goes on by it. */
  CellSet taking(int arc, CellSet among, Band band) {
    int vertex = graph.tail(arc);
    return byExit(vertex, among.without(ending[vertex]), band)[arc - graph.firstArc(vertex)];
  }

  CellSet taking(int arc, Band band) {
    return taking(arc, CellSet.of(0, shape().columns(), band.rowsFrom(0)), band);
  }

  /** Takes the cells to change by their new value. */
  void rewrite(int vertex, Map<Integer, CellSet> edits, Band band) {
    Runs old = table(vertex);
    tables[vertex] = reader.read(out -> old.replayWith(edits, band, cells.rows().count(), out));
    changed.put(vertex, tables[vertex]);
  }

  /** The tables that were rewritten, by vertex. */
  Map<Integer, Runs> changed() {
    return changed;
  }

  private Runs table(int vertex) {
    Runs table = tables[vertex];
    if (table == null) {
      table = reader.read(out -> cells.replay(vertex, out));
      tables[vertex] = table;
    }
    return table;
  }
}
