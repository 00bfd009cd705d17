package org.fingerpost.onboard;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.fingerpost.protocol.atlas.Atlas;
import org.fingerpost.protocol.frame.Junction;
import org.fingerpost.protocol.geo.Polyline;
import org.fingerpost.protocol.geo.Position;

/** The way of an atlas that passes nearest to a position, among those that traffic can reach. */
record NearestRoad(Way way, Junction.Approach approach, double metresToGo, double metresOff) {
  private static final double FIRST_SEARCH_METRES = 30;

  /** The search widens, since one is usually very near. */
  static Optional<NearestRoad> to(
      Position position, double metres, Atlas atlas, Predicate<Junction.Approach> isWanted) {
    for (double reach = FIRST_SEARCH_METRES; ; reach *= 3) {
      double within = Math.min(reach, metres);
      Optional<NearestRoad> found =
          atlas.grid().around(position, within).stream()
              .flatMap(number -> into(requireNonNull(atlas.junction(number)), position))
              .filter(road -> road.metresOff() <= within && isWanted.test(road.approach()))
              .filter(road -> atlas.roads().isReachable(road.way().in(atlas.roads())))
              .min(Comparator.comparingDouble(NearestRoad::metresOff));
      if (found.isPresent() || reach >= metres) {
        return found;
      }
    }
  }

  private static Stream<NearestRoad> into(Junction junction, Position position) {
    Stream.Builder<NearestRoad> roads = Stream.builder();
    for (int number = 0; number < junction.approaches().size(); number++) {
      Junction.Approach approach = junction.approaches().get(number);
      Polyline shape = approach.shape();
      if (shape != null) {
        Polyline.Projection nearest = shape.project(position);
        roads.add(
            new NearestRoad(
                new Way(junction.number(), number),
                approach,
                shape.metres() - nearest.metresAlong(),
                nearest.metresOff()));
      }
    }
    return roads.build();
  }
}
