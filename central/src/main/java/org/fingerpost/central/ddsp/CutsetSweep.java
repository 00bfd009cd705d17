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
  private final CutsetGraph.Form form;
  private final SampleTimes samples;
  private final LaneTable room;
  private final Fan fan = new Fan();
  private final float[] waitingLink = new float[Fan.WIDTH];
  private final Fan waiting = new Fan().over(waitingLink, new float[0]).at(0, 1);
  private final float[] noRoutes = new float[LANES];
  private final float[] noPenalties = new float[LANES];

  /** The nodes, nearest to the goals first, so that most are right at the first visit. */
  private final int[] order;

  private final int[] placeOf;

  /** By place in the order: the nodes whose short links are to be tried again. */
  private final BitSet improved = new BitSet();

  /** None is before this place. */
  private int firstImproved;

  private final BitSet nextToGoals = new BitSet();
  private LaneTable toGo;
  private List<? extends Goals> goals = List.of();
  private int sample;
  private boolean isOutward;

  CutsetSweep(CutsetGraph cutset) {
    this.cutset = cutset;
    form = cutset.form();
    samples = form.samples();
    int length = Math.toIntExact(form.shape().length(cutset.nodes(), samples.count()));
    room =
        new LaneTable(
            form.shape(),
            new float[length],
            new float[form.thinning() < 0 ? 0 : length >> form.thinning()],
            Math.max(0, form.thinning()));
    toGo = room;
    order = new int[cutset.nodes()];
    placeOf = new int[order.length];
    Arrays.fill(noRoutes, Labels.NO_ROUTE_SECONDS);
  }

  /** Solves the last sample, and returns the table that the earlier ones will go in too. */
  LaneTable begin(List<? extends Goals> newGoals, boolean needsPenalties) {
    goals = newGoals;
    toGo = needsPenalties ? room : room.withoutPenalties();
    sample = samples.last();
    Arrays.setAll(order, node -> node);
    Arrays.setAll(placeOf, node -> node);
    nextToGoals.clear();
    goals.stream().flatMapToInt(Goals::nodes).forEach(nextToGoals::set);
    for (int node : order) {
      clear(node, sample);
    }
    improved.or(nextToGoals);
    firstImproved = 0;
    settle(look(), order.length);
    orderByDistance();
    return toGo;
  }

  void backTo(int earlier) {
    while (sample > earlier) {
      if (form.spanStart(sample) == sample) {
        // To and fro, so that a span begins with what the last one left in the cache.
        isOutward = !isOutward;
        for (int groups = cutset.groupEnds().length, i = 0; i < groups; i++) {
          followLongLinks(isOutward ? i : groups - 1 - i, form.spanStart(sample - 1), sample);
        }
      }

      sample--;
      CutsetGraph.Sample links = look();
      int[] starts = links.others().starts();
      for (int place = 0; place < order.length; place++) {
        int node = order[place];
        lower(fan.at(starts[node], starts[node + 1]), node, sample);
        passOn(node, links, place);
        // Before the nodes further out build on what is about to change.
        settle(links, place);
      }
    }
  }

  /** The lanes that most nodes have a way to, at the present sample. */
  int usualLanes() {
    int[] ways = new int[LANES];
    for (int node = 0; node < order.length; node++) {
      for (int lane = 0; lane < LANES; lane++) {
        ways[lane] += Labels.isWay(toGo.cost(node, sample, lane)) ? 1 : 0;
      }
    }
    return IntStream.range(0, LANES)
        .filter(lane -> 2 * ways[lane] > order.length)
        .map(lane -> 1 << lane)
        .sum();
  }

  private CutsetGraph.Sample look() {
    CutsetGraph.Sample links = cutset.bySample().get(sample);
    fan.over(links.others().links(), links.others().penalties());
    return links;
  }

  private void followLongLinks(int group, int firstSample, int endSample) {
    int first = cutset.groupStart(group);
    int end = cutset.groupEnds()[group];
    for (int early = firstSample; early < endSample; early++) {
      CutsetGraph.Fans fans = cutset.bySample().get(early).longLinks();
      fan.over(fans.links(), fans.penalties());
      for (int node = first; node < end; node++) {
        clear(node, early);
        lower(fan.at(fans.starts()[node], fans.starts()[node + 1]), node, early);
      }
    }
  }

  /** Leaves a node with only the goals that it reaches directly. */
  private void clear(int node, int at) {
    int index = form.shape().index(node, at);
    System.arraycopy(noRoutes, 0, toGo.costs(), index, LANES);
    if (keepsPenaltiesAt(at)) {
      System.arraycopy(noPenalties, 0, toGo.penalties(), toGo.penaltyIndex(index), LANES);
    }
    if (nextToGoals.get(node)) {
      for (Goals some : goals) {
        some.reach(node, at, toGo);
      }
    }
  }

  private boolean keepsPenaltiesAt(int at) {
    return toGo.hasPenalties() && form.keepsPenaltiesAt(at);
  }

  /** Passes on every improvement among the nodes up to a place, in rounds from near to far. */
  private void settle(CutsetGraph.Sample links, int lastPlace) {
    while (!improved.isEmpty()) {
      int place = improved.nextSetBit(firstImproved);
      for (firstImproved = order.length; place >= 0; place = improved.nextSetBit(place)) {
        improved.clear(place);
        offerToWait(order[place]);
        passOn(order[place], links, lastPlace);
      }
    }
  }

  /** By FIFO, waiting for the next sample is a way too. It keeps circles from creeping. */
  private void offerToWait(int node) {
    if (sample < samples.last()) {
      Fan.put(
          waitingLink,
          0,
          form.shape(),
          node,
          sample + 1,
          (float) (samples.time(sample + 1) - samples.time(sample)));
      lower(waiting, node, sample);
    }
  }

  /** Tries the short links into a node from the tails up to a place in the order. */
  private void passOn(int node, CutsetGraph.Sample links, int lastPlace) {
    for (int i = links.firstShort()[node]; i < links.firstShort()[node + 1]; i += 2) {
      int tail = links.shortLinks()[i];
      int link = links.shortLinks()[i + 1];
      if (placeOf[tail] <= lastPlace && lower(fan.at(link, link + 1), tail, sample)) {
        improved.set(placeOf[tail]);
        firstImproved = Math.min(firstImproved, placeOf[tail]);
      }
    }
  }

  private boolean lower(Fan links, int node, int at) {
    if (links.isEmpty()) {
      return false;
    }
    int index = form.shape().index(node, at);
    return keepsPenaltiesAt(at)
        ? Lanes.BEST.lower(links, toGo, 0, toGo, index)
        : Lanes.BEST.lower(links, toGo, index);
  }

  /** A group stays together, since its nodes read the same values, which are then in the cache. */
  private void orderByDistance() {
    long[] keys = new long[cutset.groupEnds().length];
    Arrays.setAll(
        keys, group -> (long) Float.floatToRawIntBits(distance(group)) << Integer.SIZE | group);
    Arrays.sort(keys);
    int place = 0;
    for (long key : keys) {
      for (int node = cutset.groupStart((int) key); node < cutset.groupEnds()[(int) key]; node++) {
        placeOf[node] = place;
        order[place++] = node;
      }
    }
  }

  /** The mean time to the goals that can be reached, or their cost where no penalties are kept. */
  private float distance(int group) {
    double sum = 0;
    int count = 0;
    for (int node = cutset.groupStart(group); node < cutset.groupEnds()[group]; node++) {
      int index = form.shape().index(node, sample);
      for (int lane = 0; lane < LANES; lane++) {
        float cost = toGo.costs()[index + lane];
        if (Labels.isWay(cost)) {
          sum +=
              toGo.hasPenalties() ? cost - toGo.penalties()[toGo.penaltyIndex(index) + lane] : cost;
          count++;
        }
      }
    }
    return count == 0 ? Labels.NO_ROUTE_SECONDS : (float) Math.max(0, sum / count);
  }
}
