package org.fingerpost.central.lanes;

import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.fingerpost.central.cells.Labels;

/**
 * The cost to go from some nodes at some sample times, with a lane for each goal. A value lies at
 * the sum of its node's offset, its sample's, and its lane.
 *
 * <p>It is read on the line between two samples. Where the last way to a goal closes before the
 * second, the first one holds: reading towards "no route" would cut off a whole interval more at
 * every node.
 *
 * @param costs {@link Labels#NO_ROUTE_SECONDS} where there is no way
 * @param seconds the travel times of the same ways, or the costs again if no one needs those
 * @param nodeLength how far apart the nodes' offsets are
 * @param samples the offset of each sample, and then that of the last again
 */
public record LaneTable(float[] costs, float[] seconds, int nodeLength, int[] samples) {
  /** Takes the offset of each sample. */
  public static LaneTable of(
      float[] costs, float[] seconds, int nodeLength, int samples, IntUnaryOperator offset) {
    return new LaneTable(
        costs,
        seconds,
        nodeLength,
        IntStream.rangeClosed(0, samples)
            .map(sample -> Math.min(sample, samples - 1))
            .map(offset)
            .toArray());
  }

  /** Whether it has times of its own. */
  public boolean isTimed() {
    return seconds != costs;
  }

  /** A view that spares the work of keeping the times. */
  public LaneTable untimed() {
    return new LaneTable(costs, costs, nodeLength, samples);
  }

  /** Where a node's lanes begin at a sample. */
  public int index(int node, int sample) {
    return node * nodeLength + samples[sample];
  }
}
