package org.fingerpost.onboard;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fingerpost.protocol.TestKeys;
import org.fingerpost.protocol.TestTables;
import org.fingerpost.protocol.frame.Cycle;
import org.fingerpost.protocol.frame.Destination;
import org.fingerpost.protocol.frame.Directory;
import org.fingerpost.protocol.frame.Frame;
import org.fingerpost.protocol.frame.Junction;
import org.fingerpost.protocol.geo.Polyline;
import org.fingerpost.protocol.geo.Position;
import org.fingerpost.protocol.signing.Verifier;
import org.fingerpost.protocol.table.CellTable;

/** A few junctions on a plane, with frames for them. Metres east and north. */
final class Streets {
  static final Instant EIGHT = Instant.parse("2027-03-01T08:00:00Z");
  static final Cycle CYCLE = Cycle.of(1, EIGHT, 60, 15);
  private static final Position ORIGIN = new Position(49.4, 8.7);

  private record Road(int from, int to, String street) {}

  final TestKeys keys = new TestKeys();
  private final Map<Integer, Position> places = new HashMap<>();
  private final List<Road> roads = new ArrayList<>();

  static Position at(double east, double north) {
    return ORIGIN.moved(east, north);
  }

  static Fix fix(
      double seconds, double east, double north, double metresPerSecond, Double heading) {
    return new Fix(
        EIGHT.plusMillis(Math.round(1000 * seconds)), at(east, north), metresPerSecond, heading);
  }

  Streets junction(int number, double east, double north) {
    places.put(number, at(east, north));
    return this;
  }

  /** One way. A street called "ring" is a roundabout. */
  Streets road(int from, int to, String street) {
    roads.add(new Road(from, to, street));
    return this;
  }

  Directory directory(long id, int junction) {
    return new Directory(
        id, List.of(new Destination("Schloss", junction, List.of(), places.get(junction))));
  }

  Navigator unitBoundFor(int junction) {
    Navigator unit = new Navigator(Verifier.of(keys.pair().getPublic()), directory(1, junction));
    unit.driveTo(directory(1, junction).destinations().get(0));
    return unit;
  }

  byte[] frame(int junction, int... exitByRow) {
    return keys.writer().write(frame(1, CYCLE, junction, exitByRow)).get(0);
  }

  /**
   * Every approach may take every exit. They are numbered in the order that the roads were added.
   */
  Frame frame(long directory, Cycle cycle, int junction, int... exitByRow) {
    List<Junction.Exit> exits =
        roads.stream()
            .filter(road -> road.from() == junction)
            .map(
                road ->
                    new Junction.Exit(
                        road.to(),
                        into(road.to()).indexOf(road),
                        (int) Math.round(shape(road).startBearing()),
                        road.street(),
                        (int) Math.round(shape(road).metres()),
                        (int) shape(road).metres() / 10,
                        road.street().equals("ring")))
            .toList();
    List<Junction.Approach> approaches =
        into(junction).stream()
            .map(
                road ->
                    new Junction.Approach(
                        shape(road),
                        IntStream.range(0, exits.size()).boxed().toList(),
                        exits.size() > 1 ? 0 : Junction.Approach.NO_TABLE,
                        road.street().equals("ring")))
            .toList();
    List<CellTable> tables =
        exits.size() > 1
            ? List.of(
                TestTables.of(
                    exits.size(),
                    Arrays.stream(exitByRow)
                        .mapToObj(exit -> new int[] {exit})
                        .toArray(int[][]::new)))
            : List.of();
    return new Frame(
        directory,
        cycle,
        new Junction(junction, places.get(junction), approaches, exits),
        0,
        1,
        tables);
  }

  private List<Road> into(int junction) {
    return roads.stream().filter(road -> road.to() == junction).toList();
  }

  private Polyline shape(Road road) {
    return new Polyline(List.of(places.get(road.from()), places.get(road.to())));
  }
}
