package org.fingerpost.central.workers;

import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.fingerpost.central.cells.BlockRuns;
import org.fingerpost.central.ddsp.Decomposition;
import org.fingerpost.central.ddsp.Jobs;
import org.fingerpost.central.ddsp.Moments;
import org.fingerpost.central.ddsp.VirtualLinks;
import org.fingerpost.central.forecast.TravelTimes;
import org.fingerpost.central.packing.Unpacker;
import org.jspecify.annotations.Nullable;

/**
 * What a worker keeps unpacked between jobs: the latest network, and the latest cycle. Any thread
 * may call it.
 */
final class Workbench {
  private final Shelf shelf;
  private String network = "";
  private String cycle = "";
  private @Nullable Jobs jobs;
  private Jobs.@Nullable BlockFiller fillers;

  Workbench(Shelf shelf) {
    this.shelf = shelf;
  }

  Shelf shelf() {
    return shelf;
  }

  synchronized Jobs jobs(String ofNetwork, String inCycle) {
    if (!inCycle.equals(cycle)) {
      cycle = inCycle;
      fillers = null;
    }
    if (jobs == null || !ofNetwork.equals(network)) {
      jobs = new Jobs(Decomposition.unpack(shelf.network(ofNetwork)));
      network = ofNetwork;
    }
    return jobs;
  }

  /** Unlike a single filler, the result may be used by many threads at once. */
  synchronized Jobs.BlockFiller fillers(String ofNetwork, String inCycle) {
    Jobs current = jobs(ofNetwork, inCycle);
    if (fillers == null) {
      Unpacker in = shelf.timesOfRows(inCycle);
      Moments moments = Moments.unpack(in);
      TravelTimes times = TravelTimes.unpack(in);
      List<VirtualLinks> links =
          IntStream.range(0, current.subnetworks())
              .mapToObj(
                  number ->
                      VirtualLinks.unpack(
                          current.decomposition().subnetworks().get(number),
                          shelf.links(inCycle, number)))
              .toList();
      fillers = pooled(() -> current.blockFiller(links, times, moments));
    }
    return fillers;
  }

  private static Jobs.BlockFiller pooled(Supplier<Jobs.BlockFiller> another) {
    Queue<Jobs.BlockFiller> idle = new ConcurrentLinkedQueue<>();
    return (number, effort) -> {
      Jobs.BlockFiller filler = Objects.requireNonNullElseGet(idle.poll(), another);
      BlockRuns runs = filler.fill(number, effort);
      idle.add(filler);
      return runs;
    };
  }
}
