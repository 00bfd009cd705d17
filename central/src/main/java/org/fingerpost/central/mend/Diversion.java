package org.fingerpost.central.mend;

import com.carrotsearch.hppc.IntIntHashMap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.fingerpost.central.network.Graph;
import org.fingerpost.central.network.Penalty;
import org.jspecify.annotations.Nullable;

/**
 * Leads some cells of one vertex to the best place nearby whose own advice is not hindered, and on
 * from there as before. It is one search for all of them, through the places whose advice is.
 *
 * <p>Only hindered cells are changed, and each then leads to a changed or an unhindered one. So no
 * loop is made, even where several diversions cross.
 */
final class Diversion {
  /** A smaller gain is within the rounding of the costs, and not worth a new message. */
  private static final int LEAST_GAIN_SECONDS = 10;

  /** To lose so much, a way must lead through an area that is only for access. */
  private static final double DEAR_SECONDS = Penalty.LAST_RESORT_SECONDS / 2;

  private static final int NO_ARC = -1;

  /** A vertex as the search reaches it. */
  private static final class Step {
    final int vertex;
    final int spent;
    final @Nullable Step from;
    final int arc;

    /** The cells that are hindered here, and all the way here. */
    CellSet hindered = CellSet.EMPTY;

    /** The least that they lose by coming here, and so also by any way on from here. */
    int lost = Integer.MAX_VALUE;

    CellSet chosenBy = CellSet.EMPTY;

    Step(int vertex, int spent, @Nullable Step from, int arc) {
      this.vertex = vertex;
      this.spent = spent;
      this.from = from;
      this.arc = arc;
    }
  }

  /**
   * What it costs to go on from a step as its advice says, beyond the cost before the setback.
   *
   * @param step null if that way is delayed too: where it is the best, the cells stay as they are
   */
  private record Offer(CellSet cells, int lost, @Nullable Step step) {}

  private final Graph graph;
  private final Band band;
  private final Walks walks;
  private final Edits edits;
  private final int costBefore;
  private final boolean joinsEarlier;
  private final PriorityQueue<Step> steps =
      new PriorityQueue<>(Comparator.comparingInt(step -> step.lost));
  private final PriorityQueue<Offer> offers =
      new PriorityQueue<>(Comparator.comparingInt(Offer::lost));
  private final IntIntHashMap leastSpent = new IntIntHashMap();
  private final List<Step> taken = new ArrayList<>();
  private CellSet pending = CellSet.EMPTY;
  private CellSet dear = CellSet.EMPTY;

  /**
   * Makes one search.
   *
   * @param costBefore the greatest cost to go of the cells, as {@link Walks} counts it
   * @param joinsEarlier whether it may end on an earlier diversion, whatever that costs
   */
  Diversion(
      Graph graph, Band band, Walks walks, Edits edits, int costBefore, boolean joinsEarlier) {
    this.edits = edits;
    this.joinsEarlier = joinsEarlier;
    this.graph = graph;
    this.band = band;
    this.walks = walks;
    this.costBefore = costBefore;
  }

  /** Gives the cells whose new way is dear, because it has a penalty. */
  CellSet lead(int vertex, CellSet cells) {
    pending = cells;
    take(new Step(vertex, 0, null, NO_ARC), cells);
    while (!steps.isEmpty() && !pending.isEmpty()) {
      Step step = steps.remove();
      if (leastSpent.get(step.vertex) == step.spent) {
        acceptUpTo(step.lost);
        expand(step);
      }
    }
    acceptUpTo(Integer.MAX_VALUE);
    write();
    return dear;
  }

  /** How much work the search was. */
  int steps() {
    return taken.size();
  }

  private void expand(Step step) {
    CellSet cells = step.hindered.and(pending);
    for (int arc = graph.firstArc(step.vertex); arc < graph.endArc(step.vertex); arc++) {
      if (!cells.isEmpty() && !band.isClosed(arc)) {
        int spent = step.spent + band.cost(arc);
        if (spent < leastSpent.getOrDefault(graph.head(arc), Integer.MAX_VALUE)) {
          take(new Step(graph.head(arc), spent, step, arc), cells);
        }
      }
    }
  }

  private void take(Step step, CellSet cells) {
    leastSpent.put(step.vertex, step.spent);
    taken.add(step);
    CellSet joining = joinsEarlier ? cells.and(edits.ledAt(step.vertex)) : CellSet.EMPTY;
    if (!joining.isEmpty()) {
      offers.add(
          new Offer(joining, step.from == null ? 0 : step.from.lost + band.cost(step.arc), step));
    }
    for (Walks.Fate fate : walks.from(step.vertex, cells.without(joining))) {
      int lost = step.spent + fate.cost() - costBefore;
      if (fate.hindrance() == 0) {
        offers.add(new Offer(fate.cells(), lost, step));
        continue;
      }
      step.hindered = step.hindered.or(fate.cells());
      step.lost = Math.min(step.lost, lost);
      if (fate.hindrance() != Band.BLOCKED) {
        offers.add(new Offer(fate.cells(), lost + fate.hindrance() - LEAST_GAIN_SECONDS, null));
      }
    }
    if (!step.hindered.isEmpty()) {
      steps.add(step);
    }
  }

  private void acceptUpTo(int lost) {
    while (!offers.isEmpty() && offers.element().lost() <= lost) {
      Offer offer = offers.remove();
      CellSet taking = offer.cells().and(pending);
      pending = pending.without(taking);
      if (offer.step() != null) {
        offer.step().chosenBy = offer.step().chosenBy.or(taking);
        dear = offer.lost() >= DEAR_SECONDS ? dear.or(taking) : dear;
      }
    }
  }

  private void write() {
    for (int i = taken.size() - 1; i >= 0; i--) {
      Step step = taken.get(i);
      if (step.from != null && !step.chosenBy.isEmpty()) {
        step.from.chosenBy = step.from.chosenBy.or(step.chosenBy);
        edits.leadAlong(step.arc, step.chosenBy);
        dear = band.hasPenalty(step.arc) ? dear.or(step.chosenBy) : dear;
      }
    }
  }
}
