package org.fingerpost.central.addresses;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import org.fingerpost.central.network.Network;
import org.fingerpost.central.network.Road;
import org.fingerpost.protocol.geo.Polyline;
import org.fingerpost.protocol.geo.Position;
import org.locationtech.jts.geom.Envelope;

/** Finds the stretch of street from which a door is reached. */
final class Kerbs {
  /** A point of a stretch, and how far it is from a door. */
  record Stop(Kerb kerb, double metresAlong, double metresOff) {
    Position position() {
      return kerb.shape().at(metresAlong);
    }
  }

  static final int FARTHEST_METRES = 1000;

  /** How much farther than the nearest road a door's own street may be. */
  private static final int OWN_STREET_METRES = 150;

  /** How much nearer than any other an awkward road must be. */
  private static final int AWKWARD_METRES = 50;

  private static final int FIRST_SEARCH_METRES = 40;

  private final Plane plane;
  private final Spelling spelling;
  private final List<Kerb> all = new ArrayList<>();
  private final Set<String> streets = new HashSet<>();
  private final Nearby<Kerb> index;

  Kerbs(
      Network network,
      IntUnaryOperator columnOfLink,
      Map<String, Stopping> stopping,
      Plane plane,
      Spelling spelling) {
    this.plane = plane;
    this.spelling = spelling;
    BitSet taken = new BitSet();
    for (int link = 0; link < network.links().size(); link++) {
      Road road = network.link(link).road();
      Stopping rule =
          stopping.getOrDefault(road.id(), road.roundabout() ? Stopping.AWKWARD : Stopping.EASY);
      int column = columnOfLink.applyAsInt(link);
      Polyline shape = network.shape(link);
      if (column >= 0 && !taken.get(column) && rule != Stopping.NEVER && shape != null) {
        taken.set(column);
        String street = Label.tidy(road.street());
        all.add(new Kerb(column, street, spelling.key(street), shape, rule == Stopping.AWKWARD));
        streets.add(spelling.key(street));
      }
    }
    streets.remove("");
    index = new Nearby<>(all, kerb -> plane.box(kerb.shape().points()));
  }

  List<Kerb> all() {
    return all;
  }

  /** On the door's own street if that is near, else on the nearest. The street may be empty. */
  Optional<Stop> serving(Position door, String street) {
    String key = spelling.key(street);
    Optional<Stop> nearest = nearest(door, FARTHEST_METRES, kerb -> true, AWKWARD_METRES);
    if (nearest.isEmpty() || !streets.contains(key) || isOwn(nearest.get().kerb(), key)) {
      return nearest;
    }
    double reach = Math.min(FARTHEST_METRES, nearest.get().metresOff() + OWN_STREET_METRES);
    return nearest(door, reach, kerb -> isOwn(kerb, key), AWKWARD_METRES).or(() -> nearest);
  }

  /** The stretch that passes through a point, as where a drive leaves it. */
  Optional<Stop> through(Position point) {
    return nearest(point, 0.5, kerb -> true, 0);
  }

  /** The name of the nearest street but a given one, else empty. */
  String streetNear(Position point, String other) {
    String key = spelling.key(other);
    return nearest(point, FARTHEST_METRES, kerb -> !kerb.street().isEmpty() && !isOwn(kerb, key), 0)
        .map(stop -> stop.kerb().street())
        .orElse("");
  }

  private static boolean isOwn(Kerb kerb, String key) {
    return kerb.key().equals(key);
  }

  /** The search widens, since a road is usually very near. */
  private Optional<Stop> nearest(
      Position door, double metres, Predicate<Kerb> isWanted, double awkwardMetres) {
    Envelope at = new Envelope(plane.coordinate(door));
    for (double reach = Math.min(FIRST_SEARCH_METRES, metres);
        ;
        reach = Math.min(2 * reach, metres)) {
      Stop best = null;
      double least = Double.POSITIVE_INFINITY;
      for (Kerb kerb : index.within(at, reach)) {
        if (isWanted.test(kerb)) {
          Polyline.Projection foot = kerb.shape().project(door);
          double cost = foot.metresOff() + (kerb.isAwkward() ? awkwardMetres : 0);
          if (cost < least && foot.metresOff() <= metres) {
            least = cost;
            best = new Stop(kerb, foot.metresAlong(), foot.metresOff());
          }
        }
      }
      if (least <= reach || reach >= metres) {
        return Optional.ofNullable(best);
      }
    }
  }
}
