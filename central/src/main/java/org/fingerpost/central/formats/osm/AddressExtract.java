package org.fingerpost.central.formats.osm;

import com.carrotsearch.hppc.LongHashSet;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fingerpost.central.addresses.AddressList;
import org.fingerpost.central.addresses.Entrance;
import org.fingerpost.central.addresses.Label;
import org.fingerpost.central.addresses.Stopping;
import org.fingerpost.central.network.Network;
import org.fingerpost.protocol.geo.Position;
import org.fingerpost.protocol.io.InputException;

/**
 * The part of an OpenStreetMap source that matters to addresses. It is read three times: for the
 * relations, for the ways and tagged nodes, and for the points of those ways.
 */
final class AddressExtract {
  private static final int MOST_POINTS = 12_000_000;

  record Marked(long id, Label label, Optional<Entrance.Kind> entrance, Position position) {}

  /**
   * A way.
   *
   * @param name its own, which a relation may give to houses
   * @param walk its name if it is a pedestrian street
   * @param oneWay the value of that tag
   */
  record Line(
      long id,
      long[] nodes,
      Label label,
      String name,
      String walk,
      String interpolation,
      boolean isDrive,
      String oneWay,
      Stopping stopping) {}

  /** A multipolygon, or else a street with its houses. */
  record Group(long id, boolean isArea, Label label, String name, List<OsmSource.Member> members) {}

  private final Object name;
  private final NewestVersions<Marked> nodes = new NewestVersions<>();
  private final NewestVersions<Line> ways = new NewestVersions<>();
  private final NewestVersions<Group> relations = new NewestVersions<>();
  private final LongHashSet memberWays = new LongHashSet();
  private final WayNodes points;
  private int pointsRead;

  AddressExtract(Object name, OsmSource source) {
    this.name = name;
    source.read(new FirstPass());
    source.read(new SecondPass());
    points = new WayNodes(ways.values().stream().map(Line::nodes));
    source.read(new ThirdPass());
    points.finish();
  }

  List<Marked> nodes() {
    return nodes.values();
  }

  List<Line> ways() {
    return ways.values();
  }

  List<Group> relations() {
    return relations.values();
  }

  /** Those that the file has. */
  List<Position> positions(long[] ids) {
    return Arrays.stream(ids).filter(points::has).mapToObj(points::position).toList();
  }

  void requireWithin(int count, String what) {
    requireWithin(count, AddressList.MOST_ADDRESSES, what);
  }

  private void requireWithin(int count, int limit, String what) {
    Network.requireWithin(
        count, limit, what, problem -> InputException.in(name, problem + Extract.ADVICE));
  }

  private static boolean isWanted(Label label) {
    return !label.place().isEmpty() || !label.number().isEmpty();
  }

  private final class FirstPass implements OsmSource.Elements {
    @Override
    public void relation(
        OsmSource.Version relation, List<OsmSource.Member> members, Map<String, String> all) {
      PlaceTags tags = new PlaceTags(new Tags(all));
      String type = tags.text("type");
      boolean isArea = type.equals("multipolygon") && isWanted(tags.label());
      if (isArea || type.equals("associatedStreet") || type.equals("street")) {
        relations.offer(
            relation,
            new Group(
                relation.id(), isArea, tags.label(), tags.text("name", "addr:street"), members),
            (first, second) -> second.members().size() > first.members().size() ? second : first);
        members.stream()
            .filter(member -> member.type().equals("way"))
            .forEach(member -> memberWays.add(member.id()));
        requireWithin(pointsRead += members.size(), MOST_POINTS, "points of houses and places");
        requireWithin(relations.size(), "addresses");
      }
    }
  }

  private final class SecondPass implements OsmSource.Elements {
    @Override
    public void node(
        OsmSource.Version node, double latitude, double longitude, Map<String, String> all) {
      if (all.isEmpty() || !Position.isValid(latitude, longitude)) {
        return;
      }
      PlaceTags tags = new PlaceTags(new Tags(all));
      Marked marked =
          new Marked(
              node.id(), tags.label(), tags.entrance(), WayNodes.rounded(latitude, longitude));
      if (isWanted(marked.label()) || marked.entrance().isPresent()) {
        nodes.offer(node, marked);
        requireWithin(nodes.size(), "addresses");
      }
    }

    @Override
    public void way(OsmSource.Version way, long[] ids, Map<String, String> all) {
      PlaceTags tags = new PlaceTags(new Tags(all));
      Line line =
          new Line(
              way.id(),
              ids,
              tags.label(),
              tags.text("name"),
              tags.walk(),
              tags.text("addr:interpolation"),
              tags.isDrive(),
              tags.text("oneway"),
              tags.stopping());
      if (isWanted(line.label())
          || line.isDrive()
          || !line.walk().isEmpty()
          || !line.interpolation().isEmpty()
          || line.stopping() != Stopping.EASY
          || memberWays.contains(way.id())) {
        // An extract may have cut its copy of a way short.
        ways.offer(
            way,
            line,
            (first, second) -> second.nodes().length > first.nodes().length ? second : first);
        requireWithin(pointsRead += ids.length, MOST_POINTS, "points of houses and places");
        requireWithin(ways.size(), "addresses");
      }
    }

    @Override
    public void relation(
        OsmSource.Version relation, List<OsmSource.Member> members, Map<String, String> tags) {
      relations.supersede(relation);
    }
  }

  /** Also forgets what a newer version has deleted or made into something else. */
  private final class ThirdPass implements OsmSource.Elements {
    private final Tags untagged = new Tags(Map.of());

    @Override
    public void node(
        OsmSource.Version node, double latitude, double longitude, Map<String, String> tags) {
      nodes.supersede(node);
      if (Position.isValid(latitude, longitude)) {
        points.put(node, latitude, longitude, untagged);
      }
    }

    @Override
    public void deletedNode(OsmSource.Version node) {
      nodes.supersede(node);
      points.delete(node);
    }

    @Override
    public void way(OsmSource.Version way, long[] ids, Map<String, String> tags) {
      ways.supersede(way);
    }
  }
}
