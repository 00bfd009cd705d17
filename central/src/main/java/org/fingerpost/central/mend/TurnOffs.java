package org.fingerpost.central.mend;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fingerpost.central.network.Graph;

/**
 * The places at which hindered cells are to turn off, each of which gets a {@link Diversion}. A
 * turn-off moves upstream where there is no choice, or where its way has a penalty.
 */
final class TurnOffs {
  /** How many choices upstream a cheaper way is looked for. There may be none. */
  private static final int MOST_RETREATS = 3;

  private record TurnOff(int vertex, CellSet cells, int retreats) {}

  private final Advice advice;
  private final Graph graph;
  private final Band band;
  private final Walks walks;
  private final boolean isForDelays;
  private final int thoroughSteps;
  private final Deque<TurnOff> waiting = new ArrayDeque<>();
  private final Map<Integer, CellSet> added = new HashMap<>();
  private int steps;

  /**
   * A long stretch has many turn-offs, whose searches would all cover the same ground. After so
   * many steps, the rest join an earlier diversion; or, for a delay, are left to the next cycle.
   */
  TurnOffs(Advice advice, Band band, boolean isForDelays, int thoroughSteps) {
    this.thoroughSteps = thoroughSteps;
    this.advice = advice;
    this.band = band;
    this.isForDelays = isForDelays;
    graph = advice.graph();
    walks = new Walks(advice, band, isForDelays);
  }

  /** Each cell's destination must be in reach, or the search covers the whole city. */
  void add(int vertex, CellSet cells) {
    fresh(vertex, cells, 0).ifPresent(waiting::addLast);
  }

  /** In the order in which they were added. */
  void divert(Edits edits) {
    while (!waiting.isEmpty() && !(isForDelays && steps > thoroughSteps)) {
      TurnOff next = waiting.remove();
      if (graph.degree(next.vertex()) == 1) {
        before(next.vertex(), next.cells(), next.retreats()).forEach(waiting::addFirst);
      } else {
        CellSet dear = divert(next.vertex(), next.cells(), edits);
        if (next.retreats() < MOST_RETREATS) {
          before(next.vertex(), dear, next.retreats() + 1).forEach(waiting::addFirst);
        }
      }
    }
  }

  private CellSet divert(int vertex, CellSet cells, Edits edits) {
    CellSet chosen = CellSet.EMPTY;
    int costBefore = Integer.MIN_VALUE;
    for (Walks.Fate fate : walks.from(vertex, cells)) {
      // What is blocked by now waits for a road to open, as the cycle chose or as it must.
      if (!isForDelays || fate.hindrance() != Band.BLOCKED) {
        chosen = chosen.or(fate.cells());
        costBefore = Math.max(costBefore, fate.cost());
      }
    }
    Diversion diversion =
        new Diversion(graph, band, walks, edits, costBefore, steps > thoroughSteps);
    CellSet dear = diversion.lead(vertex, chosen);
    steps += diversion.steps();
    return dear;
  }

  /** Where the cells come from. */
  private List<TurnOff> before(int vertex, CellSet cells, int retreats) {
    return Arrays.stream(advice.arcsInto(vertex))
        .filter(arc -> !band.isClosed(arc))
        .mapToObj(arc -> fresh(graph.tail(arc), advice.taking(arc, cells, band), retreats))
        .flatMap(Optional::stream)
        .toList();
  }

  /** For those of the cells that have had no turn-off at this vertex. */
  private Optional<TurnOff> fresh(int vertex, CellSet cells, int retreats) {
    CellSet fresh = cells.without(added.getOrDefault(vertex, CellSet.EMPTY));
    added.merge(vertex, fresh, CellSet::or);
    return fresh.isEmpty() ? Optional.empty() : Optional.of(new TurnOff(vertex, fresh, retreats));
  }
}
