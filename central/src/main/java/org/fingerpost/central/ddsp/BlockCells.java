package org.fingerpost.central.ddsp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fingerpost.central.cells.BlockRuns;
import org.fingerpost.central.cells.LoopCheck;
import org.fingerpost.central.cells.Section;
import org.fingerpost.central.cells.SectionRow;
import org.fingerpost.central.cells.StepTimings;
import org.fingerpost.central.lanes.BoundLanes;

/**
 * Steps 2 and 4 of a block, in turns. Rows are filled as soon as the sweep has come back to their
 * time, several at once, since they read much the same costs to go. Used by one thread.
 */
final class BlockCells implements Jobs.BlockFiller {
  private static final int MOST_ROWS_AT_ONCE = 15;

  /** Over all the sections and rows in hand. Beyond it, their cells crowd the cache instead. */
  private static final int MOST_STOPS_AT_ONCE = 2_000_000;

  private final JoinedLinks links;
  private final Decomposition whole;
  private final boolean prunes;
  private final CutsetSweep sweep;
  private final Ways ways;
  private final Sieve sieve;
  private final LoopCheck loops;
  private final byte[] settled;
  private int usualLanes;

  private final BlockRuns.Builder runs;
  private final List<Section> sections = new ArrayList<>();

  BlockCells(JoinedLinks links, boolean prunes) {
    this.links = links;
    this.prunes = prunes;
    whole = links.whole();
    sweep = links.newSweep();
    ways = links.newWays();
    sieve = new Sieve(whole);
    settled = new byte[whole.stops().count()];
    loops = links.newLoopCheck();
    runs = new BlockRuns.Builder(whole.stops());
  }

  @Override
  public BlockRuns fill(int number, StepTimings timings) {
    ExitChoice[] choices = choices(links.begin(number, sweep, ways, timings));
    int atOnce =
        Math.max(
            1,
            Math.min(
                MOST_ROWS_AT_ONCE,
                MOST_STOPS_AT_ONCE / Math.max(1, choices.length * whole.stops().count())));
    for (int end = links.rows().count(); end > 0; end -= atOnce) {
      fillRows(Math.max(0, end - atOnce), end, choices, timings);
    }
    long start = System.nanoTime();
    BlockRuns block = runs.build();
    timings.spent(StepTimings.RUN_LENGTHS, start);
    return block;
  }

  private void fillRows(int first, int end, ExitChoice[] choices, StepTimings timings) {
    long start = System.nanoTime();
    sweep.backTo(links.sampleOf(first));
    start = timings.spent("step 2", start);
    SectionRow[][] rows = new SectionRow[end][];
    for (int row = end - 1; row >= first; row--) {
      rows[row] =
          Arrays.stream(choices)
              .map(choice -> choice.section().nextRow())
              .toArray(SectionRow[]::new);
    }
    for (int part = 0; part < whole.subnetworks().size(); part++) {
      for (int row = first; row < end; row++) {
        choose(part, row, choices, rows[row]);
      }
    }
    timings.spent("step 4", start);
    for (ExitChoice choice : choices) {
      for (int row = end - 1; row >= first; row--) {
        choice.section().finishRow(row, costs(choice, row), loops, runs, timings);
      }
    }
  }

  private ExitChoice[] choices(List<Destinations> destinations) {
    while (sections.size() < destinations.size()) {
      sections.add(new Section(whole.stops()));
    }
    usualLanes = sweep.usualLanes();
    ExitChoice[] choices = new ExitChoice[destinations.size()];
    Arrays.setAll(
        choices,
        i ->
            new ExitChoice(
                destinations.get(i), usualLanes, sections.get(i), whole.stops().labels(), prunes));
    return choices;
  }

  private void choose(int part, int row, ExitChoice[] choices, SectionRow[] cells) {
    Subnetwork subnetwork = whole.subnetworks().get(part);
    int origins = subnetwork.origins().length;
    if (origins == 0) {
      return;
    }
    int firstStop = firstStop(part);
    boolean isSifted = prunes && ways.sift(sieve, part, row, usualLanes);
    boolean takesSettled = isSifted && setSettled(part, firstStop, origins, choices, cells);

    for (int origin = 0; origin < origins; origin++) {
      if (!takesSettled || sieve.cell(origin) == BoundLanes.OPEN) {

        ways.find(part, origin, row, isSifted ? sieve.rivals(origin) : Ways.ALL_EXITS);
        for (int i = 0; i < choices.length; i++) {
          choices[i].choose(ways, firstStop + origin, cells[i]);
        }
      }
    }
  }

  /** False if the settled cells do not hold for all destinations, as for the subnetwork's own. */
  private boolean setSettled(
      int part, int firstStop, int origins, ExitChoice[] choices, SectionRow[] cells) {
    for (int origin = 0; origin < origins; origin++) {
      settled[origin] = (byte) sieve.cell(origin);
    }
    for (int i = 0; i < choices.length; i++) {
      if (!choices[i].followsLanes(part)) {
        return false;
      }
      cells[i].setCommon(firstStop, settled, origins);
    }
    return true;
  }

  private int firstStop(int part) {
    return whole.stops().stop(whole.subnetworks().get(part).originVertices()[0]);
  }

  private Section.CostToGo costs(ExitChoice choice, int row) {
    return (stop, column) -> {
      int part = whole.subnetworkOf(whole.stops().vertex(stop));
      ways.find(part, stop - firstStop(part), row, Ways.ALL_EXITS);
      return choice.cost(ways, column);
    };
  }
}
