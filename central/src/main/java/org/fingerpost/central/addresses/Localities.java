package org.fingerpost.central.addresses;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fingerpost.central.network.Place;
import org.fingerpost.protocol.geo.Position;
import org.locationtech.jts.geom.Envelope;

/** Says which town or quarter something is in, so that no two streets of one name sound alike. */
final class Localities {
  private static final int NEAR_METRES = 3000;

  private final Kerbs kerbs;
  private final Plane plane;
  private final Nearby<Place> places;

  Localities(List<Place> places, Kerbs kerbs, Plane plane) {
    this.kerbs = kerbs;
    this.plane = plane;
    this.places = new Nearby<>(places, place -> new Envelope(plane.coordinate(place.position())));
  }

  /** For a door in no street. */
  String of(Door door) {
    Label label = door.label();
    return label.isSettlement()
        ? ""
        : firstOf(label.town(), label.quarter(), nearest(door.position()));
  }

  /** One for each of the streets that share a name, and all different. */
  List<String> of(List<Street> streets) {
    List<Position> middles = streets.stream().map(street -> street.middle().position()).toList();
    List<String> quarters =
        IntStream.range(0, streets.size())
            .mapToObj(
                i -> firstOf(streets.get(i).commonest(Label::quarter), nearest(middles.get(i))))
            .toList();
    List<String> names = new ArrayList<>();
    for (int i = 0; i < streets.size(); i++) {
      names.add(firstOf(streets.get(i).commonest(Label::town), quarters.get(i)));
    }
    for (List<Integer> alike : alike(names)) {
      alike.forEach(i -> names.set(i, firstOf(quarters.get(i), names.get(i))));
    }
    for (List<Integer> alike : alike(names)) {
      for (int i : alike) {
        String neighbour = kerbs.streetNear(middles.get(i), streets.get(i).name());
        if (!neighbour.isEmpty()) {
          names.set(i, (names.get(i) + " near " + neighbour).strip());
        }
      }
    }
    for (List<Integer> alike : alike(names)) {
      for (int copy = 1; copy < alike.size(); copy++) {
        names.set(alike.get(copy), (names.get(alike.get(copy)) + " (" + (copy + 1) + ")").strip());
      }
    }
    return names;
  }

  /** The indexes of each name that occurs more than once. */
  private static List<List<Integer>> alike(List<String> names) {
    return IntStream.range(0, names.size())
        .boxed()
        .collect(Collectors.groupingBy(names::get))
        .values()
        .stream()
        .filter(group -> group.size() > 1)
        .toList();
  }

  private String nearest(Position position) {
    return places.within(new Envelope(plane.coordinate(position)), NEAR_METRES).stream()
        .min(Comparator.comparingDouble(place -> place.position().metresTo(position)))
        .filter(place -> place.position().metresTo(position) < NEAR_METRES)
        .map(place -> Label.tidy(place.name()))
        .orElse("");
  }

  private static String firstOf(String... texts) {
    return Stream.of(texts).filter(text -> !text.isEmpty()).findFirst().orElse("");
  }
}
