package org.fingerpost.central.ddsp;

import java.util.stream.IntStream;
import org.fingerpost.central.lanes.Lanes;

/**
 * Where some of a subnetwork's virtual links lead.
 *
 * @param vertices for each end, those that count as reaching it
 * @param width the room that they get in {@link Weights}
 * @param isTimed whether the links' times are needed beside their costs
 */
record Ends(int[][] vertices, int width, boolean isTimed) {
  static Ends exits(Subnetwork part, boolean isTimed) {
    int firstExit = part.graph().vertices() - part.exits();
    return new Ends(
        IntStream.range(0, part.exits())
            .mapToObj(exit -> new int[] {firstExit + exit})
            .toArray(int[][]::new),
        part.exits(),
        isTimed);
  }

  /** Those behind entries are read in slices, and have one more for their {@link SliceBounds}. */
  static Ends destinations(Subnetwork part, boolean isTimed) {
    int count = part.columns().length;
    return new Ends(
        part.targets(),
        part.isBehindEntries() ? count + Math.floorMod(-count, Lanes.COUNT) + Lanes.COUNT : count,
        isTimed);
  }
}
