package org.fingerpost.central.ddsp;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.fingerpost.central.cells.Labels;
import org.fingerpost.central.lanes.Fan;
import org.fingerpost.central.lanes.LaneTable;
import org.fingerpost.central.lanes.Lanes;

/**
 * Step 2: the cost to go from every cutset node to a block of goals, from the last sample back to
 * the first. Used by one thread.
 *
 * <p>The long links of a {@link CutsetGraph span} read only samples that are finished. They come
 * first, group by group, so that what they read is fetched once for the whole span. The others
 * follow sample by sample. A short link reads the sample being computed, so it is tried again
 * whenever its head has improved. At the last sample all are short, and the problem is static.
 */
final class CutsetSweep {
  private static final int LANES = Lanes.COUNT;

  /** Where ways end. */
  interface Goals {
    /** The nodes from which a goal is reached directly. */
    IntStream nodes();

    /** Sets the lanes of the goals that a node reaches directly. */
    void reach(int node, int sample, LaneTable toGo);
  }

  private final CutsetGraph cutset;
  private final SampleTimes samples;
  private final LaneTable room;
  private final Fan fan = new Fan();
  private final Fan waiting = new Fan();
  private final int[] waitingLink = new int[Fan.width(true)];

  /** The nodes, nearest to the goals first, so that most are right at the first visit. */
  private final int[] order;

  private final int[] placeOf;

  /** By place in the order: the nodes whose short links are to be tried again. */
  private final BitSet improved = new BitSet();

  private final BitSet nextToGoals = new BitSet();
  private LaneTable toGo;
  private List<? extends Goals> goals = List.of();
  private int sample;

  /**
   * Only the samples that can still be read are kept.
   *
   * @param reach how many samples on from the present one the caller may read
   */
  CutsetSweep(CutsetGraph cutset, SampleTimes samples, int reach, boolean isTimed) {
    this.cutset = cutset;
    this.samples = samples;
    // An odd length spreads the nodes over the cache.
    int kept =
        Math.min(samples.count(), Math.max(reach, cutset.reach() + 1) + CutsetGraph.SPAN) | 1;
    float[] costs = new float[Math.multiplyExact(cutset.nodes(), kept * LANES)];
    room =
        LaneTable.of(
            costs,
            isTimed ? new float[costs.length] : costs,
            kept * LANES,
            samples.count(),
            any -> any % kept * LANES);
    toGo = room;
    order = new int[cutset.nodes()];
    placeOf = new int[order.length];
    waiting.over(waitingLink, waitingLink.length).at(0, waitingLink.length);
  }

  /** Solves the last sample. */
  LaneTable begin(List<? extends Goals> newGoals, boolean needsTimes) {
    goals = newGoals;
    toGo = needsTimes ? room : room.untimed();
    sample = samples.last();
    Arrays.setAll(order, node -> node);
    Arrays.setAll(placeOf, node -> node);
    nextToGoals.clear();
    goals.stream().flatMapToInt(Goals::nodes).forEach(nextToGoals::set);
    for (int node : order) {
      clear(node, sample);
    }
    improved.or(nextToGoals);
    settle(look());
    orderByDistance();
    return toGo;
  }

  void backTo(int earlier) {
    while (sample > earlier) {
      if (CutsetGraph.spanStart(sample, samples) == sample) {
        for (int group = 0; group < cutset.groupEnds().length; group++) {
          followLongLinks(group, CutsetGraph.spanStart(sample - 1, samples), sample);
        }
      }
      sample--;
      CutsetGraph.Sample links = look();
      int[] starts = links.others().starts();
      for (int place = 0; place < order.length; place++) {
        int node = order[place];

        lower(fan.at(starts[node], starts[node + 1]), node, sample);
        passOn(node, links, place);
      }
      settle(links);
    }
  }

  /** The lanes that most nodes have a way to, at the present sample. */
  int usualLanes() {
    int[] ways = new int[LANES];
    for (int node = 0; node < order.length; node++) {
      for (int lane = 0; lane < LANES; lane++) {
        ways[lane] += Labels.isWay(toGo.costs()[toGo.index(node, sample) + lane]) ? 1 : 0;
      }
    }
    return IntStream.range(0, LANES)
        .filter(lane -> 2 * ways[lane] > order.length)
        .map(lane -> 1 << lane)
        .sum();
  }

  private CutsetGraph.Sample look() {
    CutsetGraph.Sample links = cutset.bySample().get(sample);
    fan.over(links.others().links(), cutset.width());
    return links;
  }

  private void followLongLinks(int group, int firstSample, int endSample) {
    int first = cutset.groupStart(group);
    int end = cutset.groupEnds()[group];
    for (int early = firstSample; early < endSample; early++) {
      CutsetGraph.Fans fans = cutset.bySample().get(early).longLinks();
      fan.over(fans.links(), cutset.width());
      for (int node = first; node < end; node++) {
        clear(node, early);

        lower(fan.at(fans.starts()[node], fans.starts()[node + 1]), node, early);
      }
    }
  }

  /** Leaves a node with only the goals that it reaches directly. */
  private void clear(int node, int at) {
    System.arraycopy(NOWHERE, 0, toGo.costs(), toGo.index(node, at), LANES);
    if (nextToGoals.get(node)) {
      for (Goals some : goals) {
        some.reach(node, at, toGo);
      }
    }
  }

  private static final float[] NOWHERE = new float[LANES];

  static {
    Arrays.fill(NOWHERE, Labels.NO_ROUTE_SECONDS);
  }

  private void settle(CutsetGraph.Sample links) {
    for (int place = improved.nextSetBit(0); place >= 0; ) {
      improved.clear(place);

      offerToWait(order[place]);
      passOn(order[place], links, order.length);
      place = improved.nextSetBit(place);
      place = place >= 0 ? place : improved.nextSetBit(0);
    }
  }

  /** By FIFO, waiting for the next sample is a way too. It keeps circles from creeping. */
  private void offerToWait(int node) {
    if (sample < samples.last()) {
      float seconds = (float) (samples.time(sample + 1) - samples.time(sample));
      Fan.put(waitingLink, 0, waitingLink.length, node, sample + 1, seconds, seconds);
      lower(waiting, node, sample);
    }
  }

  /** Tries the short links into a node from the tails up to a place in the order. */
  private void passOn(int node, CutsetGraph.Sample links, int lastPlace) {
    for (int i = links.firstShort()[node]; i < links.firstShort()[node + 1]; i += 2) {
      int tail = links.shortLinks()[i];
      int link = links.shortLinks()[i + 1];
      if (placeOf[tail] <= lastPlace && lower(fan.at(link, link + cutset.width()), tail, sample)) {
        improved.set(placeOf[tail]);
      }
    }
  }

  private boolean lower(Fan links, int node, int at) {
    if (links.isEmpty()) {
      return false;
    }
    return toGo.isTimed()
        ? Lanes.BEST.lower(links, toGo, 0, toGo.costs(), toGo.seconds(), toGo.index(node, at))
        : Lanes.BEST.lower(links, toGo, toGo.index(node, at));
  }

  /** A group stays together, since its nodes read the same values, which are then in the cache. */
  private void orderByDistance() {
    long[] keys = new long[cutset.groupEnds().length];
    Arrays.setAll(
        keys, group -> (long) Float.floatToRawIntBits(meanSeconds(group)) << Integer.SIZE | group);
    Arrays.sort(keys);
    int place = 0;
    for (long key : keys) {
      for (int node = cutset.groupStart((int) key); node < cutset.groupEnds()[(int) key]; node++) {
        placeOf[node] = place;
        order[place++] = node;
      }
    }
  }

  /** Over the goals that can be reached. */
  private float meanSeconds(int group) {
    double sum = 0;
    int count = 0;
    for (int node = cutset.groupStart(group); node < cutset.groupEnds()[group]; node++) {
      for (int at = toGo.index(node, sample), end = at + LANES; at < end; at++) {
        sum += Labels.isWay(toGo.costs()[at]) ? toGo.seconds()[at] : 0;
        count += Labels.isWay(toGo.costs()[at]) ? 1 : 0;
      }
    }
    return count == 0 ? Labels.NO_ROUTE_SECONDS : (float) (sum / count);
  }
}
