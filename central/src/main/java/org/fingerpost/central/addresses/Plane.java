package org.fingerpost.central.addresses;

import java.util.List;
import org.fingerpost.protocol.geo.Position;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.linearref.LengthIndexedLine;
import org.locationtech.jts.operation.polygonize.Polygonizer;

/** A city as a flat sheet in metres, for JTS to measure on. */
final class Plane {
  private static final GeometryFactory SHAPES = new GeometryFactory();

  private final Position origin;
  private final double metresPerDegreeEast;

  Plane(Position origin) {
    this.origin = origin;
    metresPerDegreeEast = Position.metresPerDegreeEast(origin.latitude());
  }

  static Envelope around(Envelope box, double metres) {
    Envelope wider = box.copy();
    wider.expandBy(metres);
    return wider;
  }

  Coordinate coordinate(Position position) {
    return new Coordinate(
        Position.turn(origin.longitude(), position.longitude()) * metresPerDegreeEast,
        origin.metresNorthTo(position));
  }

  Position position(Coordinate coordinate) {
    return new Position(
        origin.latitude() + coordinate.y / Position.METRES_PER_DEGREE,
        Position.turn(0, origin.longitude() + coordinate.x / metresPerDegreeEast));
  }

  Point point(Position position) {
    return SHAPES.createPoint(coordinate(position));
  }

  Envelope box(List<Position> points) {
    Envelope box = new Envelope();
    points.forEach(point -> box.expandToInclude(coordinate(point)));
    return box;
  }

  /** An area that the edge of the map has cut open is taken as the hull of what is left. */
  Geometry shape(Site site) {
    List<Geometry> lines = site.lines().stream().map(this::line).toList();
    if (lines.size() == 1) {
      return lines.get(0) instanceof LineString line && line.isClosed() && line.getNumPoints() > 3
          ? SHAPES.createPolygon(line.getCoordinates())
          : lines.get(0);
    }
    Polygonizer rings = new Polygonizer(true);
    lines.forEach(rings::add);
    Geometry area = rings.getGeometry();
    return area.isEmpty() ? SHAPES.buildGeometry(lines).convexHull() : area;
  }

  /** A point in the shape, even where that is bent round a yard. */
  Position middle(Geometry shape) {
    return position(
        shape instanceof LineString line
            ? new LengthIndexedLine(line).extractPoint(line.getLength() / 2)
            : shape.getInteriorPoint().getCoordinate());
  }

  private Geometry line(List<Position> points) {
    return points.size() == 1
        ? point(points.get(0))
        : SHAPES.createLineString(points.stream().map(this::coordinate).toArray(Coordinate[]::new));
  }
}
