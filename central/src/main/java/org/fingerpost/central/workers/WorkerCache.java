package org.fingerpost.central.workers;

import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.fingerpost.central.cells.BlockRuns;
import org.fingerpost.central.cells.StepTimings;
import org.fingerpost.central.cells.Threads;
import org.fingerpost.central.ddsp.Decomposition;
import org.fingerpost.central.ddsp.EntryTimes;
import org.fingerpost.central.ddsp.Jobs;
import org.fingerpost.central.ddsp.VirtualLinks;
import org.fingerpost.central.forecast.TravelTimes;
import org.fingerpost.central.packing.Unpacker;
import org.jspecify.annotations.Nullable;

/**
 * What a worker keeps unpacked between jobs: the latest network, and the latest cycle. Any thread
 * may call it.
 */
final class WorkerCache {
  private final ReplicatedData replicated;
  private String network = "";
  private String cycle = "";
  private @Nullable Jobs jobs;
  private Jobs.@Nullable BlockFiller fillers;

  WorkerCache(ReplicatedData replicated) {
    this.replicated = replicated;
  }

  ReplicatedData shelf() {
    return replicated;
  }

  synchronized Jobs jobs(String ofNetwork, String inCycle) {
    if (!inCycle.equals(cycle)) {
      cycle = inCycle;
      fillers = null;
    }
    if (jobs == null || !ofNetwork.equals(network)) {
      jobs = new Jobs(Decomposition.unpack(replicated.network(ofNetwork)));
      network = ofNetwork;
    }
    return jobs;
  }

  /** Unlike a single filler, the result may be used by many threads at once. */
  synchronized Jobs.BlockFiller fillers(String ofNetwork, String inCycle) {
    Jobs current = jobs(ofNetwork, inCycle);
    if (fillers == null) {
      Unpacker in = replicated.timesOfRows(inCycle);
      EntryTimes entryTimes = EntryTimes.unpack(in);
      TravelTimes times = TravelTimes.unpack(in);
      List<VirtualLinks> links =
          IntStream.range(0, current.subnetworks())
              .mapToObj(number -> VirtualLinks.unpack(replicated.links(inCycle, number)))
              .toList();
      fillers =
          pooled(current.blockFillers(links, times, entryTimes, new Threads(1), new StepTimings()));
    }
    return fillers;
  }

  private static Jobs.BlockFiller pooled(Supplier<Jobs.BlockFiller> another) {
    Queue<Jobs.BlockFiller> idle = new ConcurrentLinkedQueue<>();
    return (number, timings) -> {
      Jobs.BlockFiller filler = Objects.requireNonNullElseGet(idle.poll(), another);
      BlockRuns runs = filler.fill(number, timings);
      idle.add(filler);
      return runs;
    };
  }
}
