package org.fingerpost.central.ddsp;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.fingerpost.central.cells.Labels;
import org.fingerpost.central.cells.Rows;
import org.fingerpost.central.lanes.BoundLanes;
import org.fingerpost.central.lanes.Fan;
import org.fingerpost.central.lanes.LaneLabels;
import org.fingerpost.central.lanes.LaneTable;
import org.fingerpost.central.lanes.Lanes;

/**
 * The destinations of a subnetwork whose entries have the lanes. Every way from outside enters it a
 * last time, so it is a way to an entry, and then a cutset-to-destination link, read at the time of
 * getting there.
 */
final class BehindEntries implements Destinations {
  private final int number;
  private final Subnetwork part;
  private final int firstLane;
  private final int entries;

  private final SampleTimes samples;
  private final Rows rows;
  private final Weights inside;
  private final LaneTable fromEntries;
  private final LaneTable best = LaneTable.ofOneNode();
  private final Fan fan = new Fan();
  private final SliceBounds bounds;
  private final float[] toEntries;
  private final float[] penaltiesToEntries;

  /** The exit to the first entries of the fan, and to all the rest if those share one. */
  private int firstExit;

  private int restExit;

  BehindEntries(
      Decomposition whole,
      int number,
      int firstLane,
      VirtualLinks.To links,
      SampleTimes samples,
      Rows rows) {
    this.number = number;
    this.firstLane = firstLane;
    this.samples = samples;
    this.rows = rows;
    part = whole.subnetworks().get(number);

    entries = part.entries().length;
    inside = links.fromOrigins();
    Weights table = links.fromEntries();
    fromEntries =
        new LaneTable(
            new LaneTable.Shape(table.width(), table.index(1, 0)),
            table.costs(),
            table.penalties(),
            0);
    bounds =
        new SliceBounds(
            fromEntries, entries, part.columns().length, samples.count(), whole.stops().labels());
    toEntries = new float[entries * Fan.WIDTH];
    penaltiesToEntries = new float[entries];
    fan.over(toEntries, penaltiesToEntries);
  }

  @Override
  public int[] columns() {
    return part.columns();
  }

  @Override
  public int lanes() {
    return (int) (((1L << entries) - 1) << firstLane);
  }

  @Override
  public boolean liesIn(int subnetwork) {
    return subnetwork == number;
  }

  /** A vehicle may wait, so a link is there from the first sample until it closes for good. */
  @Override
  public BitSet reachedFrom(int lanes, boolean always) {
    BitSet reached = new BitSet();
    int sample = always ? samples.last() : 0;
    for (int left = lanes; left != 0; left &= left - 1) {
      int entry = Integer.numberOfTrailingZeros(left) - firstLane;
      IntStream.range(0, columns().length)
          .filter(column -> Labels.isWay(fromEntries.cost(entry, sample, column)))
          .forEach(reached::set);
    }
    return reached;
  }

  @Override
  public IntStream nodes() {
    return part.cutsetNodes();
  }

  @Override
  public void reach(int node, int sample, LaneTable toGo) {

    int entry = node - part.firstCutsetNode();
    if (entry >= 0 && entry < entries) {
      toGo.costs()[toGo.shape().index(node, sample) + firstLane + entry] = 0;
    }
  }

  @Override
  public void aim(Ways ways) {
    firstExit = BoundLanes.OPEN;
    restExit = BoundLanes.OPEN;
    int open = lanes() & ~ways.lost();
    int alike = open == 0 ? 0 : open & ways.like(Integer.numberOfTrailingZeros(open));
    int rest = open & ~alike;
    add(ways, rest, add(ways, alike, 0));
    bounds.weigh(fan, Integer.bitCount(alike), Integer.bitCount(open));
    if (alike != 0) {
      firstExit = ways.cell(Integer.numberOfTrailingZeros(alike));
    }
    if (rest != 0 && (rest & ~ways.like(Integer.numberOfTrailingZeros(rest))) == 0) {
      restExit = ways.cell(Integer.numberOfTrailingZeros(rest));
    }
  }

  @Override
  public int settledExit(int slice) {
    if (bounds.firstWin(slice)) {
      return firstExit;
    }
    return bounds.restWin(slice) ? restExit : BoundLanes.OPEN;
  }

  @Override
  public void label(Ways ways, int slice, LaneLabels labels) {
    Lanes.BEST.leastLabels(fan, fromEntries, slice * Lanes.COUNT, labels);
    if (liesIn(ways.subnetwork())) {
      int first = inside.index(ways.row(), ways.origin()) + slice * Lanes.COUNT;
      for (int lane = 0; lane < Lanes.COUNT; lane++) {
        labels.offer(lane, Float.floatToRawIntBits(inside.costs()[first + lane]));
      }
    }
  }

  @Override
  public void time(Ways ways, int slice, float[] seconds) {
    float[] costs = best.costs();
    float[] penalties = best.penalties();
    Arrays.fill(costs, Labels.NO_ROUTE_SECONDS);
    for (int lane = 0; liesIn(ways.subnetwork()) && lane < Lanes.COUNT; lane++) {
      int link = inside.index(ways.row(), ways.origin()) + slice * Lanes.COUNT + lane;
      costs[lane] = inside.costs()[link];
      penalties[lane] = inside.penalty(link);
    }
    Lanes.BEST.lower(fan, fromEntries, slice * Lanes.COUNT, best, 0);
    for (int lane = 0; lane < Lanes.COUNT; lane++) {
      seconds[lane] =
          Labels.isWay(costs[lane]) ? costs[lane] - penalties[lane] : Float.POSITIVE_INFINITY;
    }
  }

  /** Puts the ways to some entries in the fan, from a link on, and returns the link after them. */
  private int add(Ways ways, int lanes, int firstLink) {
    int link = firstLink;
    double time = rows.time(ways.row());
    for (int left = lanes; left != 0; left &= left - 1) {
      int lane = Integer.numberOfTrailingZeros(left);
      float label = Float.intBitsToFloat(ways.labels().label(lane));
      float penalty = ways.penalty(lane);
      float arrival = samples.position(label > penalty ? time + (label - penalty) : time);
      Fan.put(toEntries, link, fromEntries.shape(), lane - firstLane, arrival, label);
      penaltiesToEntries[link++] = penalty;
    }
    return link;
  }
}
