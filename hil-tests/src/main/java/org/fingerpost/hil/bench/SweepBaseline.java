package org.fingerpost.hil.bench;

import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.fingerpost.central.cells.Rows;
import org.fingerpost.central.cells.TableShape;
import org.fingerpost.central.ddsp.VertexSweep;
import org.fingerpost.central.forecast.TravelTimes;

/**
 * How long a {@link VertexSweep} takes to fill the same table on one thread. It is timed on blocks
 * of columns spread evenly over them all, and scaled up.
 */
public final class SweepBaseline {
  private static final int MOST_BLOCKS = 8;
  private static final int FEWEST_BLOCKS = 2;
  private static final double ENOUGH_SECONDS = 10;

  private SweepBaseline() {}

  /** Empty if the heap has no room for it. */
  public static OptionalDouble seconds(TableShape stops, TravelTimes times, Rows rows) {
    // The young generation, a third of the heap, takes no array of that size.
    if (VertexSweep.bytes(stops.graph(), times, rows) > Runtime.getRuntime().maxMemory() / 2) {
      return OptionalDouble.empty();
    }
    long began = System.nanoTime();
    VertexSweep sweep = new VertexSweep(stops, times, rows);
    double setUp = (System.nanoTime() - began) / 1e9;
    double warmUp = time(sweep, sweep.blocks() / 2);
    int sample =
        Math.min(
            sweep.blocks(),
            (int) Math.max(FEWEST_BLOCKS, Math.min(MOST_BLOCKS, ENOUGH_SECONDS / warmUp)));
    double mean =
        IntStream.range(0, sample)
            .mapToDouble(i -> time(sweep, (int) ((i + 0.5) * sweep.blocks() / sample)))
            .average()
            .orElse(0);
    return OptionalDouble.of(setUp + mean * sweep.blocks());
  }

  private static double time(VertexSweep sweep, int block) {
    long began = System.nanoTime();
    sweep.fill(block, (row, vertex, labels) -> {});
    return (System.nanoTime() - began) / 1e9;
  }
}
