package org.fingerpost.central.ddsp;

import java.util.List;
import java.util.stream.IntStream;
import org.fingerpost.central.cells.Rows;

/**
 * Step 3: a subnetwork's node-to-cutset virtual links, and those to its own destinations, from each
 * origin at each row's time, with the exit that they begin with.
 */
final class NodeLinks {
  private NodeLinks() {}

  /** One search serves all the kinds of end, and each gets its own weights. */
  static List<Weights> compute(
      Decomposition whole, Subnetwork part, LaneSearch search, Rows rows, List<Ends> kinds) {
    int[] origins = part.origins();
    List<Weights> links =
        kinds.stream().map(ends -> Weights.of(rows.count(), origins.length, ends)).toList();
    double[] times = IntStream.range(0, rows.count()).mapToDouble(rows::time).toArray();
    for (Departures departures : Departures.of(times, search.times().intervalSeconds())) {
      for (int origin = 0; origin < origins.length; origin++) {
        search.from(origins[origin], departures, whole.isForTrips());
        for (int kind = 0; kind < kinds.size(); kind++) {
          links
              .get(kind)
              .take(search, departures, origin, kinds.get(kind).vertices(), whole.stops().labels());
        }
      }
    }
    return links;
  }
}
