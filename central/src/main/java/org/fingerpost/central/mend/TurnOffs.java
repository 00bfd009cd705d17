package org.fingerpost.central.mend;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.TreeMap;
import org.fingerpost.central.network.Graph;

/**
 * The places at which hindered cells are to turn off, each of which gets a {@link Diversion}. A
 * turn-off moves upstream where there is no choice, or where its way has a penalty.
 */
final class TurnOffs {
  /** How many choices upstream a cheaper way is looked for. There may be none. */
  private static final int MOST_RETREATS = 3;

  /** Cells share a search if their costs to go lie this near; it goes that much further. */
  private static final int ALIKE_SECONDS = 60;

  private record TurnOff(int vertex, CellSet cells, int retreats) {}

  private final Advice advice;
  private final Graph graph;
  private final Band band;
  private final Walks walks;
  private final boolean isForDelays;
  private final Queue<TurnOff> waiting = new ArrayDeque<>();
  private final Map<Integer, CellSet> added = new HashMap<>();

  TurnOffs(Advice advice, Band band, boolean isForDelays) {
    this.advice = advice;
    this.band = band;
    this.isForDelays = isForDelays;
    graph = advice.graph();
    walks = new Walks(advice, band, isForDelays);
  }

  /** Each cell's destination must be in reach, or the search covers the whole city. */
  void add(int vertex, CellSet cells) {
    add(vertex, cells, 0);
  }

  void divert(Edits edits) {
    for (TurnOff next = waiting.poll(); next != null; next = waiting.poll()) {
      if (graph.degree(next.vertex()) == 1) {
        retreat(next.vertex(), next.cells(), next.retreats());
      } else {
        CellSet dear = divert(next.vertex(), next.cells(), edits);
        if (next.retreats() < MOST_RETREATS) {
          retreat(next.vertex(), dear, next.retreats() + 1);
        }
      }
    }
  }

  private CellSet divert(int vertex, CellSet cells, Edits edits) {
    Map<Integer, CellSet> byCost = new TreeMap<>();
    List<Walks.Fate> fates = walks.from(vertex, cells);
    int least = fates.get(0).cost();
    for (Walks.Fate fate : fates) {
      // What is blocked by now waits for a road to open, as the cycle chose or as it must.
      if (!isForDelays || fate.hindrance() != Band.BLOCKED) {
        byCost.merge(
            fate.cost() - (fate.cost() - least) % ALIKE_SECONDS, fate.cells(), CellSet::or);
      }
    }
    CellSet dear = CellSet.EMPTY;
    for (Map.Entry<Integer, CellSet> alike : byCost.entrySet()) {
      Diversion diversion = new Diversion(graph, band, walks, alike.getKey());
      dear = dear.or(diversion.lead(vertex, alike.getValue(), edits));
    }
    return dear;
  }

  private void retreat(int vertex, CellSet cells, int retreats) {
    for (int arc : advice.arcsInto(vertex)) {
      if (!band.isClosed(arc)) {
        add(graph.tail(arc), advice.taking(arc, cells, band), retreats);
      }
    }
  }

  private void add(int vertex, CellSet cells, int retreats) {
    CellSet fresh = cells.without(added.getOrDefault(vertex, CellSet.EMPTY));
    if (!fresh.isEmpty()) {
      added.merge(vertex, fresh, CellSet::or);
      waiting.add(new TurnOff(vertex, fresh, retreats));
    }
  }
}
