package org.fingerpost.central.ddsp;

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
  private final Fan fan = new Fan();
  private final int[] rivalLinks;
  private final int[] labels = new int[Lanes.COUNT];
  private final float[] costs = new float[Lanes.COUNT];
  private final float[] seconds = new float[Lanes.COUNT];
  private LaneTable toGo = new LaneTable(costs, costs, 0, new int[0]);
  private int subnetwork;
  private int origin;
  private int row;
  private boolean knowsSeconds;

  /** The lanes that have the cell last asked about, and those without a way. */
  private int alike;

  private int lost;
  private boolean knowsLost;

  Ways(Decomposition whole, List<VirtualLinks> links) {
    this.links = links.stream().map(VirtualLinks::fromOrigins).toArray(ExitLinks[]::new);
    form = whole.stops().labels();
    rivalLinks = new int[whole.mostExits() * Fan.width(true)];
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
    knowsSeconds = false;
    knowsLost = false;
    alike = 0;
  }

  private void look(ExitLinks own, int rivals) {
    int first = own.index(row, origin);
    if (rivals == ALL_EXITS) {
      fan.over(own.fans(), own.width()).at(first, first + own.exits() * own.width());
      return;
    }
    int end = 0;
    for (int left = rivals; left != 0; left &= left - 1) {
      for (int exit = Integer.numberOfTrailingZeros(left);
          exit < own.exits();
          exit += Integer.SIZE) {
        end = Fan.copy(own.fans(), first + exit * own.width(), own.width(), rivalLinks, end);
      }
    }
    fan.over(rivalLinks, own.width()).at(0, end);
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

  /** The travel time of a lane's way, if it has one. */
  float seconds(int lane) {
    if (!toGo.isTimed()) {
      return form.seconds(labels[lane]);
    }
    if (!knowsSeconds) {
      Arrays.fill(costs, Labels.NO_ROUTE_SECONDS);
      Lanes.BEST.lower(fan, toGo, 0, costs, seconds, 0);
      knowsSeconds = true;
    }
    return seconds[lane];
  }
}
