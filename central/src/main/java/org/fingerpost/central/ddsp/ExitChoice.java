package org.fingerpost.central.ddsp;

import java.util.BitSet;
import org.fingerpost.central.cells.Labels;
import org.fingerpost.central.cells.Section;
import org.fingerpost.central.cells.SectionRow;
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
  private final Labels form;
  private final int[] labels = new int[Lanes.COUNT];
  private final int columns;
  private final int usualLanes;
  private final int otherLanes;
  private final int firstUsualLane;
  private final int firstUsualColumn;

  /** Not where a destination is cut off within the horizon, since the time then decides. */
  private final boolean prunes;

  ExitChoice(
      Destinations destinations, int usualOfBlock, Section section, Labels form, boolean mayPrune) {
    this.destinations = destinations;
    this.section = section;
    this.form = form;
    columns = destinations.columns().length;
    usualLanes = destinations.lanes() & usualOfBlock;
    otherLanes = destinations.lanes() & ~usualOfBlock;
    firstUsualLane = Integer.numberOfTrailingZeros(usualLanes) % Lanes.COUNT;
    BitSet usual = destinations.reachedFrom(usualLanes, false);
    firstUsualColumn = Math.max(0, usual.nextSetBit(0));
    prunes = mayPrune && usual.equals(destinations.reachedFrom(usualLanes, true));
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
        && ways.areLost(otherLanes)) {
      row.setCommon(stop, ways.cell(firstUsualLane));
    } else {
      chooseEach(ways, stop, row);
    }
  }

  /** What the best way to one of the destinations costs. */
  float cost(Ways ways, int column) {
    for (int slice = 0; slice <= column / Lanes.COUNT; slice++) {
      destinations.label(ways, slice, labels);
    }
    return form.seconds(labels[column % Lanes.COUNT]);
  }

  private void chooseEach(Ways ways, int stop, SectionRow row) {
    row.beginMixed(stop);
    int likely = Cell.NO_ROUTE;
    for (int first = 0; first < columns; first += Lanes.COUNT) {
      destinations.label(ways, first / Lanes.COUNT, labels);
      int left = -1 >>> (Integer.SIZE - Math.min(Lanes.COUNT, columns - first));
      while (left != 0) {
        int cell = form.cell(labels[Integer.numberOfTrailingZeros(left)]);
        int alike = Lanes.BEST.withCell(labels, form, cell) & left;
        row.add(stop, cell, first, Integer.toUnsignedLong(alike));
        left &= ~alike;
      }
      if (firstUsualColumn / Lanes.COUNT == first / Lanes.COUNT) {
        likely = form.cell(labels[firstUsualColumn % Lanes.COUNT]);
      }
    }
    row.simplify(stop, likely);
  }
}
