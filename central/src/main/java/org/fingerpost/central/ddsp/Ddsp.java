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
 * of destinations. Neither kind of job needs another of its kind, so each can run on any thread.
 */
public final class Ddsp implements Engine {
  private final Decomposition decomposition;
  private final Threads threads;
  private volatile boolean remembers;
  private volatile List<VirtualLinks> lastLinks = List.of();

  public Ddsp(Decomposition decomposition, Threads threads) {
    this.decomposition = decomposition;
    this.threads = threads;
  }

  public Decomposition decomposition() {
    return decomposition;
  }

  @Override
  public Cells compute(TravelTimes times, Rows rows) {
    Effort effort = new Effort();
    List<VirtualLinks> last = lastLinks;
    List<VirtualLinks> links =
        threads.map(
            "Virtual links",
            decomposition.subnetworks().size(),
            number -> {
              Subnetwork subnetwork = decomposition.subnetworks().get(number);
              TravelTimes own = times.select(subnetwork.arcs());
              return !last.isEmpty() && last.get(number).holdFor(own, rows)
                  ? last.get(number)
                  : VirtualLinks.compute(subnetwork, own, rows, effort);
            });
    lastLinks = remembers ? links : List.of();
    List<BlockRuns> blocks =
        threads.mapWithScratch(
            "Destinations",
            Block.count(decomposition.stops()),
            () -> blockFiller(links, times, rows, effort));
    return new Cells(decomposition.stops(), rows, blocks, 1, effort);
  }

  /** From now on, a subnetwork whose travel times have not changed keeps its virtual links. */
  @Override
  public void rememberBetweenCycles() {
    remembers = true;
  }

  @Override
  public Optional<Split> split() {
    return Optional.of(
        new Split(
            decomposition.subnetworks().size(),
            decomposition.cutsetNodes(),
            decomposition::subnetworkOf));
  }

  /** Visible for tests: the virtual links that are remembered, by subnetwork. */
  List<VirtualLinks> remembered() {
    return lastLinks;
  }

  private IntFunction<BlockRuns> blockFiller(
      List<VirtualLinks> links, TravelTimes times, Rows rows, Effort effort) {
    SampleTimes samples = new SampleTimes(times, rows);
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
