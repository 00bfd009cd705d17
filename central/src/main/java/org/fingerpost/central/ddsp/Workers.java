package org.fingerpost.central.ddsp;

import java.util.List;
import org.fingerpost.central.cells.BlockRuns;
import org.fingerpost.central.cells.Effort;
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
  List<BlockRuns> run(Jobs jobs, TravelTimes times, Moments moments, Effort effort);

  /** The threads of this process. */
  static Workers on(Threads threads) {
    return (jobs, times, moments, effort) -> {
      List<VirtualLinks> links =
          threads.map(
              LINKING,
              jobs.subnetworks(),
              number -> jobs.link(number, jobs.timesOfSubnetwork(number, times), moments, effort));
      TravelTimes timesOfRows = Jobs.timesOfRows(times, moments);
      return threads.mapWithScratch(
          FILLING,
          jobs.blocks(),
          () -> {
            Jobs.BlockFiller filler = jobs.blockFiller(links, timesOfRows, moments);
            return number -> filler.fill(number, effort);
          });
    };
  }
}
