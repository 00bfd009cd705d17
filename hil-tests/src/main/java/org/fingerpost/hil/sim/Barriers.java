package org.fingerpost.hil.sim;

import java.util.Optional;
import org.fingerpost.central.forecast.ArcTimes;
import org.fingerpost.central.network.Graph;
import org.fingerpost.central.tables.Layout;

/**
 * Closures as a driver sees them: each is signed at the last junction at which it can be avoided.
 */
record Barriers(Layout layout, ArcTimes truth, int column) {
  private static final int MOST_LINKS_AHEAD = 50;

  /** A closed arc, and when the driver would get there. */
  record Barrier(int arc, double time) {}

  /**
   * The closure on an arc, or on the road without a choice that follows it, short of the
   * destination.
   */
  Optional<Barrier> behind(int first, double start) {
    Graph graph = layout.roads().graph();
    int arc = first;
    double time = start;
    for (int links = 0; links < MOST_LINKS_AHEAD; links++) {
      if (truth.isClosed(arc, time)) {
        return Optional.of(new Barrier(arc, time));
      }
      int vertex = graph.head(arc);
      if (graph.degree(vertex) != 1 || layout.stops().isTarget(vertex, column)) {
        break;
      }
      time += truth.seconds(arc, time);
      arc = graph.firstArc(vertex);
    }
    return Optional.empty();
  }

  boolean bars(int arc, double time) {
    return behind(arc, time).isPresent();
  }
}
