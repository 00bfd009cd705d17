package org.fingerpost.central.ddsp;

import java.util.List;
import java.util.function.Supplier;
import org.fingerpost.central.cells.BlockRuns;
import org.fingerpost.central.cells.StepTimings;
import org.fingerpost.central.cells.Threads;
import org.fingerpost.central.forecast.TravelTimes;

/** Where a cycle's jobs run. The cells are the same wherever that is. */
public interface Workers {
  String LINKING = "Virtual links";
  String FILLING = "Destinations";

  /**
   * Runs the job of every subnetwork, and then that of every block.
   *
   * @throws java.util.concurrent.CancellationException if the calling thread is interrupted
   */
  List<BlockRuns> run(Jobs jobs, TravelTimes times, EntryTimes entryTimes, StepTimings timings);

  /** The threads of this process. */
  static Workers on(Threads threads) {
    return (jobs, times, entryTimes, timings) -> {
      List<VirtualLinks> links = jobs.linkAll(times, entryTimes, threads, timings);
      Supplier<Jobs.BlockFiller> fillers =
          jobs.blockFillers(
              links, Jobs.timesOfRows(times, entryTimes), entryTimes, threads, timings);
      return threads.mapWithScratch(
          FILLING,
          jobs.blocks(),
          () -> {
            Jobs.BlockFiller filler = fillers.get();
            return number -> filler.fill(number, timings);
          });
    };
  }
}
