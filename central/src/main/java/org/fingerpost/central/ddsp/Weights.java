package org.fingerpost.central.ddsp;

import java.util.Arrays;
import org.fingerpost.central.cells.Labels;
import org.fingerpost.central.lanes.DepartureLanes;
import org.fingerpost.central.lanes.Front;
import org.fingerpost.central.packing.Packer;
import org.fingerpost.central.packing.Unpacker;
import org.jspecify.annotations.Nullable;

/**
 * The two weights of virtual links, by departure, then origin, then end. The time says which sample
 * to read at a link's end, and the cost is what the link adds to a route.
 *
 * @param width the room for one origin's ends
 * @param seconds the same array as the costs where they do not differ, or are not needed
 * @param costs the time and the penalties, or {@link Labels#NO_ROUTE_SECONDS}. From a stop, they
 *     are {@link Labels} with the first exit.
 */
record Weights(int origins, int width, float[] seconds, float[] costs) {
  static Weights of(int departures, int origins, Ends ends) {
    float[] costs = new float[Math.multiplyExact(departures * origins, ends.width())];
    return new Weights(
        origins, ends.width(), ends.isTimed() ? new float[costs.length] : costs, costs);
  }

  /** Where the links of one origin and departure begin. */
  int index(int departure, int origin) {
    return (departure * origins + origin) * width;
  }

  float penalty(int link) {
    return Labels.isWay(costs[link]) ? costs[link] - seconds[link] : 0;
  }

  /** By link; empty where the times are the costs. */
  float[] penalties() {
    float[] penalties = new float[seconds == costs ? 0 : costs.length];
    for (int link = 0; link < penalties.length; link++) {
      penalties[link] = penalty(link);
    }
    return penalties;
  }

  /** Takes one origin's links from a search. The form is null for links without a first exit. */
  void take(
      LaneSearch search, Departures departures, int origin, int[][] ends, @Nullable Labels form) {
    Front found = search.found();
    float none = form == null ? Labels.NO_ROUTE_SECONDS : Float.intBitsToFloat(form.noRoute());
    for (int end = 0; end < ends.length; end++) {
      int vertex = found.cheapest(ends[end]);
      for (int lane = 0; lane < DepartureLanes.COUNT; lane++) {
        int departure = departures.numbers()[lane];
        if (departure != Departures.NONE) {
          int link = index(departure, origin) + end;
          float cost = found.cost(vertex, lane);
          seconds[link] = found.seconds(vertex, lane);
          costs[link] =
              cost == Labels.NO_ROUTE_SECONDS
                  ? none
                  : form == null
                      ? cost
                      : Float.intBitsToFloat(form.of(cost, found.firstExit(vertex, lane)));
        }
      }
    }
    for (int departure : departures.numbers()) {
      if (departure != Departures.NONE) {
        Arrays.fill(
            costs, index(departure, origin) + ends.length, index(departure, origin + 1), none);
      }
    }
  }

  Packer pack(Packer out) {
    return out.whole(origins)
        .whole(width)
        .floats(costs)
        .floats(seconds == costs ? new float[0] : seconds);
  }

  static Weights unpack(Unpacker in) {
    int origins = in.whole();
    int width = in.whole();
    float[] costs = in.floats();
    float[] seconds = in.floats();
    return new Weights(origins, width, seconds.length == 0 ? costs : seconds, costs);
  }
}
