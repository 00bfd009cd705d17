package org.fingerpost.central.mend;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.fingerpost.central.cells.Cells;
import org.fingerpost.central.network.Graph;
import org.fingerpost.protocol.table.CellTable;

/** A cycle's cells, with the few tables that mends have replaced laid over them. Immutable. */
public final class MendedCells {
  /** About a fifth of a second of searching. */
  private static final int THOROUGH_STEPS = 10_000;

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
    return after(setback, THOROUGH_STEPS);
  }

  MendedCells after(Setback setback, int thoroughSteps) {
    Advice advice = new Advice(cells, replaced);
    for (Band band : Band.of(setback, advice.graph(), cells.rows())) {
      goRoundClosures(advice, band, thoroughSteps);
      goRoundDelays(advice, band, thoroughSteps);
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

  /** Most vehicles meet a stretch at its first link, so that one gets the most thorough search. */
  private static int[] entrancesFirst(int[] arcs, Advice advice, Band band) {
    Graph graph = advice.graph();
    BitSet isFurtherIn = new BitSet();
    for (int arc : arcs) {
      CellSet through = advice.taking(arc, band);
      graph
          .arcsFrom(graph.head(arc))
          .filter(next -> !advice.taking(next, through, band).isEmpty())
          .forEach(next -> isFurtherIn.set(graph.head(next)));
    }
    return IntStream.concat(
            Arrays.stream(arcs).filter(arc -> !isFurtherIn.get(graph.head(arc))),
            Arrays.stream(arcs).filter(arc -> isFurtherIn.get(graph.head(arc))))
        .toArray();
  }

  private static void goRoundClosures(Advice advice, Band band, int thoroughSteps) {
    int[] arcs = entrancesFirst(band.newlyClosed(), advice, band);
    if (arcs.length > 0) {
      Edits edits = new Edits(advice, band);
      TurnOffs turnOffs = new TurnOffs(advice, band, false, thoroughSteps);
      new DeadEnds(advice, band, turnOffs, edits).traceFrom(arcs);
      turnOffs.divert(edits);
      edits.apply();
    }
  }

  private static void goRoundDelays(Advice advice, Band band, int thoroughSteps) {
    int[] arcs = entrancesFirst(band.newlyDelayed(), advice, band);
    if (arcs.length > 0) {
      Graph graph = advice.graph();
      Edits edits = new Edits(advice, band);
      TurnOffs turnOffs = new TurnOffs(advice, band, true, thoroughSteps);
      for (int arc : arcs) {
        turnOffs.add(graph.tail(arc), advice.taking(arc, band));
      }
      turnOffs.divert(edits);
      edits.apply();
    }
  }
}
