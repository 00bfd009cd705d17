package org.fingerpost.central.ddsp;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.fingerpost.central.cells.Labels;
import org.fingerpost.central.lanes.LaneLabels;
import org.fingerpost.central.lanes.LaneTable;

/** The destinations that have a lane each, from the block's first. */
final class InLanes implements Destinations {
  /** One destination: its subnetwork, which of that one's it is, and the links to them. */
  private record Goal(int subnetwork, Subnetwork part, int end, VirtualLinks.To links) {}

  private final int[] columns;
  private final Goal[] goals;
  private final BitSet subnetworks = new BitSet();

  InLanes(Decomposition whole, int[] columns, IntFunction<VirtualLinks.To> links) {
    this.columns = columns;

    goals = new Goal[columns.length];
    for (int lane = 0; lane < goals.length; lane++) {
      int number = whole.subnetworkOfColumn(columns[lane]);
      Subnetwork part = whole.subnetworks().get(number);
      goals[lane] =
          new Goal(
              number,
              part,
              Arrays.binarySearch(part.columns(), columns[lane]),
              links.apply(number));
      subnetworks.set(number);
    }
  }

  @Override
  public int[] columns() {
    return columns;
  }

  @Override
  public int lanes() {
    return -1 >>> (Integer.SIZE - columns.length);
  }

  @Override
  public boolean liesIn(int subnetwork) {
    return subnetworks.get(subnetwork);
  }

  @Override
  public BitSet reachedFrom(int lanes, boolean always) {
    return BitSet.valueOf(new long[] {Integer.toUnsignedLong(lanes)});
  }

  @Override
  public IntStream nodes() {
    return Arrays.stream(goals).map(Goal::part).flatMapToInt(Subnetwork::cutsetNodes);
  }

  @Override
  public void reach(int node, int sample, LaneTable toGo) {

    for (int lane = 0; lane < goals.length; lane++) {
      Weights links = goals[lane].links().fromEntries();
      int entry = node - goals[lane].part().firstCutsetNode();
      if (entry >= 0 && entry < links.origins()) {
        int link = links.index(sample, entry) + goals[lane].end();
        int index = toGo.shape().index(node, sample);
        toGo.costs()[index + lane] = links.costs()[link];
        if (toGo.hasPenalties()) {
          toGo.penalties()[toGo.penaltyIndex(index) + lane] = links.penalty(link);
        }
      }
    }
  }

  @Override
  public void label(Ways ways, int slice, LaneLabels labels) {
    labels.copy(ways.labels());
    for (int lane = 0; liesIn(ways.subnetwork()) && lane < goals.length; lane++) {
      if (goals[lane].subnetwork() == ways.subnetwork()) {
        float inside = goals[lane].links().fromOrigins().costs()[linkInside(ways, lane)];
        labels.offer(lane, Float.floatToRawIntBits(inside));
      }
    }
  }

  @Override
  public void time(Ways ways, int slice, float[] seconds) {
    for (int lane = 0; lane < goals.length; lane++) {
      float cost = ways.labels().cost(lane);
      Weights inside = goals[lane].links().fromOrigins();
      if (goals[lane].subnetwork() == ways.subnetwork()
          && inside.costs()[linkInside(ways, lane)] < cost
          && Labels.isWay(inside.costs()[linkInside(ways, lane)])) {
        seconds[lane] = inside.seconds()[linkInside(ways, lane)];
      } else {
        seconds[lane] = Labels.isWay(cost) ? cost - ways.penalty(lane) : Float.POSITIVE_INFINITY;
      }
    }
  }

  private int linkInside(Ways ways, int lane) {
    return goals[lane].links().fromOrigins().index(ways.row(), ways.origin()) + goals[lane].end();
  }
}
