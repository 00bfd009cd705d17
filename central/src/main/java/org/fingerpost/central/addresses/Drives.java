package org.fingerpost.central.addresses;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import org.fingerpost.protocol.geo.Position;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * Follows service roads in from the streets. A car park is often entered from another street than
 * the one that it lies nearest to.
 */
final class Drives {
  /** A point of a service road, where the shortest way to it leaves the street, and its length. */
  record Reached(Position position, Kerbs.Stop turnIn, double metres) {}

  /** A gate is often a back way in that is kept locked, so it counts as a way round this long. */
  private static final double GATE_METRES = 300;

  private static final Comparator<Reached> SHORTEST = Comparator.comparingDouble(Reached::metres);

  private final Plane plane;
  private final Nearby<Reached> index;

  Drives(Survey survey, Kerbs kerbs, Plane plane) {
    this.plane = plane;
    Map<Position, List<Position>> onward = new LinkedHashMap<>();
    for (List<Position> drive : survey.drives()) {
      for (int i = 1; i < drive.size(); i++) {
        onward.computeIfAbsent(drive.get(i - 1), from -> new ArrayList<>(2)).add(drive.get(i));
      }
    }
    Map<Position, Double> barriers = barriers(survey.entrances());
    Queue<Reached> open = new PriorityQueue<>(SHORTEST);
    onward
        .keySet()
        .forEach(
            point -> kerbs.through(point).ifPresent(stop -> open.add(new Reached(point, stop, 0))));
    Map<Position, Reached> settled = new LinkedHashMap<>();
    while (!open.isEmpty() && open.element().metres() <= Kerbs.FARTHEST_METRES) {
      Reached here = open.remove();
      if (settled.putIfAbsent(here.position(), here) == null) {
        for (Position next : onward.getOrDefault(here.position(), List.of())) {
          double metres = here.position().metresTo(next) + barriers.getOrDefault(next, 0.0);
          open.add(new Reached(next, here.turnIn(), here.metres() + metres));
        }
      }
    }
    // A point on the street itself is on neither side of it.
    index =
        new Nearby<>(
            settled.values().stream().filter(point -> point.metres() > 0).toList(),
            point -> new Envelope(plane.coordinate(point.position())));
  }

  private static Map<Position, Double> barriers(List<Entrance> entrances) {
    Map<Position, Double> metres = new HashMap<>();
    for (Entrance entrance : entrances) {
      switch (entrance.kind()) {
        case GATE -> metres.put(entrance.position(), GATE_METRES);
        case SHUT -> metres.put(entrance.position(), Double.POSITIVE_INFINITY);
        default -> {}
      }
    }
    return metres;
  }

  /** Where a driver first comes as near as this to a shape. */
  Optional<Reached> into(Geometry shape, double metres) {
    return index.within(shape.getEnvelopeInternal(), metres).stream()
        .sorted(SHORTEST)
        .filter(point -> shape.isWithinDistance(plane.point(point.position()), metres))
        .findFirst();
  }
}
