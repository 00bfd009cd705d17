package org.fingerpost.central.ddsp;

import static java.util.Objects.requireNonNull;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.fingerpost.central.cells.Labels;
import org.fingerpost.central.cells.Rows;
import org.fingerpost.central.lanes.Fan;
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
  private final Labels form;
  private final SampleTimes samples;
  private final Rows rows;
  private final Weights inside;
  private final LaneTable fromEntries;
  private final LaneTable best = LaneTable.ofOneNode();
  private final Fan fan = new Fan();
  private final float[] toEntries;
  private final float[] penaltiesToEntries;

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
    form = whole.stops().labels();
    entries = part.entries().length;
    inside = links.fromOrigins();
    Weights table = links.fromEntries();
    fromEntries =
        new LaneTable(new LaneTable.Shape(table.width(), table.index(1, 0)), table.costs(), table.penalties(), 0);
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
    return (int) ((1L << entries) - 1 << firstLane);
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
  public void label(Ways ways, int slice, int[] labels) {
    Lanes.BEST.leastLabels(toEntries(ways, slice), fromEntries, slice * Lanes.COUNT, form, labels);
    if (liesIn(ways.subnetwork())) {
      int first = inside.index(ways.row(), ways.origin()) + slice * Lanes.COUNT;
      for (int lane = 0; lane < Lanes.COUNT; lane++) {
        labels[lane] =
            Math.min(labels[lane], Float.floatToRawIntBits(inside.costs()[first + lane]));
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
    Lanes.BEST.lower(toEntries(ways, slice), fromEntries, slice * Lanes.COUNT, best, 0);
    for (int lane = 0; lane < Lanes.COUNT; lane++) {
      seconds[lane] = Labels.isWay(costs[lane]) ? costs[lane] - penalties[lane] : Float.POSITIVE_INFINITY;
    }
  }

  /** The slices of one origin come in order, and share the ways to the entries. */
  private Fan toEntries(Ways ways, int slice) {
    if (slice == 0) {
      int end = 0;
      for (int entry = 0; entry < entries; entry++) {
        float label = Float.intBitsToFloat(ways.labels()[firstLane + entry]);
        if (Labels.isWay(label)) {
          float penalty = ways.penalty(firstLane + entry);
          float arrival = samples.position(rows.time(ways.row()) + (label > penalty ? label - penalty : 0));
          Fan.put(toEntries, end, fromEntries.shape(), entry, arrival, label);
          penaltiesToEntries[end++] = penalty;
        }
      }
      fan.at(0, end);
    }
    return fan;
  }
}
