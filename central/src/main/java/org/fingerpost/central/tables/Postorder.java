package org.fingerpost.central.tables;

import com.carrotsearch.hppc.IntStack;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fingerpost.central.forecast.Forecast;
import org.fingerpost.central.forecast.Horizon;
import org.fingerpost.central.forecast.TravelTimes;
import org.fingerpost.central.network.Graph;
import org.fingerpost.central.network.Groups;
import org.fingerpost.central.network.MainPart;
import org.fingerpost.central.network.Network;
import org.fingerpost.central.network.RoadGraph;
import org.fingerpost.central.network.Stretches;
import org.fingerpost.central.search.HeapSearch;
import org.fingerpost.central.search.Search;

/**
 * Numbers the nodes in postorder of a free-flow shortest-path tree from the middle of the network
 * (thesis 4.3). Nodes that are reached the same way get neighbouring numbers, so that an exit
 * covers a few runs of columns.
 */
public final class Postorder {
  private final RoadGraph roads;
  private final MainPart main;
  private final int[] rank;

  public Postorder(RoadGraph roads) {
    this.roads = roads;
    main = roads.mainPart();
    Horizon anyTime = new Horizon(Instant.EPOCH, 0, ZoneOffset.UTC);
    Search search =
        new HeapSearch(
            roads.graph(),
            TravelTimes.sample(roads, Forecast.freeFlow(roads.network()), anyTime, 1));
    int root = middle(search);
    search.from(root, 0);
    rank = ranks(search, root);
  }

  /**
   * The network's own zones, else one in twenty of the junctions with a choice, from 10 to 2,000.
   */
  public List<Target> usualTargets() {
    List<Integer> zones = zones();
    return zones.isEmpty()
        ? spread(Math.min(2000, Math.max(10, nodesWhere(this::isCrossing).size() / 20)))
        : targets(zones.stream());
  }

  /** So many zones, or junctions if there are too few. Even steps through the order spread them. */
  public List<Target> spread(int count) {
    List<Integer> pool = zones();
    if (pool.size() < count) {
      pool = nodesWhere(node -> main.reaches(node) && main.isReachedFrom(node) && isCrossing(node));
    }
    if (pool.size() < count) {
      pool = nodesWhere(node -> main.reaches(node) && main.isReachedFrom(node));
    }
    if (pool.size() < count) {
      pool = nodesWhere(node -> true);
    }
    List<Integer> from = pool;
    int taken = Math.min(count, from.size());
    return targets(
        IntStream.range(0, taken).mapToObj(i -> from.get((int) ((i + 0.5) * from.size() / taken))));
  }

  public List<Target> everyNode() {
    return targets(nodesWhere(node -> true).stream());
  }

  /**
   * And the zones. A stretch stands with that one of its ends which lies further out in the tree.
   */
  public List<Target> everyStretch() {
    Network network = roads.network();
    Comparator<Integer> outwardsFirst =
        Comparator.comparingInt(link -> rank[network.link(link).to()]);
    return Stream.concat(
            new Stretches(network)
                .all().stream()
                    .map(
                        links ->
                            Target.stretch(network, links.stream().sorted(outwardsFirst).toList())),
            targets(zones().stream()).stream())
        .toList();
  }

  List<Target> sort(List<Target> targets) {
    return targets.stream()
        .sorted(
            Comparator.comparingInt((Target target) -> rank[target.node()])
                .thenComparingInt(Target::link))
        .toList();
  }

  private boolean isCrossing(int node) {
    return Arrays.stream(roads.verticesOf(node))
        .anyMatch(vertex -> roads.graph().degree(vertex) > 1);
  }

  private List<Integer> zones() {
    return nodesWhere(node -> roads.network().node(node).zone());
  }

  private List<Integer> nodesWhere(IntPredicate wanted) {
    return IntStream.range(0, rank.length)
        .filter(wanted)
        .boxed()
        .sorted(Comparator.comparingInt(node -> rank[node]))
        .toList();
  }

  private static List<Target> targets(Stream<Integer> nodes) {
    return nodes.map(node -> Target.junction("", node)).toList();
  }

  /** Half way along a path between two far ends of the main part. */
  private int middle(Search search) {
    int[] vertices = IntStream.range(0, roads.graph().vertices()).filter(main::contains).toArray();
    int end = vertices[0];
    for (int sweep = 0; sweep < 2; sweep++) {
      search.from(end, 0);
      end =
          Arrays.stream(vertices)
              .boxed()
              .max(Comparator.comparingDouble(search::arrival))
              .orElseThrow();
    }
    double half = search.arrival(end) / 2;
    return Arrays.stream(search.path(end))
        .map(roads.graph()::head)
        .filter(vertex -> search.arrival(vertex) >= half)
        .findFirst()
        .orElse(end);
  }

  /** A node takes the place of its vertex that is reached first. Those not reached come last. */
  private int[] ranks(Search search, int root) {
    Graph graph = roads.graph();
    int[][] children =
        Groups.of(
            graph.vertices(),
            graph.vertices(),
            vertex ->
                vertex == root || search.arrival(vertex) == Search.NEVER
                    ? -1
                    : graph.tail(search.lastArc(vertex)));
    int nodes = roads.network().nodes().size();
    int[] ranks = IntStream.range(nodes, 2 * nodes).toArray();
    int next = 0;
    IntStack stack = IntStack.from(root);
    while (!stack.isEmpty()) {
      int vertex = stack.pop();
      if (vertex >= 0) {
        stack.push(~vertex);
        stack.push(children[vertex]);
      } else if (search.cheapest(roads.verticesOf(roads.node(~vertex))) == ~vertex) {
        ranks[roads.node(~vertex)] = next++;
      }
    }
    return ranks;
  }
}
