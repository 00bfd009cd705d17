package org.fingerpost.central.ddsp;

import java.util.BitSet;
import org.fingerpost.central.cells.Labels;
import org.fingerpost.central.cells.Section;
import org.fingerpost.central.cells.SectionRow;
import org.fingerpost.central.lanes.BoundLanes;
import org.fingerpost.central.lanes.LaneLabels;
import org.fingerpost.central.lanes.Lanes;
import org.fingerpost.protocol.table.Cell;

/**
 * Step 4 for some of a block's destinations: it turns an origin's {@link Ways} into cells. Where
 * all their lanes begin with one exit, so do all ways to them, and no destination is looked at.
 * Used by one thread.
 */
final class ExitChoice {
  private final Destinations destinations;
  private final Section section;
  private final LaneLabels labels;
  private final int columns;
  private final int usualLanes;
  private final int otherLanes;
  private final int firstUsualLane;
  private final int firstUsualColumn;

  /** By slice, the destinations that any lane ever leads to. */
  private final int[] reached;

  /** Not where a destination is cut off within the horizon, since the time then decides. */
  private final boolean prunes;

  ExitChoice(
      Destinations destinations, int usualOfBlock, Section section, Labels form, boolean mayPrune) {
    this.destinations = destinations;
    this.section = section;
    labels = new LaneLabels(form);
    columns = destinations.columns().length;
    usualLanes = destinations.lanes() & usualOfBlock;
    otherLanes = destinations.lanes() & ~usualOfBlock;
    firstUsualLane = Integer.numberOfTrailingZeros(usualLanes) % Lanes.COUNT;
    BitSet usual = destinations.reachedFrom(usualLanes, false);
    firstUsualColumn = Math.max(0, usual.nextSetBit(0));
    prunes = mayPrune && usual.equals(destinations.reachedFrom(usualLanes, true));
    reached = new int[(columns + Lanes.COUNT - 1) / Lanes.COUNT];
    destinations.reachedFrom(destinations.lanes(), false).stream()
        .forEach(column -> reached[column / Lanes.COUNT] |= 1 << column);
    section.begin(destinations.columns(), usual);
  }

  Section section() {
    return section;
  }

  /** Whether the lanes' common cell is that of the destinations, for a subnetwork's origins. */
  boolean followsLanes(int subnetwork) {
    return prunes && !destinations.liesIn(subnetwork);
  }

  void choose(Ways ways, int stop, SectionRow row) {
    if (followsLanes(ways.subnetwork())
        && (usualLanes & ~ways.like(firstUsualLane)) == 0
        && (otherLanes == 0 || (otherLanes & ~ways.lost()) == 0)) {
      row.setCommon(stop, ways.cell(firstUsualLane));
    } else {
      chooseEach(ways, stop, row);
    }
  }

  /** What the best way to one of the destinations costs. */
  float cost(Ways ways, int column) {
    destinations.aim(ways);
    destinations.label(ways, column / Lanes.COUNT, labels);
    return labels.cost(column % Lanes.COUNT);
  }

  private void chooseEach(Ways ways, int stop, SectionRow row) {
    row.beginMixed(stop);
    destinations.aim(ways);
    boolean trustsBounds = followsLanes(ways.subnetwork());
    for (int slice = 0, first = 0; first < columns; slice++, first += Lanes.COUNT) {
      int all = -1 >>> (Integer.SIZE - Math.min(Lanes.COUNT, columns - first));
      int exit = trustsBounds ? destinations.settledExit(slice) : BoundLanes.OPEN;
      if (exit != BoundLanes.OPEN) {
        row.add(stop, exit, first, Integer.toUnsignedLong(reached[slice]));
        row.add(stop, Cell.NO_ROUTE, first, Integer.toUnsignedLong(all & ~reached[slice]));
        continue;
      }
      destinations.label(ways, slice, labels);

      for (int left = all; left != 0; ) {
        int cell = labels.cell(Integer.numberOfTrailingZeros(left));
        int alike = labels.with(cell) & left;
        row.add(stop, cell, first, Integer.toUnsignedLong(alike));
        left &= ~alike;
      }
    }
    row.simplify(stop, row.cell(stop, firstUsualColumn));
  }
}
