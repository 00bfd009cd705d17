package org.fingerpost.central.ddsp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fingerpost.central.cells.BlockRuns;
import org.fingerpost.central.cells.LoopCheck;
import org.fingerpost.central.cells.Section;
import org.fingerpost.central.cells.StepTimings;
import org.fingerpost.central.lanes.BoundLanes;

/**
 * Steps 2 and 4 of a block, in turns. Each row is filled as soon as the sweep has come back to its
 * time, while what it reads is still in the cache. Used by one thread.
 */
final class BlockCells implements Jobs.BlockFiller {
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
    for (int row = links.rows().count() - 1; row >= 0; row--) {
      long start = System.nanoTime();
      sweep.backTo(links.sampleOf(row));
      start = timings.spent("step 2", start);
      for (int part = 0; part < whole.subnetworks().size(); part++) {
        choose(part, row, choices);
      }
      timings.spent("step 4", start);
      for (ExitChoice choice : choices) {
        choice.section().finishRow(row, costs(choice, row), loops, runs, timings);
      }
    }
    long start = System.nanoTime();
    BlockRuns block = runs.build();
    timings.spent(StepTimings.RUN_LENGTHS, start);
    return block;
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

  private void choose(int part, int row, ExitChoice[] choices) {
    Subnetwork subnetwork = whole.subnetworks().get(part);
    int origins = subnetwork.origins().length;
    if (origins == 0) {
      return;
    }
    int firstStop = firstStop(part);
    boolean isSifted =
        prunes && ways.sift(sieve, part, subnetwork.exitCutsetNodes(), row, usualLanes);
    boolean takesSettled = isSifted && setSettled(part, firstStop, origins, choices);

    for (int origin = 0; origin < origins; origin++) {
      if (!takesSettled || sieve.cell(origin) == BoundLanes.OPEN) {

        ways.find(part, origin, row, isSifted ? sieve.rivals(origin) : Ways.ALL_EXITS);
        for (ExitChoice choice : choices) {
          choice.choose(ways, firstStop + origin);
        }
      }
    }
  }

  /** False if the settled cells do not hold for all destinations, as for the subnetwork's own. */
  private boolean setSettled(int part, int firstStop, int origins, ExitChoice[] choices) {
    for (int origin = 0; origin < origins; origin++) {
      settled[origin] = (byte) sieve.cell(origin);
    }
    for (ExitChoice choice : choices) {
      if (!choice.followsLanes(part)) {
        return false;
      }
      choice.section().row().setCommon(firstStop, settled, origins);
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
