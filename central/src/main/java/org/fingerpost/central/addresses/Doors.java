package org.fingerpost.central.addresses;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.fingerpost.protocol.geo.Position;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.distance.DistanceOp;

/** Chooses the door of a site: its car park, else its best entrance, else its side of the road. */
final class Doors {
  /** An entrance is drawn on the outline, or very nearly so. */
  private static final double OUTLINE_METRES = 1.5;

  /** How far from its drive a car park or a fuel station may be drawn. */
  private static final int DRIVE_METRES = 15;

  /** How far from a site a car park that bears its name may be. */
  private static final int NAMESAKE_METRES = 200;

  /** A site whose middle is as near as this to the road is found by its middle. */
  private static final int SMALL_METRES = 40;

  private static final Set<String> DRIVEN_INTO =
      Set.of(Label.PARKING, "fuel", "charging_station", "car_wash");

  /** Sites that are usually fenced, with one way in for all that they hold. */
  private static final Set<String> FENCED =
      Set.of("hospital", "school", "zoo", "theme_park", "camp_site", "cemetery");

  private final Plane plane;
  private final Kerbs kerbs;
  private final Spelling spelling;
  private final Drives drives;
  private final Nearby<Entrance> entrances;
  private final Nearby<Plot> carParks;
  private final Nearby<Plot> grounds;

  Doors(Survey survey, List<Plot> places, Kerbs kerbs, Plane plane, Spelling spelling) {
    this.plane = plane;
    this.kerbs = kerbs;
    this.spelling = spelling;
    drives = new Drives(survey, kerbs, plane);
    entrances =
        new Nearby<>(
            survey.entrances(), entrance -> new Envelope(plane.coordinate(entrance.position())));
    grounds =
        new Nearby<>(
            places.stream()
                .filter(plot -> !Collections.disjoint(plot.label().kinds(), FENCED))
                .toList(),
            Plot::box);
    carParks =
        new Nearby<>(places.stream().filter(plot -> plot.label().isCarPark()).toList(), Plot::box);
  }

  /** Empty if it is too far from any road. A house is found by its front door, not its garage. */
  Optional<Door> ofHouse(Site house) {
    if (house.isPoint()) {
      return at(house.label(), house.firstPoint());
    }
    Plot plot = new Plot(house.label(), plane.shape(house));
    return byEntrance(plot, Entrance.Kind.MAIN)
        .or(() -> byEntrance(plot, Entrance.Kind.OTHER))
        .or(() -> byOutline(plot));
  }

  /** Empty if it is too far from any road. */
  Optional<Door> ofPlace(Plot place) {
    Label label = place.label();
    if (label.isSettlement() || label.place().isEmpty()) {
      return at(label, plane.middle(place.shape()));
    }
    return byEntrance(place, Entrance.Kind.CAR_PARK)
        .or(() -> byDrive(place))
        .or(() -> byCarPark(place))
        .or(() -> byBestEntrance(place).map(door -> throughItsSite(door, place)));
  }

  private Optional<Door> byBestEntrance(Plot place) {
    return byEntrance(place, Entrance.Kind.MAIN)
        .or(() -> byEntrance(place, Entrance.Kind.LIFT_GATE))
        .or(() -> byEntrance(place, Entrance.Kind.GATE))
        .or(() -> byEntrance(place, Entrance.Kind.OTHER))
        .or(() -> byOutline(place));
  }

  /** A ward deep in a hospital's grounds is reached as the hospital is. */
  private Door throughItsSite(Door door, Plot place) {
    if (door.stop().metresOff() <= SMALL_METRES || place.label().isCarPark()) {
      return door;
    }
    Geometry middle = place.shape().getInteriorPoint();
    return grounds.within(place.box(), 0).stream()
        .filter(site -> site.shape().getArea() > place.shape().getArea())
        .filter(site -> site.shape().isWithinDistance(middle, 0))
        .findFirst()
        .flatMap(this::ofPlace)
        .map(site -> new Door(door.label(), door.position(), site.stop()))
        .orElse(door);
  }

  private Optional<Door> at(Label label, Position door) {
    return kerbs.serving(door, label.street()).map(stop -> new Door(label, door, stop));
  }

  /** A car comes in from whichever street is there, whatever the postal address. */
  private Optional<Door> drivenTo(Label label, Position door) {
    return drives
        .into(plane.point(door), OUTLINE_METRES)
        .map(Drives.Reached::turnIn)
        .or(() -> kerbs.serving(door, ""))
        .map(stop -> new Door(label, door, stop));
  }

  private Optional<Door> byDrive(Plot place) {
    if (Collections.disjoint(place.label().kinds(), DRIVEN_INTO)) {
      return Optional.empty();
    }
    Label label = place.label();
    return drives
        .into(place.shape(), OUTLINE_METRES)
        .map(reached -> new Door(label, reached.position(), reached.turnIn()))
        .or(
            () ->
                drives
                    .into(place.shape(), DRIVE_METRES)
                    .map(
                        reached -> new Door(label, plane.middle(place.shape()), reached.turnIn())));
  }

  /** The largest is taken to be the one for visitors. */
  private Optional<Door> byCarPark(Plot place) {
    if (place.label().isCarPark()) {
      return Optional.empty();
    }
    return carParks.within(place.box(), NAMESAKE_METRES).stream()
        .filter(carPark -> belongsTo(carPark, place))
        .max(Comparator.comparingDouble(carPark -> carPark.shape().getArea()))
        .flatMap(this::ofPlace)
        .map(door -> door.labelled(place.label()));
  }

  private boolean belongsTo(Plot carPark, Plot place) {
    if (place.isArea() && place.shape().isWithinDistance(carPark.shape().getInteriorPoint(), 0)) {
      return true;
    }
    String name = place.label().place().toLowerCase(Locale.ROOT);
    return place.label().isNamed()
        && carPark.label().isNamed()
        && (" " + carPark.label().place().toLowerCase(Locale.ROOT) + " ")
            .contains(" " + name + " ");
  }

  /** Of several, the one nearest to the site's own street, or else to any. */
  private Optional<Door> byEntrance(Plot plot, Entrance.Kind kind) {
    if (!plot.isArea()) {
      return kind == Entrance.Kind.CAR_PARK && plot.label().isCarPark()
          ? entrancesOf(plot, kind).findFirst().flatMap(door -> drivenTo(plot.label(), door))
          : Optional.empty();
    }
    boolean isForCars = kind != Entrance.Kind.MAIN && kind != Entrance.Kind.OTHER;
    String street = spelling.key(plot.label().street());
    return entrancesOf(plot, kind)
        .flatMap(
            door -> (isForCars ? drivenTo(plot.label(), door) : at(plot.label(), door)).stream())
        .min(
            Comparator.comparing(
                    (Door door) -> !street.isEmpty() && !door.stop().kerb().key().equals(street))
                .thenComparingDouble(door -> door.position().metresTo(door.stop().position())));
  }

  /** A gate or a side door within a site belongs to something else that is there. */
  private Stream<Position> entrancesOf(Plot plot, Entrance.Kind kind) {
    boolean mayBeInside = kind != Entrance.Kind.GATE && kind != Entrance.Kind.OTHER;
    return entrances.within(plot.box(), OUTLINE_METRES).stream()
        .filter(entrance -> entrance.kind() == kind)
        .map(Entrance::position)
        .filter(
            door ->
                (mayBeInside ? plot.shape() : plot.shape().getBoundary())
                    .isWithinDistance(plane.point(door), OUTLINE_METRES));
  }

  private Optional<Door> byOutline(Plot plot) {
    return at(plot.label(), plane.middle(plot.shape()))
        .map(door -> door.stop().metresOff() <= SMALL_METRES ? door : facingTheRoad(door, plot))
        .or(
            () ->
                Arrays.stream(plot.shape().getCoordinates())
                    .flatMap(corner -> at(plot.label(), plane.position(corner)).stream())
                    .min(Comparator.comparingDouble(door -> door.stop().metresOff())));
  }

  /** The middle stays where the road touches the site, since only it tells left from right. */
  private Door facingTheRoad(Door door, Plot plot) {
    DistanceOp gap = new DistanceOp(plot.shape(), plane.point(door.stop().position()));
    return !plot.isArea() || gap.distance() < OUTLINE_METRES
        ? door
        : new Door(door.label(), plane.position(gap.nearestPoints()[0]), door.stop());
  }
}
