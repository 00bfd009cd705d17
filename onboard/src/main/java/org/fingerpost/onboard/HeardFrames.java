package org.fingerpost.onboard;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.fingerpost.protocol.frame.Frame;
import org.fingerpost.protocol.frame.Junction;
import org.fingerpost.protocol.geo.Polyline;
import org.fingerpost.protocol.geo.Position;
import org.jspecify.annotations.Nullable;

/**
 * The newest frames of the junctions heard, all of one directory. Its size is bounded: it forgets
 * the junctions that are least likely to be needed.
 */
final class HeardFrames {
  private static final int MOST_JUNCTIONS = 1024;
  private static final int MOST_FRAMES = 2048;
  private static final int MOST_FRAMES_A_JUNCTION = 16;

  /** Beyond so many, frames that would serve only another destination are not worth their room. */
  private static final int MOST_WITH_SPARES = 768;

  /** A junction's frames, newest first, and how far from it its approaches are drawn. */
  private record Heard(List<Frame> frames, @Nullable Position position, double reachMetres) {
    Junction junction() {
      return frames.get(0).junction();
    }
  }

  private final Map<Integer, Heard> byJunction = new LinkedHashMap<>();
  private final Set<Integer> onRoute = new HashSet<>();
  private int frameCount;
  private @Nullable Position vehicle;
  private @Nullable Double heading;

  void vehicleIsAt(Position position, @Nullable Double towards) {
    vehicle = position;
    heading = towards;
  }

  void routeLeadsThrough(int nextJunction, Set<Way> ways) {
    onRoute.clear();
    onRoute.add(nextJunction);
    ways.forEach(way -> onRoute.add(way.junction()));
  }

  /** Of junctions that are given in the order of their hearing, which settles a tie. */
  int leastNeeded(Set<Integer> junctions) {
    int least = junctions.iterator().next();
    double farthest = Double.NEGATIVE_INFINITY;
    for (int junction : junctions) {
      double remoteness = remoteness(junction);
      if (remoteness > farthest) {
        farthest = remoteness;
        least = junction;
      }
    }
    return least;
  }

  /**
   * False if a newer frame already has its columns. One with the wanted column is never crowded
   * out.
   */
  boolean add(Frame frame, int wantedColumn) {
    Heard before = byJunction.get(frame.junction().number());
    List<Frame> frames = new ArrayList<>(before == null ? List.of() : before.frames());
    if (frames.stream()
        .anyMatch(held -> held.cycle().isNewerThan(frame.cycle()) && includes(held, frame))) {
      return false;
    }
    frames.removeIf(held -> includes(frame, held) && !held.cycle().isNewerThan(frame.cycle()));
    int place =
        (int) frames.stream().filter(held -> held.cycle().isNewerThan(frame.cycle())).count();
    frames.add(place, frame);
    if (frames.size() > MOST_FRAMES_A_JUNCTION) {
      Frame wanted = newest(frames, wantedColumn).orElse(null);
      frames.remove(frames.size() - (frames.get(frames.size() - 1).equals(wanted) ? 2 : 1));
    }
    if (frameCount > MOST_WITH_SPARES && newest(frames, wantedColumn).isPresent()) {
      frames.removeIf(held -> !held.hasColumn(wantedColumn));
    } else if (frameCount > MOST_WITH_SPARES && wantedColumn != Door.NO_COLUMN) {
      frames.subList(1, frames.size()).clear();
    }
    double reach =
        frame.junction().approaches().stream()
            .map(Junction.Approach::shape)
            .filter(Objects::nonNull)
            .mapToDouble(Polyline::metres)
            .max()
            .orElse(0);
    byJunction.remove(frame.junction().number());
    byJunction.put(
        frame.junction().number(), new Heard(frames, frame.junction().position(), reach));
    frameCount += frames.size() - (before == null ? 0 : before.frames().size());
    while (byJunction.size() > MOST_JUNCTIONS || frameCount > MOST_FRAMES) {
      frameCount -=
          requireNonNull(byJunction.remove(leastNeeded(byJunction.keySet()))).frames().size();
    }
    return true;
  }

  void clear() {
    byJunction.clear();
    onRoute.clear();
    frameCount = 0;
  }

  /** The newest frame with this column, if it is fresh. */
  Optional<Frame> frame(int junction, int column, Instant now) {
    Heard heard = byJunction.get(junction);
    for (Frame frame : heard == null ? List.<Frame>of() : heard.frames()) {
      if (frame.hasColumn(column) && frame.cycle().covers(now)) {
        return Optional.of(frame);
      }
    }
    return Optional.empty();
  }

  /** A junction's roads stay where they are when its tables expire. */
  @Nullable Junction junction(int number) {
    Heard heard = byJunction.get(number);
    return heard == null ? null : heard.junction();
  }

  /** The junctions whose approaches may pass within a distance of a position. */
  List<Junction> around(Position position, double metres) {
    List<Junction> near = new ArrayList<>();
    double metresPerDegreeEast = Position.metresPerDegreeEast(position.latitude());
    for (Heard heard : byJunction.values()) {
      Position at = heard.position();
      double reach = heard.reachMetres() + metres;
      if (at != null
          && Math.abs(at.metresNorthTo(position)) <= reach
          && Math.abs(Position.turn(at.longitude(), position.longitude())) * metresPerDegreeEast
              <= reach) {
        near.add(heard.junction());
      }
    }
    return near;
  }

  /** About how far the vehicle is from the junction's approaches. What lies behind counts twice. */
  private double remoteness(int junction) {
    Heard heard = byJunction.get(junction);
    if (heard == null) {
      return Double.POSITIVE_INFINITY;
    }
    if (onRoute.contains(junction)) {
      return -1;
    }
    Position at = heard.position();
    if (vehicle == null || at == null) {
      return 0;
    }
    boolean isBehind =
        heading != null && Math.abs(Position.turn(heading, vehicle.bearingTo(at))) > 90;
    return Math.max(0, vehicle.metresTo(at) - heard.reachMetres()) * (isBehind ? 2 : 1);
  }

  private static Optional<Frame> newest(List<Frame> frames, int column) {
    return frames.stream().filter(frame -> frame.hasColumn(column)).findFirst();
  }

  private static boolean includes(Frame outer, Frame inner) {
    return outer.hasColumn(inner.firstColumn())
        && outer.hasColumn(inner.firstColumn() + inner.columns() - 1);
  }
}
