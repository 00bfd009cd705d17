package org.fingerpost.central.ddsp;

import java.util.Arrays;
import java.util.List;
import org.fingerpost.central.cells.Labels;
import org.fingerpost.central.lanes.BoundLanes;
import org.fingerpost.central.lanes.Fan;
import org.fingerpost.central.lanes.LaneLabels;
import org.fingerpost.central.lanes.LaneTable;
import org.fingerpost.central.lanes.Lanes;
import org.fingerpost.protocol.table.Cell;

/**
 * The best ways from one origin, at one row's time, to the goals of a block: each is the least,
 * over the origin's virtual links, of the link and the cost to go from its end. This is step 4 in
 * the form of the thesis's figure 2.14b, which needs no search. Used by one thread.
 */
final class Ways {
  static final int ALL_EXITS = -1;

  private final ExitLinks[] links;
  private final Fan fan = new Fan();

  /** The links that a sieve has let through, and which exit each leads to. */
  private final float[] rivalLinks;

  private final float[] rivalPenalties;
  private final int[] rivalExits;
  private int rivalCount;

  private final LaneTable best = LaneTable.ofOneNode();
  private LaneTable toGo = best;
  private int subnetwork;
  private int origin;
  private int row;
  private boolean knowsPenalties;

  private final LaneLabels labels;

  Ways(Decomposition whole, List<VirtualLinks> links) {
    this.links = links.stream().map(VirtualLinks::fromOrigins).toArray(ExitLinks[]::new);

    labels = new LaneLabels(whole.stops().labels());
    rivalLinks = new float[whole.mostExits() * Fan.WIDTH];
    rivalPenalties = new float[whole.mostExits()];
    rivalExits = new int[whole.mostExits()];
  }

  void read(LaneTable table) {
    toGo = table;
  }

  /** False if the sieve has nothing to say about this subnetwork. */
  boolean sift(Sieve sieve, int part, int ofRow, int usualLanes) {
    Sieve.Links sievable = links[part].sievable();
    return sievable != null && sieve.sift(sievable, ofRow, toGo, links[part].heads(), usualLanes);
  }

  /**
   * Moves to one of a subnetwork's origins.
   *
   * @param rivals a bit for each exit to compare, where a sieve has found them
   */
  void find(int newSubnetwork, int newOrigin, int newRow, int rivals) {
    subnetwork = newSubnetwork;
    origin = newOrigin;
    row = newRow;
    look(links[subnetwork], rivals);
    Lanes.BEST.leastLabels(fan, toGo, 0, labels);
    knowsPenalties = false;
  }

  private void look(ExitLinks own, int rivals) {
    Sieve.Links sievable = own.sievable();
    rivalCount = 0;
    if (sievable == null) {
      fan.over(own.fans(), own.penalties()).at(own.index(row, origin), own.index(row, origin + 1));
      return;
    }
    BoundLanes.Links all = sievable.lanes();
    for (int left = rivals & (int) ((1L << all.exits()) - 1); left != 0; left &= left - 1) {
      int exit = Integer.numberOfTrailingZeros(left);
      int link = (row * all.exits() + exit) * all.origins() + origin;
      Fan.put(
          rivalLinks,
          rivalCount,
          toGo.shape(),
          own.heads()[exit],
          all.arrivals()[link],
          all.labels()[link]);
      rivalExits[rivalCount++] = exit;
    }
    fan.over(rivalLinks, rivalPenalties).at(0, rivalCount);
  }

  int subnetwork() {
    return subnetwork;
  }

  int origin() {
    return origin;
  }

  int row() {
    return row;
  }

  /** Not to be changed. */
  LaneLabels labels() {
    return labels;
  }

  int cell(int lane) {
    return labels.cell(lane);
  }

  /** The lanes that have the cell of this one. */
  int like(int lane) {
    return labels.with(cell(lane));
  }

  /** The lanes without a way. */
  int lost() {
    return labels.with(Cell.NO_ROUTE);
  }

  /** The part of a lane's cost that is not travel time, if it has a way. */
  float penalty(int lane) {
    if (!toGo.hasPenalties()) {
      return 0;
    }
    if (!knowsPenalties) {
      ExitLinks own = links[subnetwork];
      for (int i = 0; i < rivalCount; i++) {
        rivalPenalties[i] =
            own.penalties().length == 0
                ? 0
                : own.penalties()[own.index(row, origin) + rivalExits[i]];
      }
      Arrays.fill(best.costs(), Labels.NO_ROUTE_SECONDS);
      Lanes.BEST.lower(fan, toGo, 0, best, 0);
      knowsPenalties = true;
    }
    return best.penalties()[lane];
  }
}
