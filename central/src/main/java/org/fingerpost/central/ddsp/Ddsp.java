package org.fingerpost.central.ddsp;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.fingerpost.central.cells.Block;
import org.fingerpost.central.cells.BlockRuns;
import org.fingerpost.central.cells.Cells;
import org.fingerpost.central.cells.Effort;
import org.fingerpost.central.cells.Engine;
import org.fingerpost.central.cells.Rows;
import org.fingerpost.central.cells.Threads;
import org.fingerpost.central.forecast.TravelTimes;

/**
 * The default engine. Steps 1 and 3 run for each subnetwork, and then steps 2 and 4 for each block
 * of destinations. Neither kind of job needs another of its kind, so each can run anywhere.
 */
public record Ddsp(Decomposition decomposition, Threads threads) implements Engine {
  /** What steps 1 and 3 find out about one subnetwork. */
  private record VirtualLinks(CutsetLinks fromEntries, NodeLinks fromStops) {}

  /** The subnetwork size that suits most networks, in vertices. */
  public static final int USUAL_SIZE = 128;

  @Override
  public Cells compute(TravelTimes times, Rows rows) {
    Effort effort = new Effort();
    SampleTimes samples = new SampleTimes(times, rows);
    List<Subnetwork> subnetworks = decomposition.subnetworks();
    List<VirtualLinks> links =
        threads.map(
            "Virtual links",
            subnetworks.size(),
            number -> virtualLinks(subnetworks.get(number), times, samples, rows, effort));
    List<BlockRuns> blocks =
        threads.mapWithScratch(
            "Destinations",
            Block.count(decomposition.stops()),
            () -> blockFiller(links, times, samples, rows, effort));
    return new Cells(decomposition.stops(), rows, blocks, 1, effort);
  }

  @Override
  public Optional<Split> split() {
    return Optional.of(
        new Split(
            decomposition.subnetworks().size(),
            decomposition.cutsetNodes(),
            decomposition::subnetworkOf));
  }

  private static VirtualLinks virtualLinks(
      Subnetwork subnetwork, TravelTimes times, SampleTimes samples, Rows rows, Effort effort) {
    long start = System.nanoTime();
    TravelTimes own = times.select(subnetwork.arcs());
    CutsetLinks fromEntries = CutsetLinks.compute(subnetwork, own, samples);
    start = effort.spent("step 1", start);
    NodeLinks fromStops = NodeLinks.compute(subnetwork, own, rows);
    effort.spent("step 3", start);
    return new VirtualLinks(fromEntries, fromStops);
  }

  private IntFunction<BlockRuns> blockFiller(
      List<VirtualLinks> links, TravelTimes times, SampleTimes samples, Rows rows, Effort effort) {
    TimesToGo toGo = new TimesToGo(decomposition.cutsetNodes(), samples);
    CutsetSweep sweep =
        new CutsetSweep(
            links.stream().map(VirtualLinks::fromEntries).toList(),
            samples,
            times.closesForGoodLater(),
            toGo);
    ExitChoice choice = new ExitChoice(decomposition.stops().labels(), toGo);
    Block block = new Block(decomposition.stops());
    return number -> {
      long start = System.nanoTime();
      sweep.sweep(block.begin(number));
      effort.spent("step 2", start);
      for (int row = 0; row < rows.count(); row++) {
        start = System.nanoTime();
        for (VirtualLinks ofSubnetwork : links) {
          choice.choose(ofSubnetwork.fromStops(), row, rows.time(row), block);
        }
        effort.spent("step 4", start);
        block.finishRow(times, rows, effort);
      }
      return block.finish();
    };
  }
}
