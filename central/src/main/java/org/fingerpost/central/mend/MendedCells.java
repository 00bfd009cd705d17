package org.fingerpost.central.mend;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.fingerpost.central.cells.Cells;
import org.fingerpost.central.network.Graph;
import org.fingerpost.protocol.table.CellTable;

/** A cycle's cells, with the few tables that mends have replaced laid over them. Immutable. */
public final class MendedCells {
  private final Cells cells;
  private final Map<Integer, Runs> replaced;
  private final Set<Integer> changed;

  public MendedCells(Cells cells) {
    this(cells, Map.of(), Set.of());
  }

  private MendedCells(Cells cells, Map<Integer, Runs> replaced, Set<Integer> changed) {
    this.cells = cells;
    this.replaced = replaced;
    this.changed = changed;
  }

  /** These cells, led round the closures, and then round the delays where that is quicker. */
  public MendedCells after(Setback setback) {
    Advice advice = new Advice(cells, replaced);
    for (Band band : Band.of(setback, advice.graph(), cells.rows())) {
      goRoundClosures(advice, band);
      goRoundDelays(advice, band);
    }
    Map<Integer, Runs> all = new HashMap<>(replaced);
    all.putAll(advice.changed());
    return new MendedCells(cells, all, Set.copyOf(advice.changed().keySet()));
  }

  /** The vertices whose tables the last mend changed. */
  public Set<Integer> changed() {
    return changed;
  }

  /** Reports the table of a vertex that has a choice. */
  public void replay(int vertex, CellTable.Changes changes) {
    Runs table = replaced.get(vertex);
    if (table == null) {
      cells.replay(vertex, changes);
    } else {
      table.replay(changes);
    }
  }

  private static void goRoundClosures(Advice advice, Band band) {
    int[] arcs = band.newlyClosed();
    if (arcs.length > 0) {
      Edits edits = new Edits(advice, band);
      TurnOffs turnOffs = new TurnOffs(advice, band, false);
      new DeadEnds(advice, band, turnOffs, edits).traceFrom(arcs);
      turnOffs.divert(edits);
      edits.apply();
    }
  }

  private static void goRoundDelays(Advice advice, Band band) {
    int[] arcs = band.newlyDelayed();
    if (arcs.length > 0) {
      Graph graph = advice.graph();
      Edits edits = new Edits(advice, band);
      TurnOffs turnOffs = new TurnOffs(advice, band, true);
      for (int arc : arcs) {
        turnOffs.add(graph.tail(arc), advice.taking(arc, band));
      }
      turnOffs.divert(edits);
      edits.apply();
    }
  }
}
