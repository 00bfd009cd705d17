package org.fingerpost.hil.sim;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.fingerpost.central.network.Graph;
import org.fingerpost.central.network.RoadGraph;
import org.fingerpost.onboard.Guidance;
import org.fingerpost.protocol.geo.Polyline;
import org.fingerpost.protocol.geo.Position;
import org.jspecify.annotations.Nullable;

/**
 * How a driver chooses without advice: towards the compass's arrow, or else mostly straight on.
 * What is plainly a dead end is avoided.
 */
final class Instinct {
  private static final double WHIM_DEGREES = 100;
  private static final double WHIM_BY_COMPASS_DEGREES = 20;

  /** One who follows the compass tries another road where the last led back. */
  private static final double DRIVEN_BEFORE_DEGREES = 120;

  private static final double MINOR_ROAD_DEGREES = 40;

  /** Further from the destination than this, a driver keeps to main roads. */
  private static final double FAR_METRES = 600;

  private static final double SEEN_METRES = 150;

  private final RoadGraph roads;
  private final Barriers barriers;
  private final Random random;
  private final Map<Integer, Integer> timesDriven = new HashMap<>();

  Instinct(RoadGraph roads, Barriers barriers, Random random) {
    this.roads = roads;
    this.barriers = barriers;
    this.random = random;
  }

  void drove(int arc) {
    timesDriven.merge(roads.link(arc), 1, Integer::sum);
  }

  /** The arc to take after this one. */
  int after(int arc, double time, Guidance.@Nullable Compass compass) {
    Graph graph = roads.graph();
    int vertex = graph.head(arc);
    int best = graph.firstArc(vertex);
    double least = Double.POSITIVE_INFINITY;
    for (int next = graph.firstArc(vertex); next < graph.endArc(vertex); next++) {
      boolean isBlocked = graph.degree(graph.head(next)) == 0 || barriers.bars(next, time);
      double dislike =
          (compass == null ? turning(arc, next) : astray(next, compass)) + (isBlocked ? 1000 : 0);
      if (dislike < least) {
        least = dislike;
        best = next;
      }
    }
    return best;
  }

  private double turning(int arc, int next) {
    Polyline behind = roads.network().shape(roads.link(arc));
    Polyline ahead = roads.network().shape(roads.link(next));
    return random.nextDouble(WHIM_DEGREES)
        + (behind == null || ahead == null
            ? 0
            : Math.abs(Position.turn(behind.endBearing(), ahead.startBearing())));
  }

  private double astray(int next, Guidance.Compass compass) {
    int link = roads.link(next);
    Polyline ahead = requireNonNull(roads.network().shape(link));
    double bearing = ahead.at(0).bearingTo(ahead.at(Math.min(SEEN_METRES, compass.metres())));
    return Math.abs(Position.turn(compass.bearing(), bearing))
        + random.nextDouble(WHIM_BY_COMPASS_DEGREES)
        + DRIVEN_BEFORE_DEGREES * timesDriven.getOrDefault(link, 0)
        + (compass.metres() > FAR_METRES && !roads.network().link(link).road().main()
            ? MINOR_ROAD_DEGREES
            : 0);
  }
}
