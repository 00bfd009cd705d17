package org.fingerpost.central.partition;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fingerpost.central.network.Groups;
import org.fingerpost.central.network.RoadGraph;

/**
 * The subnetwork of each node (thesis 2.3.2.1). It is found by halving again and again, needs no
 * coordinates, and is the same every time. Immutable.
 */
public final class Partition {
  private static final int TRIES = 3;
  private static final int POLISHING_ROUNDS = 2;

  /** How far from its share a side may be. Slack lets a cut find a river or a railway. */
  private static final double SLACK = 0.2;

  private final int[] subnetworkOfNode;
  private final Random random = new Random(1993);
  private int count;

  private Partition(WeightedGraph graph, int subnetworks) {
    subnetworkOfNode = new int[graph.nodes()];
    split(graph, IntStream.range(0, graph.nodes()).toArray(), subnetworks);
    for (int round = 0; round < POLISHING_ROUNDS && count > 2; round++) {
      polish(graph);
    }
  }

  /** Into subnetworks of about so many vertices. */
  public static Partition ofSize(RoadGraph roads, int vertices) {
    return into(roads, Math.max(1, Math.round((float) roads.graph().vertices() / vertices)));
  }

  /** Into so many subnetworks, or fewer if the network is too small. */
  public static Partition into(RoadGraph roads, int subnetworks) {
    return new Partition(WeightedGraph.of(roads), subnetworks);
  }

  public int count() {
    return count;
  }

  public int of(int node) {
    return subnetworkOfNode[node];
  }

  private void split(WeightedGraph graph, int[] nodes, int parts) {
    int[][] sides = {nodes, {}};
    if (parts > 1 && nodes.length > 1) {
      int half = parts / 2;
      double share = (double) graph.weight() * half / parts;
      Bisection.Balance balance =
          new Bisection.Balance(
              (int) Math.ceil(share * (1 - SLACK)), (int) Math.ceil(share * (1 + SLACK)));
      sides =
          Groups.of(
              nodes.length,
              2,
              Bisection.best(
                      Stream.generate(() -> Bisection.of(graph, balance, random)).limit(TRIES))
                  ::side);
    }
    if (sides[0].length == 0 || sides[1].length == 0) {
      for (int node : nodes) {
        subnetworkOfNode[node] = count;
      }
      count++;
      return;
    }
    WeightedGraph first = graph.part(sides[0]);
    int firstParts =
        Math.max(
            1, Math.min(parts - 1, Math.round((float) parts * first.weight() / graph.weight())));
    split(first, Arrays.stream(sides[0]).map(i -> nodes[i]).toArray(), firstParts);
    split(
        graph.part(sides[1]),
        Arrays.stream(sides[1]).map(i -> nodes[i]).toArray(),
        parts - firstParts);
  }

  /** Redraws the border of each two neighbours, which halving fixed without seeing both. */
  private void polish(WeightedGraph graph) {
    int heaviest = (int) Math.ceil((1 + SLACK) * graph.weight() / count);
    int[][] members = Groups.of(graph.nodes(), count, this::of);
    WeightedGraph borders = graph.contract(subnetworkOfNode, count);
    for (int one = 0; one < count; one++) {
      for (int edge = borders.firstEdge()[one]; edge < borders.firstEdge()[one + 1]; edge++) {
        int other = borders.neighbours()[edge];
        if (other > one) {
          redraw(graph, members, one, other, heaviest);
        }
      }
    }
  }

  private void redraw(WeightedGraph graph, int[][] members, int one, int other, int heaviest) {
    int[] nodes =
        IntStream.concat(Arrays.stream(members[one]), Arrays.stream(members[other])).toArray();
    WeightedGraph pair = graph.part(nodes);
    int weightOfOne = Arrays.stream(members[one]).map(node -> graph.nodeWeights()[node]).sum();
    int most =
        Math.min(
            pair.weight() - 1,
            Math.max(heaviest, Math.max(weightOfOne, pair.weight() - weightOfOne)));
    Bisection.Balance balance = new Bisection.Balance(pair.weight() - most, most);
    Bisection now =
        Bisection.from(
            pair, balance, Arrays.stream(nodes).map(node -> of(node) == one ? 0 : 1).toArray());
    int[][] sides =
        Groups.of(
            nodes.length,
            2,
            Bisection.best(Stream.of(now, Bisection.of(pair, balance, random)))::side);
    for (int side = 0; side < 2; side++) {
      int subnetwork = side == 0 ? one : other;
      members[subnetwork] = Arrays.stream(sides[side]).map(i -> nodes[i]).toArray();
      for (int node : members[subnetwork]) {
        subnetworkOfNode[node] = subnetwork;
      }
    }
  }
}
