package org.fingerpost.central.formats.osm;

import com.carrotsearch.hppc.LongIntHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fingerpost.central.addresses.Label;
import org.fingerpost.central.network.Findings;
import org.fingerpost.central.network.Network;
import org.fingerpost.central.network.Place;
import org.fingerpost.protocol.geo.Position;
import org.fingerpost.protocol.io.InputException;

/**
 * The part of an OpenStreetMap source that matters to cars: its ways first, and then their nodes.
 */
final class Extract {
  static final int MOST_WAY_NODES = 3_000_000;
  static final String ADVICE = "; cut out one city, as \"osmium extract\" does";

  private static final int MOST_OTHER_ELEMENTS = 200_000;
  private static final String UNCLEAR_CONDITION =
      "conditions that are not fully understood were enforced as far as they are";
  private static final String REPEATED = "older versions and copies of roads were left out";

  private final Object name;
  private final Findings findings;
  private final NewestVersions<Way> ways = new NewestVersions<>();
  private final NewestVersions<List<Restriction>> restrictions = new NewestVersions<>();
  private final NewestVersions<Place> places = new NewestVersions<>();
  private final WayNodes points;
  private int wayNodes;
  private int restrictionsRead;

  Extract(Object name, OsmSource source, boolean withServiceRoads, Findings findings) {
    this.name = name;
    this.findings = findings;
    source.read(
        new OsmSource.Elements() {
          @Override
          public void way(OsmSource.Version way, long[] nodes, Map<String, String> tags) {
            CarProfile profile = new CarProfile(new Tags(tags));
            if (profile.isRoad(withServiceRoads) || profile.isFerry()) {
              addWay(way, profile.way(way.id(), nodes), profile.tags());
            }
          }

          @Override
          public void relation(
              OsmSource.Version relation,
              List<OsmSource.Member> members,
              Map<String, String> tags) {
            addRelation(relation, members, tags);
          }
        });
    if (!withServiceRoads && ways.values().stream().anyMatch(Way::isFerry)) {
      addFerryRamps(source);
    }
    points = new WayNodes(ways.values().stream().map(Way::nodes));
    source.read(new SecondPass());
    points.finish();
  }

  List<Way> ways() {
    return ways.values();
  }

  List<Restriction> restrictions() {
    return restrictions.values().stream().flatMap(List::stream).toList();
  }

  List<Place> places() {
    return places.values();
  }

  WayNodes points() {
    return points;
  }

  private void addWay(OsmSource.Version version, Way way, Tags tags) {
    if (way.isFerry() && !way.isUsable()) {
      return;
    }
    if (!tags.isUnderstood()) {
      findings.add(UNCLEAR_CONDITION, "way " + way.id());
    }
    if (!way.isUsable()) {
      findings.add("roads closed to cars were left out", "way " + way.id());
      return;
    }
    if (way.forward().access().closed().isAlways() && way.backward().access().closed().isAlways()) {
      findings.add("roads that an ordinary car cannot use were closed", "way " + way.id());
    }
    keep(version, way);
  }

  private void keep(OsmSource.Version version, Way way) {
    // An extract may have cut its copy of a way short.
    if (ways.offer(
        version,
        way,
        (first, second) -> second.nodes().length > first.nodes().length ? second : first)) {
      findings.add(REPEATED, "way " + way.id());
    }
    wayNodes += way.nodes().length;
    requireWithin(ways.size(), Network.MOST_NODES, "roads");
    requireWithin(wayNodes, MOST_WAY_NODES, "points on roads");
  }

  private void addRelation(
      OsmSource.Version relation, List<OsmSource.Member> members, Map<String, String> tags) {
    List<Restriction> found =
        Restriction.of(
            relation.id(),
            members,
            tags,
            () -> findings.add(UNCLEAR_CONDITION, "relation " + relation.id()));
    if (!found.isEmpty()) {
      // Where copies differ and no version tells which is right, both bans hold.
      restrictions.offer(
          relation,
          found,
          (first, second) -> Stream.concat(first.stream(), second.stream()).distinct().toList());
      requireWithin(restrictionsRead += found.size(), MOST_OTHER_ELEMENTS, "turn restrictions");
    }
  }

  private void addFerryRamps(OsmSource source) {
    NewestVersions<Way> unread = new NewestVersions<>();
    LongIntHashMap versions = new LongIntHashMap();
    source.read(
        new OsmSource.Elements() {
          private int nodesHeld;

          @Override
          public void way(OsmSource.Version version, long[] nodes, Map<String, String> tags) {
            CarProfile profile = new CarProfile(new Tags(tags));
            if (!profile.isRoad(false) && profile.isRoad(true)) {
              unread.offer(version, profile.way(version.id(), nodes));
              versions.put(version.id(), Math.max(version.number(), versions.get(version.id())));
              requireWithin(unread.size(), Network.MOST_NODES, "service roads");
              requireWithin(nodesHeld += nodes.length, MOST_WAY_NODES, "points on service roads");
            }
          }
        });
    FerryRamps.among(unread.values().stream().filter(Way::isUsable).toList(), ways.values())
        .forEach(way -> keep(new OsmSource.Version(way.id(), versions.get(way.id())), way));
  }

  private void requireWithin(int count, int limit, String what) {
    Network.requireWithin(count, limit, what, problem -> InputException.in(name, problem + ADVICE));
  }

  /** Takes the nodes, and forgets what a newer version has deleted or made into something else. */
  private final class SecondPass implements OsmSource.Elements {
    @Override
    public void node(
        OsmSource.Version node, double latitude, double longitude, Map<String, String> all) {
      if (!Position.isValid(latitude, longitude)) {
        findings.add("nodes with impossible coordinates were left out", "node " + node.id());
        return;
      }
      Tags tags = new Tags(all);
      places.supersede(node);
      if (Label.SETTLEMENTS.contains(tags.get("place"))
          && tags.has("name")
          && places.size() < MOST_OTHER_ELEMENTS) {
        places.offer(node, new Place(tags.get("name"), new Position(latitude, longitude)));
      }
      points.put(node, latitude, longitude, tags);
      if (!tags.isUnderstood()) {
        findings.add(UNCLEAR_CONDITION, "node " + node.id());
      }
    }

    @Override
    public void deletedNode(OsmSource.Version node) {
      places.supersede(node);
      points.delete(node);
    }

    @Override
    public void way(OsmSource.Version way, long[] nodes, Map<String, String> tags) {
      if (ways.supersede(way)) {
        findings.add(REPEATED, "way " + way.id());
      }
    }

    @Override
    public void relation(
        OsmSource.Version relation, List<OsmSource.Member> members, Map<String, String> tags) {
      restrictions.supersede(relation);
    }
  }
}
