package org.fingerpost.onboard;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import org.fingerpost.protocol.atlas.Atlas;
import org.fingerpost.protocol.frame.Destination;
import org.fingerpost.protocol.frame.Junction;
import org.fingerpost.protocol.geo.Polyline;
import org.fingerpost.protocol.geo.Position;
import org.jspecify.annotations.Nullable;

/** Where a trip ends: beside a stretch of street, or at a junction. */
final class Door {
  static final int NO_COLUMN = -1;

  /** Of a destination that is only a position. */
  static final int NO_JUNCTION = -2;

  /** A door this near to the road's middle line has no side. */
  private static final double ON_THE_ROAD_METRES = 2;

  private static final double SAME_ROAD_METRES = 5;
  private static final double SAME_ROAD_DEGREES = 30;

  /** The point of a way at which to stop. */
  record Kerb(double metresBeforeEnd, Guidance.@Nullable Side side) {
    private static final Kerb AT_THE_END = new Kerb(0, null);

    /** How much of a way of this length lies before it. */
    double shareOf(double metres) {
      return metres <= metresBeforeEnd ? 0 : 1 - metresBeforeEnd / metres;
    }
  }

  private final Destination destination;
  private final int column;
  private final Map<Way, Kerb> kerbs = new HashMap<>();
  private boolean isOnAtlasStretch;

  /** Where the atlas has the road beside it, and which way that runs. */
  private @Nullable Position roadside;

  private double roadBearing;

  /** One that the frames alone lead to, or with {@link #NO_COLUMN} only the compass. */
  Door(Destination destination, int column) {
    this.destination = destination;
    this.column = column;
  }

  Door(Destination destination, int column, Atlas atlas) {
    this(destination, column);
    Atlas.Column ends = atlas.column(column);
    isOnAtlasStretch = ends.isStretch();
    for (int number : ends.ways()) {
      Way way = Way.numbered(number, atlas.roads());
      Polyline shape = requireNonNull(way.at(atlas.junction(way.junction()))).shape();
      kerbs.put(
          way, ends.isStretch() ? beside(shape, atlas.roads().metres(number)) : Kerb.AT_THE_END);
      if (ends.isStretch() && shape != null && destination.position() != null) {
        double along = shape.project(destination.position()).metresAlong();
        roadside = shape.at(along);
        roadBearing = shape.bearingAt(along);
      }
    }
  }

  Destination destination() {
    return destination;
  }

  int column() {
    return column;
  }

  /** On the atlas's ways. */
  Map<Way, Kerb> kerbs() {
    return kerbs;
  }

  /**
   * Where to stop within the last metres of a way, if the trip ends there.
   *
   * @param described its junction, if the frames know that better than any atlas
   */
  @Nullable Kerb within(double metres, Way way, @Nullable Junction described) {
    Kerb kerb = kerbs.get(way);
    if (kerb == null) {
      Junction.Approach approach = way.at(described);
      kerb = isOnAtlasStretch ? onChangedRoad(approach) : byFrames(way, approach, metres);
    }
    return kerb != null && kerb.metresBeforeEnd() <= metres + SAME_ROAD_METRES ? kerb : null;
  }

  private @Nullable Kerb byFrames(Way way, Junction.@Nullable Approach approach, double metres) {
    if (approach != null && approach.columns().contains(column)) {
      return beside(approach.shape(), metres);
    }
    return destination.isReachedAt(way.junction(), way.approach()) ? Kerb.AT_THE_END : null;
  }

  /** Its street may have been split, joined or reversed since the atlas was made. */
  private @Nullable Kerb onChangedRoad(Junction.@Nullable Approach approach) {
    Polyline shape = approach == null ? null : approach.shape();
    if (approach == null || shape == null || roadside == null) {
      return approach != null && approach.columns().contains(column) ? Kerb.AT_THE_END : null;
    }
    Polyline.Projection nearest = shape.project(roadside);
    double degrees = Math.abs(Position.turn(roadBearing, shape.bearingAt(nearest.metresAlong())));
    return nearest.metresOff() <= SAME_ROAD_METRES
            && Math.min(degrees, 180 - degrees) <= SAME_ROAD_DEGREES
        ? beside(shape, shape.metres())
        : null;
  }

  /** Without coordinates, the door is half way. */
  private Kerb beside(@Nullable Polyline shape, double metres) {
    Position position = destination.position();
    if (shape == null || position == null) {
      return new Kerb(metres / 2, null);
    }
    Polyline.Projection nearest = shape.project(position);
    double along = nearest.metresAlong();
    double degrees = Position.turn(shape.bearingAt(along), shape.at(along).bearingTo(position));
    double metresRight = nearest.metresOff() * Math.sin(Math.toRadians(degrees));
    return new Kerb(
        shape.metres() - along,
        Math.abs(metresRight) < ON_THE_ROAD_METRES
            ? null
            : metresRight > 0 ? Guidance.Side.RIGHT : Guidance.Side.LEFT);
  }
}
