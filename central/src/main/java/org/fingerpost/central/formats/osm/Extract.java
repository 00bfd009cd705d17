package org.fingerpost.central.formats.osm;

import com.carrotsearch.hppc.LongLongHashMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.fingerpost.central.network.Findings;
import org.fingerpost.central.network.Network;
import org.fingerpost.central.network.Place;
import org.fingerpost.central.network.Schedule;
import org.fingerpost.protocol.geo.Position;
import org.fingerpost.protocol.io.InputException;

/** The part of an OpenStreetMap source that matters to cars, gathered in two passes. */
final class Extract {
  static final int MOST_WAY_NODES = 3_000_000;
  private static final int MOST_OTHER_ELEMENTS = 200_000;
  private static final String IGNORED_CONDITION =
      "conditions that are not weekdays and clock times were ignored";
  private static final Set<String> PLACES =
      Set.of("city", "town", "village", "hamlet", "suburb", "quarter", "neighbourhood");
  private static final long UNKNOWN = Long.MIN_VALUE;

  private final Object name;
  private final boolean withServiceRoads;
  private final Findings findings;
  private final List<Way> ways = new ArrayList<>();
  private final List<Restriction> restrictions = new ArrayList<>();
  private final List<Place> places = new ArrayList<>();

  /** Latitude and longitude in units of 1e-7 degree, which is all that the map has. */
  private final LongLongHashMap positions = new LongLongHashMap();

  private final Map<Long, Schedule> barriers = new HashMap<>();
  private final Map<Long, String> signalDirections = new HashMap<>();
  private int wayNodes;

  Extract(Object name, OsmSource source, boolean withServiceRoads, Findings findings) {
    this.withServiceRoads = withServiceRoads;
    this.name = name;
    this.findings = findings;
    source.read(
        new OsmSource.Elements() {
          @Override
          public void way(long id, long[] nodes, Map<String, String> tags) {
            addWay(id, nodes, tags);
          }

          @Override
          public void relation(long id, List<OsmSource.Member> members, Map<String, String> tags) {
            restrictions.addAll(
                Restriction.of(
                    id, members, tags, () -> findings.add(IGNORED_CONDITION, "relation " + id)));
            requireWithin(restrictions.size(), MOST_OTHER_ELEMENTS, "turn restrictions");
          }
        });
    source.read(
        new OsmSource.Elements() {
          @Override
          public void node(long id, double latitude, double longitude, Map<String, String> tags) {
            addNode(id, latitude, longitude, tags);
          }
        });
  }

  List<Way> ways() {
    return ways;
  }

  List<Restriction> restrictions() {
    return restrictions;
  }

  List<Place> places() {
    return places;
  }

  boolean has(long node) {
    return positions.getOrDefault(node, UNKNOWN) != UNKNOWN;
  }

  Position position(long node) {
    long packed = positions.get(node);
    return new Position((packed >> Integer.SIZE) / 1e7, (int) packed / 1e7);
  }

  Schedule blocked(long node) {
    return barriers.getOrDefault(node, Schedule.NEVER);
  }

  /** Whether traffic that runs with or against its way meets a signal at this node. */
  boolean hasSignal(long node, boolean forward) {
    String direction = signalDirections.get(node);
    return direction != null && !direction.equals(forward ? "backward" : "forward");
  }

  private void addWay(long id, long[] nodes, Map<String, String> tags) {
    Set<Long> ignored = new HashSet<>();
    CarProfile profile = new CarProfile(tags, () -> ignored.add(id));
    if (!profile.isRoad(withServiceRoads)) {
      return;
    }
    Way way =
        new Way(
            id,
            nodes,
            profile.road(id),
            new Way.Direction(profile.kmh(true), profile.barred(true)),
            new Way.Direction(profile.kmh(false), profile.barred(false)));
    findings.add(IGNORED_CONDITION, "way " + id, ignored.size());
    if (!way.forward().isUsable() && !way.backward().isUsable()) {
      findings.add("roads closed to cars were left out", "way " + id);
      return;
    }
    ways.add(way);
    wayNodes += nodes.length;
    requireWithin(ways.size(), Network.MOST_NODES, "roads");
    requireWithin(wayNodes, MOST_WAY_NODES, "points on roads");
    for (long node : nodes) {
      positions.put(node, UNKNOWN);
    }
  }

  private void addNode(long id, double latitude, double longitude, Map<String, String> tags) {
    if (!Position.isValid(latitude, longitude)) {
      findings.add("nodes with impossible coordinates were left out", "node " + id);
      return;
    }
    if (PLACES.contains(tags.getOrDefault("place", ""))
        && tags.containsKey("name")
        && places.size() < MOST_OTHER_ELEMENTS) {
      places.add(new Place(tags.getOrDefault("name", ""), new Position(latitude, longitude)));
    }
    if (!positions.containsKey(id)) {
      return;
    }
    positions.put(
        id,
        (Math.round(latitude * 1e7) << Integer.SIZE) | (Math.round(longitude * 1e7) & 0xffffffffL));
    Schedule blocked =
        new CarProfile(tags, () -> findings.add(IGNORED_CONDITION, "node " + id)).blocked();
    if (!blocked.isNever()) {
      barriers.put(id, blocked);
    }
    if (tags.getOrDefault("highway", "").equals("traffic_signals")) {
      signalDirections.put(
          id, tags.getOrDefault("traffic_signals:direction", tags.getOrDefault("direction", "")));
    }
  }

  private void requireWithin(int count, int limit, String what) {
    if (count > limit) {
      throw InputException.in(
          name,
          String.format(
              Locale.ROOT,
              "more than the limit of %,d %s; cut out one city, as \"osmium extract\" does",
              limit,
              what));
    }
  }
}
