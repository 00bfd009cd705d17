package org.fingerpost.central.ddsp;

import java.util.function.IntFunction;
import org.fingerpost.central.cells.TableShape;
import org.fingerpost.central.network.RoadGraph;
import org.fingerpost.central.partition.Partition;

/**
 * Chooses how large the subnetworks are. Large ones make the searches of steps 1 and 3 long; small
 * ones make many cutset nodes for step 2. Which weighs more depends on how well the network can be
 * cut and on the number of destinations, so sizes are tried, and the work of each is counted.
 *
 * <p>The count does not depend on the machine or the clock, so neither do the cells.
 */
public final class SubnetworkSize {
  private static final int FIRST = 128;
  private static final int SMALLEST = 64;
  private static final int LARGEST = 512;

  /** Of a cycle with the default rows and horizon. */
  private static final int ROWS = 15;

  private static final int SAMPLES = 110;

  /** Measured, in the time that a search takes for one arc. */
  private static final double LINK_IN_STEP_TWO = 15;

  private static final double LINK_IN_STEP_FOUR = 4;

  /**
   * With more cutset nodes than this, a level of step 2 is out of the cache, and half as slow
   * again.
   */
  private static final int CUTSET_IN_CACHE = 5000;

  private SubnetworkSize() {}

  public static Decomposition best(RoadGraph roads, TableShape stops) {
    IntFunction<Decomposition> ofSize =
        size -> Decomposition.of(roads, stops, Partition.ofSize(roads, size));
    Decomposition best = ofSize.apply(FIRST);
    // Halving the size about halves the searches, and adds half again to the rest.
    boolean smaller = searchWork(best) > laneWork(best);
    for (int size = smaller ? FIRST / 2 : FIRST * 2;
        size >= SMALLEST && size <= LARGEST;
        size = smaller ? size / 2 : size * 2) {
      Decomposition next = ofSize.apply(size);
      if (searchWork(next) + laneWork(next) >= searchWork(best) + laneWork(best)) {
        break;
      }
      best = next;
    }
    return best;
  }

  private static double searchWork(Decomposition parts) {
    return parts.subnetworks().stream()
        .mapToDouble(
            part ->
                ((double) SAMPLES * part.entries().length + ROWS * part.origins().length)
                    * part.arcs().length)
        .sum();
  }

  private static double laneWork(Decomposition parts) {
    int cutset = parts.subnetworks().stream().mapToInt(part -> part.entries().length).sum();
    double stepTwo = LINK_IN_STEP_TWO * (cutset > CUTSET_IN_CACHE ? 1.5 : 1);
    return parts.blocks().size()
        * parts.subnetworks().stream()
            .mapToDouble(
                part ->
                    (stepTwo * SAMPLES * part.entries().length
                            + LINK_IN_STEP_FOUR * ROWS * part.origins().length)
                        * (part.exits() + 3))
            .sum();
  }
}
