package org.fingerpost.central.formats.osm;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fingerpost.central.network.Road;
import org.fingerpost.central.network.Schedule;

/** What the tags of one way or node mean for a private car. */
final class CarProfile {
  /** From the most general to the most specific, which wins. */
  static final List<String> MODES = List.of("access", "vehicle", "motor_vehicle", "motorcar");

  private static final Map<String, Integer> DEFAULT_KMH =
      Map.ofEntries(
          Map.entry("motorway", 110),
          Map.entry("motorway_link", 60),
          Map.entry("trunk", 80),
          Map.entry("trunk_link", 50),
          Map.entry("primary", 60),
          Map.entry("primary_link", 45),
          Map.entry("secondary", 50),
          Map.entry("secondary_link", 40),
          Map.entry("tertiary", 45),
          Map.entry("tertiary_link", 35),
          Map.entry("unclassified", 35),
          Map.entry("road", 30),
          Map.entry("residential", 30),
          Map.entry("service", 15),
          Map.entry("living_street", 10));
  private static final Set<String> MINOR =
      Set.of("unclassified", "road", "residential", "service", "living_street");
  private static final Set<String> NOT_FOR_ROUTES =
      Set.of("driveway", "parking_aisle", "emergency_access", "drive-through");
  private static final Set<String> ADMITTING =
      Set.of(
          "yes",
          "permissive",
          "designated",
          "destination",
          "customers",
          "official",
          "unknown",
          "discouraged");
  private static final Set<String> PASSABLE_BARRIERS =
      Set.of(
          "gate",
          "lift_gate",
          "swing_gate",
          "sliding_gate",
          "toll_booth",
          "border_control",
          "cattle_grid",
          "entrance",
          "height_restrictor",
          "sally_port",
          "arch",
          "kerb",
          "no");
  private static final Pattern SPEED =
      Pattern.compile("(\\d{1,3}(?:\\.\\d+)?)\\s*(mph|knots|km/h|kmh|kph)?");
  private static final Pattern ZONE_SPEED = Pattern.compile("[A-Z]{2}:(?:zone:?)?(\\d{2})");

  private final Map<String, String> tags;
  private final Runnable notUnderstood;

  /** Calls {@code notUnderstood} for a condition that it has to ignore. */
  CarProfile(Map<String, String> tags, Runnable notUnderstood) {
    this.tags = tags;
    this.notUnderstood = notUnderstood;
  }

  boolean isRoad(boolean withServiceRoads) {
    boolean wanted =
        !tag("highway").equals("service")
            || (withServiceRoads && !NOT_FOR_ROUTES.contains(tag("service")));
    return wanted && DEFAULT_KMH.containsKey(tag("highway")) && !tag("area").equals("yes");
  }

  Road road(long way) {
    return new Road(
        Long.toString(way),
        tags.getOrDefault("name", tag("ref")),
        !MINOR.contains(tag("highway")),
        isRoundabout());
  }

  /** When the way may not be driven in a direction. */
  Schedule barred(boolean forward) {
    return byAccess(Schedule.NEVER, forward ? ":forward" : ":backward").with(byOneWay(forward));
  }

  /** When a car cannot pass this node. */
  Schedule blocked() {
    if (!tags.containsKey("barrier")) {
      return Schedule.NEVER;
    }
    return tag("locked").equals("yes")
        ? Schedule.ALWAYS
        : byAccess(
            PASSABLE_BARRIERS.contains(tag("barrier")) ? Schedule.NEVER : Schedule.ALWAYS, "");
  }

  /** The limit if it is a number, else what is usual for the class of road. */
  double kmh(boolean forward) {
    String limit =
        tags.getOrDefault(forward ? "maxspeed:forward" : "maxspeed:backward", tag("maxspeed"));
    return values(limit)
        .mapToDouble(CarProfile::kmh)
        .filter(kmh -> kmh > 0)
        .min()
        .orElse(DEFAULT_KMH.getOrDefault(tag("highway"), 30));
  }

  private static double kmh(String limit) {
    Matcher speed = SPEED.matcher(limit);
    if (speed.matches()) {
      return Double.parseDouble(speed.group(1))
          * switch (requireNonNullElse(speed.group(2), "")) {
            case "mph" -> 1.609344;
            case "knots" -> 1.852;
            default -> 1;
          };
    }
    if (speed.usePattern(ZONE_SPEED).matches()) {
      return Integer.parseInt(speed.group(1));
    }
    return limit.equals("walk") ? 7 : limit.endsWith(":urban") ? 50 : 0;
  }

  private Schedule byAccess(Schedule byDefault, String direction) {
    Schedule barred = byDefault;
    for (String mode : MODES) {
      for (String key : direction.isEmpty() ? List.of(mode) : List.of(mode, mode + direction)) {
        barred = apply(barred, key, value -> values(value).noneMatch(ADMITTING::contains));
      }
    }
    return barred;
  }

  private Schedule byOneWay(boolean forward) {
    Set<String> barring =
        forward ? Set.of("-1", "reverse", "reversible") : Set.of("yes", "true", "1", "reversible");
    boolean implied = isRoundabout() || tag("highway").startsWith("motorway");
    Schedule barred =
        apply(implied && !forward ? Schedule.ALWAYS : Schedule.NEVER, "oneway", barring::contains);
    for (String mode : MODES.subList(1, MODES.size())) {
      barred = apply(barred, "oneway:" + mode, barring::contains);
    }
    return barred;
  }

  /**
   * A tag replaces what was known, and its conditional form then replaces that at certain times.
   */
  private Schedule apply(Schedule before, String key, Predicate<String> bars) {
    Schedule barred = before;
    if (tags.containsKey(key)) {
      barred = bars.test(tag(key)) ? Schedule.ALWAYS : Schedule.NEVER;
    }
    for (Conditions.Rule rule : Conditions.parse(tags.get(key + ":conditional"), notUnderstood)) {
      barred = bars.test(rule.value()) ? barred.with(rule.when()) : barred.without(rule.when());
    }
    return barred;
  }

  private boolean isRoundabout() {
    return tag("junction").equals("roundabout") || tag("junction").equals("circular");
  }

  private String tag(String key) {
    return tags.getOrDefault(key, "");
  }

  static Stream<String> values(String list) {
    return Arrays.stream(list.split("[;,]", -1)).map(String::strip);
  }
}
