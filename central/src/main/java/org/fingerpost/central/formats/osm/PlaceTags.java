package org.fingerpost.central.formats.osm;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.fingerpost.central.addresses.Entrance;
import org.fingerpost.central.addresses.Label;
import org.fingerpost.central.addresses.Stopping;

/** What an element's tags say to a driver who looks for a house or a place. */
record PlaceTags(Tags tags) {
  private static final List<String> KEYS =
      List.of("amenity", "shop", "tourism", "leisure", "office", "craft", "healthcare", "historic");

  /** Keys of which only some values are places. */
  private static final List<Map.Entry<String, Set<String>>> SOME_VALUES =
      List.of(
          Map.entry("railway", Set.of("station", "halt")),
          Map.entry("aeroway", Set.of("aerodrome", "terminal")),
          Map.entry("aerialway", Set.of("station")),
          Map.entry("landuse", Set.of("cemetery")),
          Map.entry("natural", Set.of("beach")),
          Map.entry("place", Label.SETTLEMENTS));

  /** Nobody drives to these, even where they have a name. */
  private static final Set<String> FURNITURE =
      Set.of(
          "no",
          "vacant",
          "artwork",
          "atm",
          "bbq",
          "bench",
          "bicycle_parking",
          "bicycle_rental",
          "bicycle_repair_station",
          "boundary_stone",
          "bus_stop",
          "clock",
          "drinking_water",
          "fountain",
          "grit_bin",
          "hunting_stand",
          "milestone",
          "motorcycle_parking",
          "parking_space",
          "picnic_table",
          "post_box",
          "shelter",
          "taxi",
          "telephone",
          "toilets",
          "vending_machine",
          "waste_basket",
          "waste_disposal",
          "wayside_cross",
          "wayside_shrine");

  /** What a driver asks for by its kind, and what it is called where it has no name. */
  private static final Map<String, String> ASKED_FOR =
      Map.ofEntries(
          Map.entry(Label.PARKING, "Car park"),
          Map.entry("fuel", "Fuel station"),
          Map.entry("charging_station", "Charging station"),
          Map.entry("car_wash", "Car wash"),
          Map.entry("hospital", "Hospital"),
          Map.entry("clinic", "Clinic"),
          Map.entry("pharmacy", "Pharmacy"),
          Map.entry("police", "Police"),
          Map.entry("post_office", "Post office"),
          Map.entry("townhall", "Town hall"),
          Map.entry("supermarket", "Supermarket"),
          Map.entry("ferry_terminal", "Ferry terminal"),
          Map.entry("station", "Station"));

  private static final Set<String> NOT_FOR_VISITORS =
      Set.of("private", "no", "permit", "employees", "residents", "delivery");
  private static final Set<String> AT_THE_KERB =
      Set.of("lane", "street_side", "on_kerb", "half_on_kerb", "layby");
  private static final Set<String> NO_WAY_IN =
      Set.of("", "no", "exit", "emergency", "service", "garage");
  private static final Set<String> GATES =
      Set.of("gate", "lift_gate", "swing_gate", "sliding_gate");

  /** It has no place if the element is none, and no number if it is no house. */
  Label label() {
    List<String> kinds = kinds();
    String name = text("name");
    if (kinds.isEmpty()) {
      boolean isBuilding =
          tags.has("building")
              && !tags.is("building", "entrance")
              && KEYS.stream().noneMatch(tags::has)
              && !tags.has("public_transport")
              && !tags.has("highway");
      name = isBuilding && !name.isEmpty() ? name : text("addr:housename");
      name = name.codePoints().anyMatch(Character::isLetter) ? name : "";
    }
    return new Label(
        name.isEmpty() ? byKind(kinds) : name,
        !name.isEmpty(),
        kinds,
        text("addr:street", "addr:place"),
        text("addr:housenumber"),
        text("addr:city", "addr:town", "addr:village", "addr:hamlet"),
        text("addr:suburb"));
  }

  Optional<Entrance.Kind> entrance() {
    String entrance =
        (tags.is("building", "entrance") || tags.is("barrier", "entrance")) && !tags.has("entrance")
            ? "yes"
            : tags.get("entrance");
    if (tags.has("barrier") && !isForVisitors()) {
      return Optional.of(Entrance.Kind.SHUT);
    }
    if (!isForVisitors() || entrance.equals("exit")) {
      return Optional.empty();
    }
    if (tags.is("amenity", "parking_entrance")) {
      return Optional.of(Entrance.Kind.CAR_PARK);
    }
    if (entrance.equals("main")) {
      return Optional.of(Entrance.Kind.MAIN);
    }
    if (tags.has("barrier") && new CarProfile(tags).passage().closed().isAlways()) {
      return Optional.of(Entrance.Kind.SHUT);
    }
    if (GATES.contains(tags.get("barrier"))) {
      return Optional.of(
          tags.is("barrier", "lift_gate") ? Entrance.Kind.LIFT_GATE : Entrance.Kind.GATE);
    }
    return NO_WAY_IN.contains(entrance) ? Optional.empty() : Optional.of(Entrance.Kind.OTHER);
  }

  /** Of a road or a ferry. */
  Stopping stopping() {
    if (tags.get("highway").startsWith("motorway")
        || tags.is("motorroad", "yes")
        || Ferry.isRoute(tags)
        || (isSet("tunnel") && !tags.is("tunnel", "building_passage") && tags.has("highway"))) {
      return Stopping.NEVER;
    }
    return tags.has("highway") && (isSet("bridge") || tags.get("highway").startsWith("trunk"))
        ? Stopping.AWKWARD
        : Stopping.EASY;
  }

  boolean isDrive() {
    return tags.is("highway", "service")
        && isForVisitors()
        && !tags.is("service", "emergency_access");
  }

  /** The name of a pedestrian street or a square, else empty. */
  String walk() {
    return tags.is("highway", "pedestrian") || tags.is("place", "square") ? text("name") : "";
  }

  /** The first of these that it has, else empty. */
  String text(String... keys) {
    for (String key : keys) {
      if (!tags.get(key).isBlank()) {
        return Label.tidy(tags.get(key));
      }
    }
    return "";
  }

  private List<String> kinds() {
    Set<String> kinds = new LinkedHashSet<>();
    for (String key : KEYS) {
      if (tags.has(key)) {
        Tags.values(text(key).toLowerCase(Locale.ROOT))
            .map(value -> value.equals("yes") ? key : value)
            // A car park under the ground is often drawn as nothing but its named entrance.
            .map(
                value ->
                    value.equals("parking_entrance") && tags.has("name") ? Label.PARKING : value)
            .filter(this::isDestination)
            .forEach(kinds::add);
      }
    }
    for (Map.Entry<String, Set<String>> some : SOME_VALUES) {
      if (some.getValue().contains(tags.get(some.getKey()))) {
        kinds.add(tags.get(some.getKey()));
      }
    }
    return isSet("disused") || tags.is("highway", "bus_stop") ? List.of() : List.copyOf(kinds);
  }

  private boolean isDestination(String kind) {
    return switch (kind) {
      case "", "parking_entrance" -> false;
      case Label.PARKING -> isForVisitors() && (tags.has("name") || !isAFewSpaces());
      case "fuel", "charging_station" -> isForVisitors() && !tags.is("motorcar", "no");
      case "information" ->
          tags.is("information", "office") || tags.is("information", "visitor_centre");
      case "recycling" -> tags.is("recycling_type", "centre");
      case "memorial" ->
          !Set.of("plaque", "stolperstein").contains(text("memorial", "memorial:type"));
      default -> !FURNITURE.contains(kind);
    };
  }

  private String byKind(List<String> kinds) {
    return kinds.stream()
        .flatMap(kind -> Stream.ofNullable(ASKED_FOR.get(kind)))
        .findFirst()
        .map(plain -> text("brand").isEmpty() ? plain : text("brand"))
        .orElse("");
  }

  private boolean isAFewSpaces() {
    return AT_THE_KERB.contains(tags.get("parking")) || tags.get("capacity").matches("[0-4]");
  }

  private boolean isForVisitors() {
    return !NOT_FOR_VISITORS.contains(tags.get("access"));
  }

  private boolean isSet(String key) {
    return tags.has(key) && !tags.is(key, "no");
  }
}
