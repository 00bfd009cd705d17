package org.fingerpost.central;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.GZIPInputStream;
import org.fingerpost.protocol.geo.Position;

/** An OpenStreetMap file that mappers work on at random. No node is moved, and no id used twice. */
public final class EditedMap {
  private static final String STREET = "<tag k='highway' v='residential'/>";
  private static final String ONE_WAY = "<tag k='oneway' v='yes'/>";

  private record Way(long id, List<Long> nodes, String tags) {}

  private final Map<Long, Position> nodes = new LinkedHashMap<>();
  private final List<Way> ways = new ArrayList<>();
  private final StringBuilder relations = new StringBuilder();
  private final Map<Long, Set<Long>> everNextTo = new HashMap<>();
  private final Random random;
  private long nextId = 100_000_000_000L;

  private EditedMap(long seed) {
    random = new Random(seed);
  }

  /** Eight by eight crooked blocks, with one-way streets and turn bans that span three roads. */
  public static EditedMap town(long seed) {
    EditedMap map = new EditedMap(seed);
    long[][] corners = new long[8][8];
    for (int y = 0; y < 8; y++) {
      for (int x = 0; x < 8; x++) {
        corners[y][x] = map.node(new Position(52, 5).moved(200 * x, 200 * y));
        long east = x == 0 ? 0 : map.street(corners[y][x - 1], corners[y][x]);
        if (y > 0) {
          map.street(corners[y - 1][x], corners[y][x]);
        }
        if (x == 5 && y % 2 == 1) {
          map.ban(east);
        }
      }
    }
    return map;
  }

  /** The roads and relations of a gzipped XML file. */
  public static EditedMap of(String file, long seed) throws IOException {
    EditedMap map = new EditedMap(seed);
    String xml;
    try (InputStream in = new GZIPInputStream(Files.newInputStream(Path.of(file)))) {
      xml = new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
    for (MatchResult node : all("<node [^>]*>", xml)) {
      map.nodes.put(
          Long.valueOf(attribute("id", node)),
          new Position(
              Double.parseDouble(attribute("lat", node)),
              Double.parseDouble(attribute("lon", node))));
    }
    for (MatchResult way : all("(?s)<way .*?</way>", xml)) {
      List<Long> refs =
          all("<nd [^>]*>", way.group()).stream()
              .map(nd -> Long.valueOf(attribute("ref", nd)))
              .toList();
      String tags =
          all("<tag .*?/>", way.group()).stream()
              .map(MatchResult::group)
              .collect(Collectors.joining());
      if (tags.matches(".*v=.(primary|secondary|tertiary|residential|unclassified|trunk).*")
          && map.nodes.keySet().containsAll(refs)) {
        map.ways.add(new Way(Long.parseLong(attribute("id", way)), refs, tags));
      }
    }
    all("(?s)<relation .*?</relation>", xml).forEach(each -> map.relations.append(each.group()));
    return map;
  }

  /**
   * So many times each: adds, splits, reverses, removes and renumbers a road. Then removes a
   * junction.
   */
  public EditedMap edit(int times) {
    for (int i = 0; i < times; i++) {
      add();
      ways.forEach(this::remember);
      split(take());
      Way reversed = take();
      List<Long> backwards = new ArrayList<>(reversed.nodes());
      Collections.reverse(backwards);
      ways.add(
          new Way(
              reversed.id(),
              backwards,
              reversed.tags().contains("oneway") ? reversed.tags() : reversed.tags() + ONE_WAY));
      take();
      Way renumbered = take();
      ways.add(new Way(nextId++, renumbered.nodes(), renumbered.tags()));
    }
    long junction = ways.get(random.nextInt(ways.size())).nodes().get(0);
    ways.removeIf(way -> way.nodes().contains(junction));
    return shuffled();
  }

  public EditedMap shuffled() {
    Collections.shuffle(ways, random);
    return this;
  }

  public Path write(Path file) {
    StringBuilder xml = new StringBuilder("<osm version='0.6'>\n");
    nodes.forEach(
        (id, at) ->
            xml.append(
                "<node id='%d' lat='%s' lon='%s'/>%n"
                    .formatted(id, at.latitude(), at.longitude())));
    for (Way way : ways) {
      xml.append("<way id='").append(way.id()).append("'>").append(way.tags());
      way.nodes().forEach(node -> xml.append("<nd ref='").append(node).append("'/>"));
      xml.append("</way>\n");
    }
    try {
      return Files.writeString(file, xml.append(relations).append("</osm>"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private long node(Position near) {
    nodes.put(nextId, near.moved(random.nextDouble(-15, 15), random.nextDouble(-15, 15)));
    return nextId++;
  }

  private long street(long from, long to) {
    long bend = node(nodes.get(from).towards(nodes.get(to), 1 / 3.0));
    long other = node(nodes.get(from).towards(nodes.get(to), 2 / 3.0));
    String name = "<tag k='name' v='Street %d'/>".formatted(ways.size() / 4);
    String oneWay = random.nextInt(10) == 0 ? ONE_WAY : "";
    ways.add(new Way(nextId, List.of(from, bend, other, to), STREET + name + oneWay));
    return nextId++;
  }

  /** Straight on, through the three blocks that end with this way. */
  private void ban(long last) {
    List<Way> row = ways.subList(ways.size() - 6, ways.size());
    relations.append(
        """
        <relation id='%d'><member type='way' ref='%d' role='from'/>
        <member type='way' ref='%d' role='via'/><member type='way' ref='%d' role='to'/>
        <tag k='type' v='restriction'/><tag k='restriction' v='no_straight_on'/></relation>
        """
            .formatted(nextId++, row.get(0).id(), row.get(2).id(), last));
  }

  /** From any point of one road to a near point of another, which splits both. */
  private void add() {
    Way from = ways.get(random.nextInt(ways.size()));
    long start = from.nodes().get(random.nextInt(from.nodes().size()));
    Position at = nodes.get(start);
    ways.forEach(this::remember);
    ways.stream()
        .flatMap(way -> way.nodes().stream())
        .filter(node -> nodes.get(node).metresTo(at) > 100)
        .filter(node -> isNewCourse(start, node) && isNewCourse(node, start))
        .min(Comparator.comparingDouble(node -> nodes.get(node).metresTo(at)))
        .ifPresent(end -> ways.add(new Way(nextId++, List.of(start, end), STREET)));
  }

  private void remember(Way way) {
    for (int i = 1; i < way.nodes().size(); i++) {
      long one = way.nodes().get(i - 1);
      long other = way.nodes().get(i);
      everNextTo.computeIfAbsent(one, node -> new HashSet<>()).add(other);
      everNextTo.computeIfAbsent(other, node -> new HashSet<>()).add(one);
    }
  }

  /** A road along the course of an earlier one would be that road, drawn again. */
  private boolean isNewCourse(long from, long to) {
    Position at = nodes.get(from);
    double bearing = at.bearingTo(nodes.get(to));
    return everNextTo.get(from).stream()
        .allMatch(next -> Math.abs(Position.turn(bearing, at.bearingTo(nodes.get(next)))) > 25);
  }

  private void split(Way way) {
    int size = way.nodes().size();
    int cut = size > 2 ? random.nextInt(1, size - 1) : size - 1;
    ways.add(new Way(way.id(), way.nodes().subList(0, cut + 1), way.tags()));
    if (cut < size - 1) {
      ways.add(new Way(nextId++, way.nodes().subList(cut, size), way.tags()));
    }
  }

  private Way take() {
    return ways.remove(random.nextInt(ways.size()));
  }

  private static List<MatchResult> all(String regex, String text) {
    return Pattern.compile(regex).matcher(text).results().toList();
  }

  private static String attribute(String name, MatchResult element) {
    return all(" " + name + "=[\"']([^\"']*)", element.group()).get(0).group(1);
  }
}
