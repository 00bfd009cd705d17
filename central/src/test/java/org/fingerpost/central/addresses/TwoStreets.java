package org.fingerpost.central.addresses;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fingerpost.protocol.addresses.Address;
import org.fingerpost.protocol.geo.Position;
import org.junit.jupiter.api.io.TempDir;

//   4 ------- 5 ------- 6    Back Lane, 120 m north
//   |                   |
//   1 ------- 2 ------- 3    High Street: ways 10 and 11, of 200 m each
//
// Points are given as metres north and east of node 1.
abstract class TwoStreets {
  @TempDir Path folder;

  private final StringBuilder map = new StringBuilder();
  private int nextId = 1000;

  TwoStreets() {
    for (int node = 0; node < 6; node++) {
      node("id='" + (node + 1) + "'", node < 3 ? 0 : 120, node % 3 * 200);
    }
    way("id='10'", List.of(1, 2), "highway=residential", "name=High Street");
    way("id='11'", List.of(2, 3), "highway=residential", "name=High Street");
    way("id='12'", List.of(1, 4, 5, 6, 3), "highway=residential", "name=Back Lane");
  }

  static Position at(double north, double east) {
    return new Position(north / Position.METRES_PER_DEGREE, east / Position.METRES_PER_DEGREE);
  }

  static void assertAt(Address address, double north, double east) {
    assertThat(address.position().metresTo(at(north, east))).as("metres off").isLessThan(1);
  }

  int node(double north, double east, String... tags) {
    node("id='" + nextId + "'", north, east, tags);
    return nextId++;
  }

  void node(String attributes, double north, double east, String... tags) {
    Position at = at(north, east);
    add(
        "<node %s lat='%s' lon='%s'>%s</node>"
            .formatted(attributes, at.latitude(), at.longitude(), tags(tags)));
  }

  int house(double north, double east, String street, String number, String... tags) {
    return node(
        north,
        east,
        Stream.concat(
                Stream.of("addr:street=" + street, "addr:housenumber=" + number), Stream.of(tags))
            .toArray(String[]::new));
  }

  int way(List<Integer> nodes, String... tags) {
    way("id='" + nextId + "'", nodes, tags);
    return nextId++;
  }

  void way(String attributes, List<Integer> nodes, String... tags) {
    add("<way " + attributes + ">");
    nodes.forEach(node -> add("<nd ref='" + node + "'/>"));
    add(tags(tags) + "</way>");
  }

  int area(double south, double west, double north, double east, String... tags) {
    int first = node(south, west);
    return way(
        List.of(first, node(south, east), node(north, east), node(north, west), first), tags);
  }

  /** Each member is its type, id and role. */
  void relation(List<String> members, String... tags) {
    add("<relation id='" + nextId++ + "'>");
    members.forEach(
        member ->
            add(
                "<member type='%s' ref='%s' role='%s'/>"
                    .formatted((Object[]) member.split(" ", -1))));
    add(tags(tags) + "</relation>");
  }

  void add(String xml) {
    map.append(xml);
  }

  Listing read() {
    return Listing.of(write("map.osm", "<osm>" + map + "</osm>").toString(), null);
  }

  Listing readWith(String table) {
    return Listing.of(write("map.osm", "<osm>" + map + "</osm>").toString(), write("table", table));
  }

  Path write(String name, String text) {
    try {
      return Files.writeString(folder.resolve(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String tags(String... tags) {
    return Stream.of(tags)
        .map(tag -> "<tag k='" + tag.replaceFirst("=", "' v='") + "'/>")
        .collect(Collectors.joining());
  }
}
