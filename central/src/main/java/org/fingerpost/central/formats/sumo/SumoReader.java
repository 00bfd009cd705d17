package org.fingerpost.central.formats.sumo;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fingerpost.central.formats.geo.Projection;
import org.fingerpost.central.formats.text.Input;
import org.fingerpost.central.formats.text.Xml;
import org.fingerpost.central.network.Findings;
import org.fingerpost.central.network.Link;
import org.fingerpost.central.network.Network;
import org.fingerpost.central.network.Node;
import org.fingerpost.central.network.Road;
import org.fingerpost.central.network.Turn;
import org.fingerpost.protocol.geo.Polyline;
import org.fingerpost.protocol.geo.Position;
import org.fingerpost.protocol.io.InputException;
import org.fingerpost.protocol.io.PlainText;
import org.jspecify.annotations.Nullable;

/**
 * Reads a SUMO network for class {@code passenger}. An edge is a link if one of its lanes admits
 * cars, and a turn is allowed if a connection joins two such lanes. A turn takes as long as its way
 * across the junction.
 */
public final class SumoReader {
  private static final int MOST_POINTS = 3_000_000;

  /** An edge, whose length, speed and shape come from its first lane for cars. */
  private static final class Edge {
    private final String id;
    private final String from;
    private final String to;
    private final String name;
    private final BitSet carLanes = new BitSet();
    private double metres;
    private double metresPerSecond;
    private List<Position> points = List.of();

    Edge(Xml element) {
      id = element.required("id");
      from = element.required("from");
      to = element.required("to");
      name = element.text("name");
    }
  }

  private record Connection(Edge from, Edge to, String via) {}

  private final Input input;
  private final Findings findings;
  private final String crs;
  private final Map<String, Edge> edges = new LinkedHashMap<>();
  private final Set<String> barredInternalLanes = new HashSet<>();
  private final Map<String, Double> internalSeconds = new HashMap<>();
  private final Map<String, String> secondParts = new HashMap<>();
  private final Set<String> roundabouts = new HashSet<>();
  private final List<Connection> connections = new ArrayList<>();
  private final Network.Builder network;
  private Projection projection = Projection.PLANE;
  private @Nullable Edge edge;
  private int points;

  public SumoReader(Input input, String crs, Findings findings) {
    this.input = input;
    this.crs = crs;
    this.findings = findings;
    network = new Network.Builder(input);
  }

  public Network read() {
    Xml.read(
        input,
        (name, element) -> {
          switch (name) {
            case "location" -> locate(element);
            case "edge" -> startEdge(element);
            case "lane" -> addLane(element);
            case "junction" -> addJunction(element);
            case "connection" -> addConnection(element);
            case "roundabout" ->
                words(element.text("edges")).filter(edges::containsKey).forEach(roundabouts::add);
            default -> {}
          }
          if (edges.size() + barredInternalLanes.size() > Network.MOST_LINKS
              || Math.max(connections.size(), Math.max(internalSeconds.size(), secondParts.size()))
                  > Network.MOST_TURNS
              || points > MOST_POINTS) {
            throw element.error(
                "more than the limit of 1,000,000 edges, 2,500,000 connections or 3,000,000"
                    + " points");
          }
        });
    edges.values().forEach(this::addLink);
    IntStream.range(0, network.nodes().size()).forEach(network::restrictTurnsAt);
    for (Connection connection : connections) {
      network.allow(
          requireNonNull(network.findLink(connection.from().id)),
          new Turn(
              requireNonNull(network.findLink(connection.to().id)),
              secondsAcross(connection.via())));
    }
    return network.build();
  }

  /** A turn that may wait in the middle of the junction has two internal lanes. */
  private double secondsAcross(String lane) {
    return internalSeconds.getOrDefault(lane, 0.0)
        + internalSeconds.getOrDefault(secondParts.getOrDefault(lane, ""), 0.0);
  }

  private void locate(Xml element) {
    String name = crs.isEmpty() ? element.text("projParameter") : crs;
    Projection named = Projection.named(name).orElse(null);
    if (named == null) {
      findings.add(
          "the network has no known projection, so it was laid out from latitude and longitude 0;"
              + " name one, as in --crs EPSG:32632");
    } else {
      double[] offset =
          element.text("netOffset").isEmpty()
              ? new double[2]
              : element.parsed("netOffset", SumoReader::pair);
      projection = (x, y) -> named.toPosition(x - offset[0], y - offset[1]);
    }
  }

  private void startEdge(Xml element) {
    edge = element.text("function").matches("|normal") ? new Edge(element) : null;
    if (edge != null && edges.put(edge.id, edge) != null) {
      throw element.error("edge " + PlainText.quoted(element.text("id")) + " appears twice");
    }
  }

  private void addLane(Xml lane) {
    if (!admitsCars(lane)) {
      if (edge == null) {
        barredInternalLanes.add(lane.text("id"));
      }
      return;
    }
    if (lane.number("speed") <= 0 || lane.number("length") < 0) {
      throw lane.error("a lane's speed must be above 0, and its length not below");
    }
    if (edge == null) {
      internalSeconds.put(lane.required("id"), lane.number("length") / lane.number("speed"));
      return;
    }
    if (edge.carLanes.isEmpty()) {
      edge.metres = lane.number("length");
      edge.points =
          lane.text("shape").isEmpty()
              ? List.of()
              : lane.parsed(
                  "shape",
                  shape ->
                      words(shape)
                          .map(SumoReader::pair)
                          .map(xy -> projection.toPosition(xy[0], xy[1]))
                          .filter(Objects::nonNull)
                          .toList());
      points += edge.points.size();
    }
    edge.metresPerSecond = Math.max(edge.metresPerSecond, lane.number("speed"));
    edge.carLanes.set(laneIndex(lane, "index"));
  }

  private void addJunction(Xml element) {
    if (!element.text("type").equals("internal")) {
      network.add(
          Node.junction(
              element.required("id"),
              projection.toPosition(element.number("x"), element.number("y"))));
    }
  }

  private void addConnection(Xml element) {
    Edge from = edges.get(element.text("from"));
    Edge to = edges.get(element.text("to"));
    if (from == null || to == null) {
      if (!element.text("via").isEmpty()) {
        secondParts.put(element.text("from") + "_" + element.text("fromLane"), element.text("via"));
      }
      return;
    }
    if (!from.to.equals(to.from)) {
      throw element.error(
          "edges "
              + PlainText.quoted(from.id)
              + " and "
              + PlainText.quoted(to.id)
              + " do not meet");
    }
    if (from.carLanes.get(laneIndex(element, "fromLane"))
        && to.carLanes.get(laneIndex(element, "toLane"))
        && admitsCars(element)
        && !barredInternalLanes.contains(element.text("via"))) {
      connections.add(new Connection(from, to, element.text("via")));
    }
  }

  private void addLink(Edge road) {
    if (road.carLanes.isEmpty()) {
      findings.add("edges without a lane for cars were left out", "edge " + road.id);
      return;
    }
    int from = junction(road, road.from);
    int to = junction(road, road.to);
    Position start = network.nodes().get(from).position();
    Position end = network.nodes().get(to).position();
    // Lanes stop short of a junction's middle. Their inner points give the road's course.
    List<Position> inner =
        road.points.size() > 2 ? road.points.subList(1, road.points.size() - 1) : List.of();
    Polyline shape =
        start == null || end == null || inner.isEmpty()
            ? null
            : new Polyline(
                Stream.of(List.of(start), inner, List.of(end)).flatMap(List::stream).toList());
    road.points = List.of();
    network.add(
        new Link(
            road.id,
            from,
            to,
            road.metres / road.metresPerSecond,
            road.metres,
            new Road(
                "", road.name, road.metresPerSecond > 30.5 / 3.6, roundabouts.contains(road.id)),
            shape));
  }

  private int junction(Edge road, String id) {
    Integer node = network.findNode(id);
    if (node == null) {
      throw InputException.in(
          input,
          "edge "
              + PlainText.quoted(road.id)
              + " ends at junction "
              + PlainText.quoted(id)
              + ", which is not in the file");
    }
    return node;
  }

  /** Takes a lane or a connection. */
  public static boolean admitsCars(Xml element) {
    Predicate<String> lists =
        attribute ->
            words(element.text(attribute))
                .anyMatch(name -> name.equals("passenger") || name.equals("all"));
    return element.text("allow").isEmpty() ? !lists.test("disallow") : lists.test("allow");
  }

  private static int laneIndex(Xml element, String attribute) {
    return element.text(attribute).isEmpty()
        ? 0
        : element.parsed(attribute, Byte::parseByte) & 0x7f;
  }

  private static Stream<String> words(String list) {
    return Arrays.stream(list.strip().split(" +", -1));
  }

  private static double[] pair(String text) {
    String[] parts = text.split(",", -1);
    if (parts.length < 2) {
      throw new IllegalArgumentException(text);
    }
    return new double[] {Double.parseDouble(parts[0]), Double.parseDouble(parts[1])};
  }
}
