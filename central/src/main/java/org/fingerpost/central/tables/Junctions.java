package org.fingerpost.central.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.fingerpost.central.editions.Numbering;
import org.fingerpost.central.network.Graph;
import org.fingerpost.central.network.Link;
import org.fingerpost.central.network.Network;
import org.fingerpost.central.network.RoadGraph;
import org.fingerpost.protocol.frame.DatagramWriter;
import org.fingerpost.protocol.frame.EditionId;
import org.fingerpost.protocol.frame.Junction;
import org.fingerpost.protocol.geo.Polyline;
import org.fingerpost.protocol.geo.Position;
import org.fingerpost.protocol.io.InputException;
import org.fingerpost.protocol.io.PlainText;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/**
 * Every node as a unit hears of it: its approaches and exits. Its methods take nodes. What goes on
 * the air has the edition's numbers, which are the nodes' only in a first edition. Immutable.
 */
public final class Junctions {
  /** Leaves at least a third of a frame for cells. */
  private static final int MOST_BYTES = 650;

  /** What the forecast time adds to an exit. */
  private static final int FORECAST_BYTES = 4;

  private static final int MOST_BYTES_AT_ALL = 1000;
  private static final int NO_LINK = -1;
  private static final Leg RETIRED = new Leg(NO_LINK, -1);

  /** How much of each approach is drawn, how closely, and how long a street's name may be. */
  private record Detail(double metres, double toleranceMetres, int nameLength) {}

  private static final Detail IN_FULL = new Detail(Double.POSITIVE_INFINITY, 1, 48);

  private static final List<Detail> DETAILS =
      List.of(
          new Detail(1000, 1, 48),
          new Detail(400, 2, 32),
          new Detail(150, 4, 20),
          new Detail(60, 20, 0),
          new Detail(0, 0, 0));

  /**
   * A link and the vertex that it leads to: an exit of one junction and an approach to the next.
   */
  private record Leg(int link, int vertex) {}

  private final Numbering numbers;
  private final EditionId edition;
  private final RoadGraph roads;
  private final Network network;
  private final Graph graph;
  private final List<List<Leg>> approaches;
  private final int[] exitOfArc;
  private final int[][] exitLinks;
  private final List<Junction> junctions = new ArrayList<>();

  private final Map<Integer, List<Integer>> columnsOfLink;

  Junctions(Numbering numbers, EditionId edition, Map<Integer, List<Integer>> columnsOfLink) {
    this.columnsOfLink = columnsOfLink;
    this.numbers = numbers;
    this.edition = edition;
    roads = numbers.roads();
    network = roads.network();
    graph = roads.graph();
    approaches = IntStream.range(0, network.nodes().size()).mapToObj(this::findApproaches).toList();
    exitOfArc = new int[graph.arcs()];
    exitLinks = new int[approaches.size()][];
    for (int node = 0; node < approaches.size(); node++) {
      List<Leg> exits = numberExits(node);
      exitLinks[node] = exits.stream().mapToInt(Leg::link).toArray();
      junctions.add(describe(node, exits));
    }
  }

  public Junction junction(int node) {
    return junctions.get(node);
  }

  /** The same with its approaches at full length, for which no frame has room. */
  public Junction inFull(int node) {
    return describe(node, numberExits(node), IN_FULL);
  }

  /** The columns whose stretch a link is. There are several where roads have been joined. */
  public List<Integer> columnsOn(int link) {
    return columnsOfLink.getOrDefault(link, List.of());
  }

  /** The vertex that an approach leads to, unless it is retired. */
  public int vertex(int node, int approach) {
    return approaches.get(node).get(approach).vertex();
  }

  /** The number by which frames, the directory and units know a node. */
  public int number(int node) {
    return numbers.junction(node);
  }

  /** The node of a junction number that a frame or the directory gives. */
  public int node(int number) {
    return numbers.node(number);
  }

  /** Whether an approach only holds the number of one that is gone. */
  public boolean isRetired(int node, int approach) {
    return approaches.get(node).get(approach).equals(RETIRED);
  }

  /** The vertex of each of the junction's tables. */
  public int[] verticesWithTables(int node) {
    return Arrays.stream(roads.verticesOf(node))
        .filter(vertex -> graph.degree(vertex) > 1)
        .toArray();
  }

  /** The link of each of the junction's exits. */
  public int[] exitLinks(int node) {
    return exitLinks[node].clone();
  }

  /** Which of its junction's exits an arc is. */
  public int exit(int arc) {
    return exitOfArc[arc];
  }

  /** Which of its junction's approaches a vehicle is on that drives a link towards a vertex. */
  public int approach(int link, int vertex) {
    return approaches.get(roads.node(vertex)).indexOf(new Leg(link, vertex));
  }

  /** The link of one of a junction's approaches. Empty where trips only begin, or it is retired. */
  public OptionalInt approachLink(int node, int approach) {
    int link = approaches.get(node).get(approach).link();
    return link == NO_LINK ? OptionalInt.empty() : OptionalInt.of(link);
  }

  /** By number. */
  private List<Leg> findApproaches(int node) {
    Leg[] legs = new Leg[numbers.approaches(node)];
    Arrays.fill(legs, RETIRED);
    for (int link : network.entering(node)) {
      legs[numbers.approachByLink(link)] = new Leg(link, roads.vertexAfter(link));
    }
    for (int vertex : roads.verticesOf(node)) {
      List<Integer> behind = roads.linksBehind(vertex);
      if (numbers.approachByPath(vertex) != Numbering.NONE) {
        legs[numbers.approachByPath(vertex)] =
            new Leg(behind.isEmpty() ? NO_LINK : behind.get(behind.size() - 1), vertex);
      }
    }
    return List.of(legs);
  }

  private List<Leg> numberExits(int node) {
    List<Leg> exits = new ArrayList<>();
    for (int vertex : roads.verticesOf(node)) {
      for (int arc = graph.firstArc(vertex); arc < graph.endArc(vertex); arc++) {
        Leg exit = new Leg(roads.link(arc), graph.head(arc));
        if (!exits.contains(exit)) {
          exits.add(exit);
        }
        exitOfArc[arc] = exits.indexOf(exit);
      }
    }
    return exits;
  }

  /** With as much detail as leaves room for the cells. */
  private Junction describe(int node, List<Leg> exits) {
    for (int i = 0; i < DETAILS.size(); i++) {
      Junction junction = describe(node, exits, DETAILS.get(i));
      if (DatagramWriter.bytesOf(junction)
              + (i < DETAILS.size() - 1 ? 0 : FORECAST_BYTES * exits.size())
          <= (i < DETAILS.size() - 1 ? MOST_BYTES : MOST_BYTES_AT_ALL)) {
        return junction;
      }
    }
    throw new InputException(
        "node "
            + PlainText.quoted(network.node(node).id())
            + " has too many links to describe in a frame; split it into several nodes");
  }

  private Junction describe(int node, List<Leg> exits, Detail detail) {
    int[] tables = verticesWithTables(node);
    return new Junction(
        number(node),
        network.node(node).position(),
        approaches.get(node).stream().map(leg -> approach(leg, tables, detail)).toList(),
        exits.stream().map(leg -> exit(leg, detail)).toList(),
        edition);
  }

  private Junction.Approach approach(Leg leg, int[] tables, Detail detail) {
    if (leg.equals(RETIRED)) {
      return Junction.Approach.RETIRED;
    }
    Polyline shape =
        leg.link() == NO_LINK || detail.metres() == 0 ? null : network.shape(leg.link());
    List<Integer> exits = graph.arcsFrom(leg.vertex()).map(this::exit).sorted().boxed().toList();
    return new Junction.Approach(
        shape == null ? null : simplified(shape.last(detail.metres()), detail.toleranceMetres()),
        exits,
        Math.max(Junction.Approach.NO_TABLE, Arrays.binarySearch(tables, leg.vertex())),
        leg.link() != NO_LINK && network.link(leg.link()).road().roundabout(),
        columnsOn(leg.link()));
  }

  private Junction.Exit exit(Leg leg, Detail detail) {
    Link link = network.link(leg.link());
    Polyline shape = network.shape(leg.link());
    return new Junction.Exit(
        number(link.to()),
        approach(leg.link(), leg.vertex()),
        shape == null ? 0 : (int) Math.round(shape.startBearing()) % 360,
        detail.nameLength() == 0 ? "" : Names.shortened(link.road().street(), detail.nameLength()),
        (int) Math.round(shape == null ? link.metres() : shape.metres()),
        (int) Math.round(link.freeFlowSeconds()),
        link.road().roundabout());
  }

  private static Polyline simplified(Polyline line, double toleranceMetres) {
    Position origin = line.points().get(0);
    Coordinate[] plane =
        line.points().stream()
            .map(point -> new Coordinate(origin.metresEastTo(point), origin.metresNorthTo(point)))
            .toArray(Coordinate[]::new);
    if (plane.length == 2) {
      return line;
    }
    Coordinate[] kept =
        DouglasPeuckerSimplifier.simplify(
                new GeometryFactory().createLineString(plane), toleranceMetres)
            .getCoordinates();
    return kept.length < 2
        ? line
        : new Polyline(Arrays.stream(kept).map(point -> origin.moved(point.x, point.y)).toList());
  }
}
