package org.fingerpost.onboard;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.fingerpost.protocol.atlas.Atlas;
import org.fingerpost.protocol.atlas.Roads;
import org.fingerpost.protocol.atlas.UsualTimes;

/**
 * One destination's column of the standing tables: the cost to the door from every way of the
 * atlas. It is Dijkstra's search backwards from the door, which goes only as far as it is asked to.
 * Each way takes its usual time for the moment at which a vehicle that is to arrive at a given time
 * would be on it. It takes about 8 bytes a way.
 */
final class StandingTable {
  static final float NO_ROUTE = Float.POSITIVE_INFINITY;

  private final Roads roads;
  private final UsualTimes times;
  private final int departure;
  private final double tripSeconds;
  private final Map<Integer, Float> delays;
  private final BitSet delayed = new BitSet();

  /** For the door's ways, the share of each that lies before it. */
  private final Map<Integer, Double> shares = new HashMap<>();

  /** From the end of each way. */
  private final float[] cost;

  private final float[] seconds;
  private final BitSet settled = new BitSet();

  /** A binary heap from index 1: a cost's bits, which sort as it does, and then the way. */
  private long[] queue = new long[1024];

  private int queued;

  /**
   * Takes the delays of some ways, which are infinite for closed ones.
   *
   * @param tripSeconds from now to the arrival; 0 for the times of this moment throughout
   */
  StandingTable(
      Atlas atlas, Door door, Map<Integer, Float> delays, Instant now, double tripSeconds) {
    this.delays = delays;
    this.tripSeconds = tripSeconds;
    roads = atlas.roads();
    times = atlas.times();
    departure = times.secondOfWeek(now);
    delays.keySet().forEach(delayed::set);
    cost = new float[roads.ways()];
    seconds = new float[roads.ways()];
    Arrays.fill(cost, NO_ROUTE);
    door.kerbs()
        .forEach(
            (way, kerb) -> {
              int number = roads.way(way.junction(), way.approach());
              shares.put(number, kerb.shareOf(roads.metres(number)));
              offerTurnsOnto(number, costOnto(number), costOnto(number));
            });
  }

  /** From the end of a way. */
  float costFrom(int way) {
    while (!settled.get(way) && queued > 0) {
      int next = (int) takeFirst();
      if (!settled.get(next)) {
        settled.set(next);
        float driving = drivingSeconds(next, seconds[next]);
        offerTurnsOnto(next, cost[next] + driving, seconds[next] + driving);
      }
    }
    return cost[way];
  }

  /** The same without the penalties. */
  float secondsFrom(int way) {
    return costFrom(way) == NO_ROUTE ? NO_ROUTE : seconds[way];
  }

  /**
   * From the beginning of a way, as far as the search has come. That is far enough for the best
   * turn from any way whose cost has been asked for.
   */
  float costOnto(int way) {
    Double share = shares.get(way);
    if (share != null) {
      float whole = drivingSeconds(way, 0);
      return whole == NO_ROUTE ? NO_ROUTE : (float) (share * whole);
    }
    return settled.get(way) ? cost[way] + drivingSeconds(way, seconds[way]) : NO_ROUTE;
  }

  boolean knowsDelayOn(int way) {
    return delayed.get(way);
  }

  private float drivingSeconds(int way, float secondsToGo) {
    float usual = times.seconds(way, departure + Math.max(0, tripSeconds - secondsToGo));
    return delayed.get(way) ? usual + requireNonNull(delays.get(way)) : usual;
  }

  private void offerTurnsOnto(int onto, float costOnto, float secondsOnto) {
    int junction = roads.junctionBefore(onto);
    if (junction == Roads.NONE) {
      return;
    }
    for (int way = roads.firstWay(junction), end = roads.firstWay(junction + 1); way < end; way++) {
      int turn = settled.get(way) ? Roads.NONE : roads.turn(way, onto);
      if (turn != Roads.NONE) {
        float total = costOnto + Moves.standingCost(roads, turn);
        if (total < cost[way]) {
          cost[way] = total;
          seconds[way] = secondsOnto + roads.delaySeconds(turn);
          add((long) Float.floatToRawIntBits(total) << Integer.SIZE | way);
        }
      }
    }
  }

  private void add(long entry) {
    if (++queued == queue.length) {
      queue = Arrays.copyOf(queue, 2 * queued);
    }
    int hole = queued;
    for (; hole > 1 && queue[hole / 2] > entry; hole /= 2) {
      queue[hole] = queue[hole / 2];
    }
    queue[hole] = entry;
  }

  private long takeFirst() {
    long first = queue[1];
    long last = queue[queued--];
    int hole = 1;
    for (int child = 2; child <= queued; child = 2 * hole) {
      child += child < queued && queue[child + 1] < queue[child] ? 1 : 0;
      if (queue[child] >= last) {
        break;
      }
      queue[hole] = queue[child];
      hole = child;
    }
    queue[hole] = last;
    return first;
  }
}
