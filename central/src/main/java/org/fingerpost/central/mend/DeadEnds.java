package org.fingerpost.central.mend;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.Map;
import java.util.Queue;
import org.fingerpost.central.network.Graph;

/**
 * Traces the cells that lead to a closed arc upstream, to the last vertices from which there is
 * still a way. Those are the turn-offs.
 *
 * <p>Between them and the closure, a cell says "no route" if its own exit is closed or the closure
 * never ends; otherwise it leads on to where the vehicle can wait, as the engine's do. "No route"
 * spreads no further than into a large part of the network, since it would change every table
 * there.
 */
final class DeadEnds {
  private record Fault(int arc, CellSet cells, boolean isForGood) {}

  private final Advice advice;
  private final Graph graph;
  private final Band band;
  private final Reach reach;
  private final TurnOffs turnOffs;
  private final Edits edits;
  private final Queue<Fault> faults = new ArrayDeque<>();
  private final Map<Integer, CellSet> traced = new HashMap<>();
  private CellSet cutOff = CellSet.EMPTY;

  DeadEnds(Advice advice, Band band, TurnOffs turnOffs, Edits edits) {
    this.advice = advice;
    this.band = band;
    this.turnOffs = turnOffs;
    this.edits = edits;
    graph = advice.graph();
    reach = new Reach(advice, band);
  }

  void traceFrom(int[] closedArcs) {
    for (int arc : closedArcs) {
      faults.add(new Fault(arc, advice.taking(arc, band), band.neverOpens(arc)));
      while (!faults.isEmpty()) {
        trace(faults.remove());
      }
    }
    if (!cutOff.isEmpty()) {
      keepWithinPockets();
    }
  }

  private void trace(Fault fault) {
    int vertex = graph.tail(fault.arc());
    CellSet cells = fault.cells().without(traced.getOrDefault(vertex, CellSet.EMPTY));
    traced.merge(vertex, cells, CellSet::or);
    turnOffs.add(vertex, cells.and(reach.from(vertex)));
    CellSet lost = cells.without(reach.from(vertex));
    if (lost.isEmpty()) {
      return;
    }
    if (fault.isForGood() || band.isClosed(fault.arc())) {
      edits.giveUp(vertex, lost);
    }
    if (reach.isInLargePart(vertex)) {
      cutOff = cutOff.or(lost);
      return;
    }
    for (int arc : advice.arcsInto(vertex)) {
      if (!band.isClosed(arc) || graph.degree(graph.tail(arc)) == 1) {
        faults.add(new Fault(arc, advice.taking(arc, lost, band), fault.isForGood()));
      }
    }
  }

  /** A vehicle that can still reach a destination that is cut off must not be led out and round. */
  private void keepWithinPockets() {
    for (int arc = 0; arc < graph.arcs(); arc++) {
      int tail = graph.tail(arc);
      if (reach.leavesPart(arc) && graph.degree(tail) > 1) {
        CellSet forfeited = cutOff.and(reach.from(tail)).without(reach.from(graph.head(arc)));
        turnOffs.add(tail, advice.taking(arc, forfeited, band));
      }
    }
  }
}
