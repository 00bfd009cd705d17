package org.fingerpost.protocol.atlas;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.fingerpost.protocol.frame.Junction;
import org.fingerpost.protocol.geo.Polyline;
import org.fingerpost.protocol.geo.Position;
import org.fingerpost.protocol.io.Section;

/**
 * Finds the junctions whose approaches pass near a position. It is a section of {@link Records}.
 * The first has the latitude and longitude of an origin, the metres east and north from there to
 * the grid's corner, and a square's side (five doubles), then the squares in a row (4 bytes). The
 * others are the squares, row by row from the south-west, each with its junctions' numbers.
 */
public final class JunctionGrid {
  private static final double SMALLEST_SIDE_METRES = 125;
  private static final int MOST_SQUARES_A_SIDE = 600;

  /** A road is entered in the squares of points this share of a side apart. */
  private static final double STEP = 0.25;

  private record Shape(Position origin, double west, double south, double side, int width) {
    int column(Position position, double metresEast) {
      return (int) Math.floor((origin.metresEastTo(position) + metresEast - west) / side);
    }

    int row(Position position, double metresNorth) {
      return (int) Math.floor((origin.metresNorthTo(position) + metresNorth - south) / side);
    }
  }

  private final Records squares;
  private final Shape shape;

  JunctionGrid(Section section) {
    squares = new Records(section);
    ByteBuffer head = squares.get(0);
    shape =
        new Shape(
            new Position(head.getDouble(), head.getDouble()),
            head.getDouble(),
            head.getDouble(),
            head.getDouble(),
            head.getInt());
  }

  static byte[] pack(List<Junction> junctions) {
    Shape shape = shapeAround(junctions);
    SortedMap<Integer, Set<Integer>> bySquare = new TreeMap<>();
    for (Junction junction : junctions) {
      for (Polyline road : roads(junction).toList()) {
        int steps = (int) Math.ceil(road.metres() / (STEP * shape.side()));
        for (int step = 0; step <= steps; step++) {
          Position at = road.at(step * STEP * shape.side());
          bySquare
              .computeIfAbsent(
                  shape.row(at, 0) * shape.width() + shape.column(at, 0), key -> new TreeSet<>())
              .add(junction.number());
        }
      }
    }
    List<byte[]> records = new ArrayList<>();
    records.add(
        ByteBuffer.allocate(5 * Double.BYTES + Integer.BYTES)
            .putDouble(shape.origin().latitude())
            .putDouble(shape.origin().longitude())
            .putDouble(shape.west())
            .putDouble(shape.south())
            .putDouble(shape.side())
            .putInt(shape.width())
            .array());
    for (int square = 0; !bySquare.isEmpty() && square <= bySquare.lastKey(); square++) {
      Set<Integer> numbers = bySquare.getOrDefault(square, Set.of());
      ByteBuffer record = ByteBuffer.allocate(Integer.BYTES * numbers.size());
      numbers.forEach(record::putInt);
      records.add(record.array());
    }
    return Records.pack(records);
  }

  /** All whose approaches come within the distance, and some more. */
  public Set<Integer> around(Position position, double metres) {
    double reach = metres + STEP * shape.side() / 2;
    int lastColumn = Math.min(shape.width() - 1, shape.column(position, reach));
    int lastRow = Math.min(squares.count() / shape.width(), shape.row(position, reach));
    Set<Integer> found = new LinkedHashSet<>();
    for (int row = Math.max(0, shape.row(position, -reach)); row <= lastRow; row++) {
      for (int column = Math.max(0, shape.column(position, -reach));
          column <= lastColumn;
          column++) {
        for (ByteBuffer square = squares.get(1 + row * shape.width() + column);
            square.hasRemaining(); ) {
          found.add(square.getInt());
        }
      }
    }
    return found;
  }

  private static Shape shapeAround(List<Junction> junctions) {
    List<Position> points =
        junctions.stream()
            .flatMap(JunctionGrid::roads)
            .flatMap(road -> road.points().stream())
            .toList();
    if (points.isEmpty()) {
      return new Shape(new Position(0, 0), 0, 0, SMALLEST_SIDE_METRES, 1);
    }
    Position origin = points.get(0);
    DoubleSummaryStatistics east =
        points.stream().mapToDouble(origin::metresEastTo).summaryStatistics();
    DoubleSummaryStatistics north =
        points.stream().mapToDouble(origin::metresNorthTo).summaryStatistics();
    double width = east.getMax() - east.getMin();
    double side =
        Math.max(
            SMALLEST_SIDE_METRES,
            Math.max(width, north.getMax() - north.getMin()) / MOST_SQUARES_A_SIDE);
    // With a square to spare on each side, since a road between two points may bulge on the plane.
    return new Shape(
        origin, east.getMin() - side, north.getMin() - side, side, (int) (width / side) + 3);
  }

  private static Stream<Polyline> roads(Junction junction) {
    return junction.approaches().stream().flatMap(approach -> Stream.ofNullable(approach.shape()));
  }
}
