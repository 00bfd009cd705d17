package org.fingerpost.central.ddsp;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.fingerpost.central.cells.LoopCheck;
import org.fingerpost.central.cells.Rows;
import org.fingerpost.central.cells.StepTimings;
import org.fingerpost.central.cells.Threads;
import org.fingerpost.central.forecast.TravelTimes;
import org.fingerpost.central.lanes.LaneTable;

/**
 * The virtual links of all subnetworks in one cycle, which every block's job reads. Any thread may.
 */
final class JoinedLinks {
  /**
   * Tables need a way's time only to read the links behind an entry, which change slowly. So they
   * keep the penalties to go at every fourth sample. The times of trips need them all.
   */
  private static final int THINNING = 2;

  /** Longer spans fetch less, but leave fewer links long. */
  private static final int SPAN = 8;

  private final Decomposition whole;
  private final List<VirtualLinks> links;
  private final TravelTimes timesOfRows;
  private final EntryTimes entryTimes;
  private final SampleTimes samples;
  private final CutsetGraph cutset;

  JoinedLinks(
      Decomposition whole,
      List<VirtualLinks> links,
      TravelTimes timesOfRows,
      EntryTimes entryTimes,
      Threads threads,
      StepTimings timings) {
    this.whole = whole;
    this.links = links;
    this.timesOfRows = timesOfRows;
    this.entryTimes = entryTimes;
    samples = new SampleTimes(entryTimes);
    boolean isBehindEntries = whole.subnetworks().stream().anyMatch(Subnetwork::isBehindEntries);
    boolean keepsPenalties = timesOfRows.hasPenalties() && (whole.isForTrips() || isBehindEntries);
    int thinning = whole.isForTrips() ? 0 : THINNING;
    CutsetGraph.Form form =
        new CutsetGraph.Form(
            samples,
            LaneTable.Shape.byNode(samples.count()),
            SPAN,
            keepsPenalties ? thinning : CutsetGraph.Form.NO_PENALTIES);
    cutset = CutsetGraph.of(whole, links, form, threads, timings);
  }

  Decomposition whole() {
    return whole;
  }

  Rows rows() {
    return entryTimes.rows();
  }

  int sampleOf(int row) {
    return samples.before(rows().time(row));
  }

  CutsetSweep newSweep() {
    return new CutsetSweep(cutset);
  }

  Ways newWays() {
    return new Ways(whole, links);
  }

  LoopCheck newLoopCheck() {
    return new LoopCheck(whole.stops(), timesOfRows, rows());
  }

  /** Sets a sweep and its reader to work on a block, and returns the block's destinations. */
  List<Destinations> begin(int number, CutsetSweep sweep, Ways ways, StepTimings timings) {
    Block block = whole.blocks().get(number);
    IntFunction<VirtualLinks.To> inside =
        part -> links.get(part).toDestinations(whole, part, entryTimes, timings);
    List<Destinations> all = new ArrayList<>();
    int lane = block.columns().length;
    if (lane > 0) {
      all.add(new InLanes(whole, block.columns(), inside));
    }
    for (int part : block.subnetworks()) {
      all.add(new BehindEntries(whole, part, lane, inside.apply(part), samples, rows()));
      lane += whole.subnetworks().get(part).entries().length;
    }
    long start = System.nanoTime();
    ways.read(sweep.begin(all, whole.isForTrips() || block.subnetworks().length > 0));
    sweep.backTo(sampleOf(rows().count() - 1));
    timings.spent("step 2", start);
    return all;
  }
}
