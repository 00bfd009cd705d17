package org.fingerpost.central.addresses;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.fingerpost.protocol.geo.Position;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * Sorts all that bears one street name into streets: those far apart, and those of different towns.
 */
final class Namesakes {
  /** Parts of a street lie in squares that touch. So a gap of one side is always bridged. */
  private static final int SQUARE_METRES = 300;

  /** Fewer doors that name another town are taken for slips. */
  private static final int FEWEST_DOORS = 2;

  private record Square(int east, int north) {}

  private final Plane plane;
  private final Spelling spelling;

  Namesakes(Plane plane, Spelling spelling) {
    this.plane = plane;
    this.spelling = spelling;
  }

  List<Street> among(Street all) {
    return apart(all).stream().flatMap(street -> byTown(street).stream()).toList();
  }

  private List<Street> apart(Street all) {
    Set<Square> open = new LinkedHashSet<>();
    for (Kerb kerb : all.kerbs()) {
      int steps = 1 + (int) (2 * kerb.shape().metres() / SQUARE_METRES);
      open.add(square(kerb.middle()));
      for (int step = 0; step <= steps; step++) {
        open.add(square(kerb.shape().at(kerb.shape().metres() * step / steps)));
      }
    }
    all.doors().forEach(door -> open.add(square(door)));
    Map<Square, Street> streetAt = new HashMap<>();
    List<Street> streets = new ArrayList<>();
    while (!open.isEmpty()) {
      Street street = Street.empty();
      streets.add(street);
      takeTouching(open).forEach(square -> streetAt.put(square, street));
    }
    all.kerbs()
        .forEach(kerb -> requireNonNull(streetAt.get(square(kerb.middle()))).kerbs().add(kerb));
    all.doors().forEach(door -> requireNonNull(streetAt.get(square(door))).doors().add(door));
    return streets;
  }

  /** Removes the first square, and all that it is joined to. */
  private static List<Square> takeTouching(Set<Square> open) {
    List<Square> taken = new ArrayList<>(List.of(open.iterator().next()));
    open.remove(taken.get(0));
    for (int i = 0; i < taken.size(); i++) {
      for (int side = 0; side < 9; side++) {
        Square next =
            new Square(taken.get(i).east() + side % 3 - 1, taken.get(i).north() + side / 3 - 1);
        if (open.remove(next)) {
          taken.add(next);
        }
      }
    }
    return taken;
  }

  private Square square(Door door) {
    boolean isOnIt = door.stop().kerb().key().equals(spelling.key(door.label().street()));
    return square(isOnIt ? door.stop().position() : door.position());
  }

  private Square square(Position position) {
    Coordinate at = plane.coordinate(position);
    return new Square(
        (int) Math.floor(at.x / SQUARE_METRES), (int) Math.floor(at.y / SQUARE_METRES));
  }

  /** A High Street may run on into the next village's. */
  private List<Street> byTown(Street street) {
    Map<String, Envelope> towns = towns(street);
    if (towns.size() < 2) {
      return List.of(street);
    }
    Map<String, Street> parts = new LinkedHashMap<>();
    for (Kerb kerb : street.kerbs()) {
      parts
          .computeIfAbsent(nearest(towns, kerb.middle()), town -> Street.empty())
          .kerbs()
          .add(kerb);
    }
    for (Door door : street.doors()) {
      parts
          .computeIfAbsent(nearest(towns, door.position()), town -> Street.empty())
          .doors()
          .add(door);
    }
    return List.copyOf(parts.values());
  }

  /** Where each town's doors are. Names that are mixed, or begin alike, are those of one town. */
  private Map<String, Envelope> towns(Street street) {
    Map<String, List<Position>> doors = new TreeMap<>();
    for (Door door : street.doors()) {
      doors
          .computeIfAbsent(spelling.key(door.label().town()), town -> new ArrayList<>())
          .add(door.position());
    }
    doors.remove("");
    Map<String, Envelope> towns = new LinkedHashMap<>();
    doors.entrySet().stream()
        .filter(town -> town.getValue().size() >= FEWEST_DOORS)
        .sorted(Comparator.comparingInt(town -> -town.getValue().size()))
        .forEachOrdered(
            town -> {
              String name = town.getKey();
              Envelope box = plane.box(town.getValue());
              if (towns.values().stream().noneMatch(box::intersects)
                  && towns.keySet().stream()
                      .noneMatch(other -> other.startsWith(name) || name.startsWith(other))) {
                towns.put(name, box);
              }
            });
    return towns;
  }

  private String nearest(Map<String, Envelope> towns, Position position) {
    Envelope at = new Envelope(plane.coordinate(position));
    return Collections.min(
            towns.entrySet(), Comparator.comparingDouble(town -> town.getValue().distance(at)))
        .getKey();
  }
}
