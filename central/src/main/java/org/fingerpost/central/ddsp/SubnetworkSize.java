package org.fingerpost.central.ddsp;

import java.util.function.IntFunction;
import org.fingerpost.central.cells.TableShape;
import org.fingerpost.central.lanes.DepartureLanes;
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
  private static final int FIRST = 256;
  private static final int SMALLEST = 64;
  private static final int LARGEST = 512;

  /** Of a cycle with the default rows and horizon. */
  private static final int ROWS = 15;

  private static final int SAMPLES = 112;

  /** These are measured, in nanoseconds. */
  private static final double VERTEX_IN_A_SEARCH = 180;

  private static final double LINK_IN_STEP_TWO = 8;
  private static final double LINK_IN_STEP_FOUR = 4;
  private static final double ORIGIN_IN_STEP_FOUR = 80;

  /** What a visit to a node costs beside its links, counted in links. */
  private static final int NODE_IN_LINKS = 6;

  /** So many cutset nodes add a nanosecond to each link, as step 2 outgrows the cache. */
  private static final double CUTSET_FOR_A_NANOSECOND = 300;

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
    return VERTEX_IN_A_SEARCH
        / DepartureLanes.COUNT
        * parts.subnetworks().stream()
            .mapToDouble(part -> (double) part.searches(SAMPLES, ROWS) * part.graph().vertices())
            .sum();
  }

  private static double laneWork(Decomposition parts) {
    double stepTwo = LINK_IN_STEP_TWO + parts.cutsetNodes() / CUTSET_FOR_A_NANOSECOND;
    return parts.blocks().size()
        * parts.subnetworks().stream()
            .mapToDouble(
                part ->
                    stepTwo * SAMPLES * part.entries().length * (part.exits() + NODE_IN_LINKS)
                        + (LINK_IN_STEP_FOUR * part.exits() + ORIGIN_IN_STEP_FOUR)
                            * ROWS
                            * part.origins().length)
            .sum();
  }
}
