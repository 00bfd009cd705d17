package org.fingerpost.central.formats.geo;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.fingerpost.central.network.Findings;
import org.fingerpost.protocol.geo.Position;
import org.fingerpost.protocol.io.PlainText;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;

/** Turns a file's x and y into a position. Used by one thread. */
public interface Projection {
  Projection DEGREES = (x, y) -> Position.isValid(y, x) ? new Position(y, x) : null;

  /** Metres on a plane that is nowhere in particular, laid out from latitude and longitude 0. */
  Projection PLANE =
      (x, y) -> DEGREES.toPosition(x / Position.METRES_PER_DEGREE, y / Position.METRES_PER_DEGREE);

  /** Null if there is no such place on Earth. */
  @Nullable Position toPosition(double x, double y);

  /** From an EPSG code or a PROJ string. Empty if it is not known. */
  static Optional<Projection> named(String name) {
    Matcher code = Pattern.compile("(?i)(?:.*epsg:+)?(\\d{4,6})(?:\\.0)?").matcher(name.strip());
    if (name.matches("(?i).*(CRS84|WGS ?84)") && !name.contains("+")) {
      return Optional.of(DEGREES);
    }
    if (!code.matches()
        && (!name.contains("+proj=") || name.contains("+nadgrids") || name.contains("+init"))) {
      return Optional.empty();
    }
    try {
      CRSFactory systems = new CRSFactory();
      CoordinateReferenceSystem source =
          code.matches()
              ? systems.createFromName("EPSG:" + code.group(1))
              : systems.createFromParameters("file", name);
      CoordinateTransform transform =
          new CoordinateTransformFactory()
              .createTransform(
                  source, systems.createFromParameters("WGS 84", "+proj=longlat +datum=WGS84"));
      return Optional.of(
          (x, y) -> {
            try {
              ProjCoordinate degrees =
                  transform.transform(new ProjCoordinate(x, y), new ProjCoordinate());
              return DEGREES.toPosition(degrees.x, degrees.y);
            } catch (Proj4jException | IllegalStateException outside) {
              return null;
            }
          });
    } catch (Proj4jException | IllegalArgumentException | IllegalStateException unknown) {
      return Optional.empty();
    }
  }

  /**
   * The named system, else degrees if the points could be a city's in degrees. Otherwise the
   * network does without coordinates, and the findings say how to give it some.
   */
  static Projection choose(String name, Envelope points, Findings findings) {
    Optional<Projection> named = named(name);
    if (named.isPresent()) {
      return named.get();
    }
    boolean couldBeDegrees =
        Position.isValid(points.getMinY(), points.getMinX())
            && Position.isValid(points.getMaxY(), points.getMaxX())
            && points.getWidth() < 5
            && points.getHeight() < 5;
    // Sketches put their nodes at 0, 1, 2 and so on.
    boolean isSketch =
        DoubleStream.of(points.getMinX(), points.getMaxX(), points.getMinY(), points.getMaxY())
            .allMatch(value -> value == Math.rint(value));
    if (name.isEmpty() && couldBeDegrees && !isSketch) {
      return DEGREES;
    }
    if (!points.isNull()) {
      findings.add(
          (name.isEmpty()
                  ? "the coordinates are not degrees"
                  : "the coordinate system " + PlainText.quoted(name) + " is unknown")
              + ", so they were not used; name their system, as in --crs EPSG:32632");
    }
    return (x, y) -> null;
  }
}
