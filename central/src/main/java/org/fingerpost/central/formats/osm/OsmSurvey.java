package org.fingerpost.central.formats.osm;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fingerpost.central.addresses.Entrance;
import org.fingerpost.central.addresses.Label;
import org.fingerpost.central.addresses.Site;
import org.fingerpost.central.addresses.Stopping;
import org.fingerpost.central.addresses.Survey;
import org.fingerpost.central.formats.text.Input;
import org.fingerpost.central.network.Findings;
import org.fingerpost.protocol.geo.Polyline;
import org.fingerpost.protocol.geo.Position;

/** Reads the houses, places and entrances of an OpenStreetMap source. */
public final class OsmSurvey {
  private static final int WALK_PART_METRES = 150;
  private static final int MOST_WALK_PARTS = 100;

  private record Element(String type, long id) {}

  private final AddressExtract extract;
  private final Findings findings;
  private final Map<Long, AddressExtract.Line> ways = new HashMap<>();
  private final Map<Element, String> associatedStreets = new HashMap<>();
  private final Map<Long, Label> numberedNodes = new HashMap<>();
  private final List<Site> houses = new ArrayList<>();

  /** The numbers of shops and those that are interpolated, which yield to a house's own. */
  private final List<Site> impliedHouses = new ArrayList<>();

  private final List<Site> places = new ArrayList<>();
  private final List<Entrance> entrances = new ArrayList<>();
  private final List<List<Position>> drives = new ArrayList<>();
  private final Map<String, Stopping> stopping = new HashMap<>();

  private OsmSurvey(Object name, OsmSource source, Findings findings) {
    extract = new AddressExtract(name, source);
    this.findings = findings;
  }

  public static Survey ofPbf(Input input, Findings findings) {
    return new OsmSurvey(input, new PbfSource(input), findings).survey();
  }

  public static Survey ofXml(Input input, Findings findings) {
    return new OsmSurvey(input, new XmlSource(input), findings).survey();
  }

  public static Survey ofTown(Findings findings) {
    return new OsmSurvey("town", new TownHouses(new Town()), findings).survey();
  }

  private Survey survey() {
    extract.ways().forEach(way -> ways.put(way.id(), way));
    extract.relations().stream().filter(group -> !group.isArea()).forEach(this::associate);
    extract.ways().stream().filter(OsmSurvey::isInterpolation).forEach(this::lendStreet);
    extract.nodes().forEach(this::addNode);
    extract.ways().forEach(this::addWay);
    extract.relations().stream().filter(AddressExtract.Group::isArea).forEach(this::addArea);
    houses.addAll(impliedHouses);
    return new Survey(houses, places, entrances, drives, stopping);
  }

  /** On a building, the tag only says which numbers a range such as "12-16" holds. */
  private static boolean isInterpolation(AddressExtract.Line way) {
    return !way.interpolation().isEmpty() && way.label().number().isEmpty();
  }

  private void associate(AddressExtract.Group street) {
    String name =
        Stream.concat(
                Stream.of(street.name()),
                memberWays(street, Set.of("street")).map(AddressExtract.Line::name))
            .filter(text -> !text.isEmpty())
            .findFirst()
            .orElse("");
    street.members().stream()
        .filter(member -> !name.isEmpty() && !member.role().equals("street"))
        .forEach(
            member -> associatedStreets.putIfAbsent(new Element(member.type(), member.id()), name));
  }

  /** The ends of an interpolation line may leave it to the line to name the street. */
  private void lendStreet(AddressExtract.Line way) {
    String street = inStreet(way.label(), "way", way.id()).street();
    if (!street.isEmpty()) {
      Arrays.stream(way.nodes())
          .forEach(node -> associatedStreets.putIfAbsent(new Element("node", node), street));
    }
  }

  private Stream<AddressExtract.Line> memberWays(AddressExtract.Group group, Set<String> roles) {
    return group.members().stream()
        .filter(member -> member.type().equals("way") && roles.contains(member.role()))
        .distinct()
        .flatMap(member -> Stream.ofNullable(ways.get(member.id())));
  }

  private Label inStreet(Label label, String type, long id) {
    return label.orIn(associatedStreets.getOrDefault(new Element(type, id), ""));
  }

  private void addNode(AddressExtract.Marked node) {
    Label label = inStreet(node.label(), "node", node.id());
    node.entrance().ifPresent(kind -> entrances.add(new Entrance(kind, node.position())));
    if (!label.number().isEmpty()) {
      numberedNodes.put(node.id(), label);
    }
    add(label, List.of(List.of(node.position())), "node " + node.id());
  }

  private void addWay(AddressExtract.Line way) {
    List<Position> points = extract.positions(way.nodes());
    if (way.stopping() != Stopping.EASY) {
      stopping.put(Long.toString(way.id()), way.stopping());
    }
    if (way.isDrive() && points.size() == way.nodes().length) {
      addDrive(points, way.oneWay());
    }
    if (!way.walk().isEmpty() && points.size() > 1) {
      addWalk(Label.ofStreet(way.walk()), new Polyline(points));
    }
    if (isInterpolation(way)) {
      interpolate(way);
    } else {
      add(
          inStreet(way.label(), "way", way.id()),
          points.isEmpty() ? List.of() : List.of(points),
          "way " + way.id());
    }
  }

  /** As points all along it, so that it joins the parts of its street on which cars may drive. */
  private void addWalk(Label street, Polyline line) {
    int parts = Math.min(MOST_WALK_PARTS, 1 + (int) (line.metres() / WALK_PART_METRES));
    for (int part = 0; part < parts; part++) {
      places.add(Site.at(street, line.at(line.metres() * (part + 0.5) / parts)));
    }
    requireRoom();
  }

  private void addDrive(List<Position> points, String oneWay) {
    if (!oneWay.equals("-1")) {
      drives.add(points);
    }
    if (!oneWay.equals("yes")) {
      List<Position> back = new ArrayList<>(points);
      Collections.reverse(back);
      drives.add(back);
    }
  }

  /** Its yards count as part of it. */
  private void addArea(AddressExtract.Group area) {
    add(
        inStreet(area.label(), "relation", area.id()),
        memberWays(area, Set.of("outer", ""))
            .map(way -> extract.positions(way.nodes()))
            .filter(line -> !line.isEmpty())
            .toList(),
        "relation " + area.id());
  }

  private void add(Label label, List<List<Position>> lines, String element) {
    if (label.place().isEmpty() && label.number().isEmpty()) {
      return;
    }
    if (lines.isEmpty()) {
      findings.add("houses and places whose nodes are missing were left out", element);
      return;
    }
    if (!label.place().isEmpty()) {
      places.add(new Site(label, lines));
    }
    label
        .houses()
        .forEach(
            house ->
                (label.place().isEmpty() ? houses : impliedHouses).add(new Site(house, lines)));
    requireRoom();
  }

  private void interpolate(AddressExtract.Line way) {
    long[] nodes = way.nodes();
    int[] numbered =
        IntStream.range(0, nodes.length).filter(i -> numberedNodes.containsKey(nodes[i])).toArray();
    boolean isWhole = numbered.length > 1;
    for (int i = 1; i < numbered.length; i++) {
      Label from = requireNonNull(numberedNodes.get(nodes[numbered[i - 1]]));
      Label to = requireNonNull(numberedNodes.get(nodes[numbered[i]]));
      Polyline line =
          new Polyline(
              extract.positions(Arrays.copyOfRange(nodes, numbered[i - 1], numbered[i] + 1)));
      Optional<List<Site>> between =
          Interpolation.between(way.interpolation(), from.orIn(to.street()), to, line);
      between.ifPresent(impliedHouses::addAll);
      isWhole &= between.isPresent();
      requireRoom();
    }
    if (!isWhole) {
      findings.add("interpolation lines whose numbers do not fit were left out", "way " + way.id());
    }
  }

  private void requireRoom() {
    extract.requireWithin(houses.size() + impliedHouses.size() + places.size(), "addresses");
  }
}
