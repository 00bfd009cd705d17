package org.fingerpost.central.ddsp;

import static java.util.Objects.requireNonNull;
import java.util.Arrays;
import java.util.List;
import org.fingerpost.central.cells.Labels;
import org.fingerpost.central.lanes.Fan;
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

  private final Labels form;

  private final ExitLinks[] links;
  private final Fan all = new Fan();
  private final Fan rivalsOnly;
  private Fan fan = all;
  private final int[] labels = new int[Lanes.COUNT];
  private final LaneTable best = LaneTable.ofOneNode();
  private LaneTable toGo = best;
  private int subnetwork;
  private int origin;
  private int row;
  private boolean knowsPenalties;

  /** The lanes that have the cell last asked about, and those without a way. */
  private int alike;

  private int lost;
  private boolean knowsLost;

  Ways(Decomposition whole, List<VirtualLinks> links) {
    this.links = links.stream().map(VirtualLinks::fromOrigins).toArray(ExitLinks[]::new);
    form = whole.stops().labels();
    rivalsOnly = new Fan().over(new float[whole.mostExits() * Fan.WIDTH], new float[whole.mostExits()]);
  }

  void read(LaneTable table) {
    toGo = table;
  }

  /** False if the sieve has nothing to say about this subnetwork. */
  boolean sift(Sieve sieve, int part, int[] exits, int ofRow, int usualLanes) {
    Sieve.Links sievable = links[part].sievable();
    return sievable != null && sieve.sift(sievable, ofRow, toGo, exits, usualLanes);
  }

  /**
   * Moves to one of a subnetwork's origins.
   *
   * @param rivals a bit for each exit to compare, modulo 32
   */
  void find(int newSubnetwork, int newOrigin, int newRow, int rivals) {
    subnetwork = newSubnetwork;
    origin = newOrigin;
    row = newRow;
    look(links[subnetwork], rivals);
    Lanes.BEST.leastLabels(fan, toGo, 0, form, labels);
    knowsPenalties = false;
    knowsLost = false;
    alike = 0;
  }

  private void look(ExitLinks own, int rivals) {
    int first = own.index(row, origin);
    all.over(own.fans(), own.penalties()).at(first, first + own.exits());
    fan = rivals == ALL_EXITS ? all : rivalsOnly.at(0, 0);
    for (int left = rivals == ALL_EXITS ? 0 : rivals; left != 0; left &= left - 1) {
      for (int exit = Integer.numberOfTrailingZeros(left); exit < own.exits(); exit += Integer.SIZE) {
        rivalsOnly.add(all, first + exit);
      }
    }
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

  /** By lane. Not to be changed. */
  int[] labels() {
    return labels;
  }

  int cell(int lane) {
    return form.cell(labels[lane]);
  }

  /** The lanes that have the cell of this one. */
  int like(int lane) {
    if ((alike >>> lane & 1) == 0) {
      alike = Lanes.BEST.withCell(labels, form, cell(lane));
    }
    return alike;
  }

  /** Whether none of these lanes has a way. */
  boolean areLost(int lanes) {
    if (lanes != 0 && !knowsLost) {
      lost = Lanes.BEST.withCell(labels, form, Cell.NO_ROUTE);
      knowsLost = true;
    }
    return (lanes & ~lost) == 0;
  }

  /** The part of a lane's cost that is not travel time, if it has a way. */
  float penalty(int lane) {
    if (!toGo.hasPenalties()) {
      return 0;
    }
    if (!knowsPenalties) {
      Arrays.fill(best.costs(), Labels.NO_ROUTE_SECONDS);
      Lanes.BEST.lower(fan, toGo, 0, best, 0);
      knowsPenalties = true;
    }
    return best.penalties()[lane];
  }
}
