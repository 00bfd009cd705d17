package org.fingerpost.central.network;

import com.carrotsearch.hppc.FloatArrayList;
import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A network as a graph in which every path is legal. A vertex is a place where a driver decides:
 *
 * <ul>
 *   <li>the node itself, where turns are free;
 *   <li>one approach to it, where they are restricted, and one more for each part-driven {@link
 *       Ban};
 *   <li>a start and an end, where the node may not be driven through.
 * </ul>
 *
 * An arc is the turn onto a link and the drive along it. Immutable.
 */
public final class RoadGraph {
  private static final int NONE = -1;

  private final Network network;
  private final BanIndex bans;
  private final int[] firstVertex;
  private final int[] startVertex;
  private final int[] vertexAfter;
  private final IntArrayList nodeOfVertex = new IntArrayList();
  private final List<List<Integer>> linksBehind = new ArrayList<>();
  private final Map<List<Integer>, Integer> vertexOfPartBan = new HashMap<>();
  private final IntArrayList linkOfArc = new IntArrayList();
  private final FloatArrayList delayOfArc = new FloatArrayList();
  private final Map<Integer, Schedule> bannedArcs = new HashMap<>();
  private final Map<Integer, List<Penalty>> penalisedArcs = new HashMap<>();
  private final Graph graph;
  private @Nullable MainPart mainPart;

  public RoadGraph(Network network) {
    this(network, node -> false);
  }

  /** Makes sure that a trip can start at the given node, by any of its links. */
  public RoadGraph(Network network, int origin) {
    this(network, node -> node == origin);
  }

  /** The same for several nodes. */
  public RoadGraph(Network network, IntPredicate isOrigin) {
    this(network, isOrigin, false);
  }

  /**
   * One with a vertex for each approach even where turns are free, so that a link can end a trip.
   */
  public static RoadGraph byApproach(Network network) {
    return new RoadGraph(network, node -> false, true);
  }

  private RoadGraph(Network network, IntPredicate isOrigin, boolean byApproach) {
    this.network = network;
    bans = new BanIndex(network);
    int nodes = network.nodes().size();
    firstVertex = new int[nodes + 1];
    startVertex = new int[nodes];
    vertexAfter = new int[network.links().size()];
    for (int node = 0; node < nodes; node++) {
      addVertices(node, isOrigin.test(node), byApproach || network.restrictsTurnsAt(node));
      firstVertex[node + 1] = nodeOfVertex.size();
    }
    graph = addArcs();
  }

  public Network network() {
    return network;
  }

  public Graph graph() {
    return graph;
  }

  /** Found when it is first asked for, since a single route has no use for it. */
  public synchronized MainPart mainPart() {
    if (mainPart == null) {
      mainPart = new MainPart(this);
    }
    return mainPart;
  }

  public int node(int vertex) {
    return nodeOfVertex.get(vertex);
  }

  public int[] verticesOf(int node) {
    return IntStream.range(firstVertex[node], firstVertex[node + 1]).toArray();
  }

  /** The vertex with all of a node's exits, or -1 where turns are restricted and no trip starts. */
  public int startVertex(int node) {
    return startVertex[node];
  }

  /** Where a vehicle that sets off on this link first decides. */
  public int vertexAfter(int link) {
    return vertexAfter[link];
  }

  /** The last links driven to reach a vertex, as far as they matter. Empty if none does. */
  public List<Integer> linksBehind(int vertex) {
    return linksBehind.get(vertex);
  }

  public int link(int arc) {
    return linkOfArc.get(arc);
  }

  public float delaySeconds(int arc) {
    return delayOfArc.get(arc);
  }

  /** The arcs that are banned at some times, and when. */
  public Map<Integer, Schedule> bannedArcs() {
    return Collections.unmodifiableMap(bannedArcs);
  }

  /** The arcs that routes are steered away from, and how. */
  public Map<Integer, List<Penalty>> penalisedArcs() {
    return Collections.unmodifiableMap(penalisedArcs);
  }

  private void addVertices(int node, boolean isOrigin, boolean byApproach) {
    Node place = network.node(node);
    if (!place.through() || !byApproach) {
      startVertex[node] = addVertex(node, List.of());
      int end = place.through() ? startVertex[node] : addVertex(node, List.of());
      for (int link : network.entering(node)) {
        vertexAfter[link] = end;
      }
      return;
    }
    for (int link : network.entering(node)) {
      vertexAfter[link] = addVertex(node, List.of(link));
    }
    for (List<Integer> part : bans.partsEndingAt(node)) {
      vertexOfPartBan.put(part, addVertex(node, part));
    }
    startVertex[node] =
        isOrigin || place.zone() || network.entering(node).length == 0
            ? addVertex(node, List.of())
            : NONE;
  }

  private int addVertex(int node, List<Integer> behind) {
    nodeOfVertex.add(node);
    linksBehind.add(behind);
    return linksBehind.size() - 1;
  }

  private Graph addArcs() {
    IntArrayList tails = new IntArrayList();
    IntArrayList heads = new IntArrayList();
    AccessAreas areas = new AccessAreas(network);
    for (int vertex = 0; vertex < nodeOfVertex.size(); vertex++) {
      for (Turn turn : turnsFrom(vertex)) {
        List<Integer> driven = new ArrayList<>(linksBehind(vertex));
        driven.add(turn.toLink());
        Schedule banned = bans.whenBanned(driven);
        if (banned.isAlways()) {
          continue;
        }
        if (!banned.isNever()) {
          bannedArcs.put(tails.size(), banned);
        }
        penalise(tails.size(), turn.penaltySeconds(), Schedule.ALWAYS);
        penalise(
            tails.size(),
            Penalty.LAST_RESORT_SECONDS,
            areas.whenEntered(linksBehind(vertex), turn.toLink()));
        tails.add(vertex);
        heads.add(vertexAfter(driven));
        linkOfArc.add(turn.toLink());
        delayOfArc.add((float) turn.delaySeconds());
      }
    }
    return new Graph(nodeOfVertex.size(), tails.toArray(), heads.toArray());
  }

  private void penalise(int arc, double seconds, Schedule when) {
    if (seconds > 0 && !when.isNever()) {
      penalisedArcs.computeIfAbsent(arc, key -> new ArrayList<>(1)).add(new Penalty(seconds, when));
    }
  }

  private List<Turn> turnsFrom(int vertex) {
    List<Integer> behind = linksBehind(vertex);
    if (vertex == startVertex[node(vertex)]) {
      return Arrays.stream(network.leaving(node(vertex)))
          .mapToObj(link -> new Turn(link, 0))
          .toList();
    }
    return behind.isEmpty() ? List.of() : network.turnsFrom(behind.get(behind.size() - 1));
  }

  /** The vertex of the longest tail of these links that begins a ban. */
  private int vertexAfter(List<Integer> driven) {
    for (int from = 0; from < driven.size() - 1; from++) {
      Integer vertex = vertexOfPartBan.get(driven.subList(from, driven.size()));
      if (vertex != null) {
        return vertex;
      }
    }
    return vertexAfter[driven.get(driven.size() - 1)];
  }
}
