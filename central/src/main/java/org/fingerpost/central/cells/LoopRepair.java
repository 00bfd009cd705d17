package org.fingerpost.central.cells;

import com.carrotsearch.hppc.IntHashSet;
import java.util.Comparator;
import java.util.PriorityQueue;
import org.fingerpost.central.search.Search;
import org.fingerpost.protocol.table.Cell;
import org.jspecify.annotations.Nullable;

/**
 * Mends one faulty walk. It searches from the fault for the stop with a sound walk that costs the
 * least extra time, and points the cells along the way there. Sound walks are never changed, so no
 * new fault is made.
 */
final class LoopRepair {
  private record Step(int stop, double lostSeconds, @Nullable Step from, int exit) {}

  private final Column column;
  private final PriorityQueue<Step> queue =
      new PriorityQueue<>(Comparator.comparingDouble(Step::lostSeconds));
  private final IntHashSet settled = new IntHashSet();

  LoopRepair(Column column) {
    this.column = column;
  }

  /** False if nothing that can be reached from the fault leads to the destination. */
  boolean leadOut(int[] fault) {
    for (int stop : fault) {
      queue.add(new Step(stop, 0, null, 0));
    }
    Step waiting = null;
    while (!queue.isEmpty()) {
      Step step = queue.remove();
      if (!settled.add(step.stop())) {
        continue;
      }
      boolean leadsOn = column.cell(step.stop()) != Cell.NO_ROUTE;
      if (step.from() != null && leadsOn && column.faultFrom(step.stop()).length == 0) {
        return follow(step);
      }
      if (waiting == null && step.from() != null && column.isHeld(step.stop())) {
        waiting = step;
      }
      if (Cell.isExit(column.cell(step.stop()))) {
        expand(step);
      }
    }
    return waiting != null && follow(waiting);
  }

  private void expand(Step step) {
    for (int exit = 0; exit < column.exits(step.stop()); exit++) {
      double hop = column.hopCost(step.stop(), exit);
      if (hop < Search.NEVER) {
        int next = column.next(step.stop(), exit);
        double lost = Math.max(0, hop + column.costToGo(next) - column.costToGo(step.stop()));
        queue.add(new Step(next, step.lostSeconds() + lost, step, exit));
      }
    }
  }

  private boolean follow(Step last) {
    for (Step step = last; step.from() != null; step = step.from()) {
      column.redirect(step.from().stop(), step.exit());
    }
    return true;
  }
}
