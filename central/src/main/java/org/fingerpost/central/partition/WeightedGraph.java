package org.fingerpost.central.partition;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntIntHashMap;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.fingerpost.central.network.Groups;
import org.fingerpost.central.network.Network;
import org.fingerpost.central.network.RoadGraph;

/** An undirected graph with weights on its nodes and edges, as adjacency arrays. */
record WeightedGraph(int[] nodeWeights, int[] firstEdge, int[] neighbours, int[] edgeWeights) {
  /** The network's nodes, weighing their vertices, joined by as many links as run between them. */
  static WeightedGraph of(RoadGraph roads) {
    Network network = roads.network();
    Builder graph = new Builder(network.nodes().size());
    for (int node = 0; node < network.nodes().size(); node++) {
      for (int link : network.leaving(node)) {
        graph.addEdge(network.link(link).to(), 1);
      }
      for (int link : network.entering(node)) {
        graph.addEdge(network.link(link).from(), 1);
      }
      graph.endNode(roads.verticesOf(node).length);
    }
    return graph.build();
  }

  int nodes() {
    return nodeWeights.length;
  }

  int weight() {
    return Arrays.stream(nodeWeights).sum();
  }

  /** Merges the nodes of each group into one, and leaves out those whose group is negative. */
  WeightedGraph contract(int[] groupOf, int groups) {
    return merge(Groups.of(nodes(), groups, node -> groupOf[node]), node -> groupOf[node]);
  }

  private WeightedGraph merge(int[][] groups, IntUnaryOperator groupOf) {
    Builder graph = new Builder(groups.length);
    for (int[] members : groups) {
      int weight = 0;
      for (int node : members) {
        weight += nodeWeights[node];
        for (int edge = firstEdge[node]; edge < firstEdge[node + 1]; edge++) {
          int group = groupOf.applyAsInt(neighbours[edge]);
          if (group >= 0) {
            graph.addEdge(group, edgeWeights[edge]);
          }
        }
      }
      graph.endNode(weight);
    }
    return graph.build();
  }

  /** Only these nodes, renumbered in their order. */
  WeightedGraph part(int[] members) {
    IntIntHashMap number = new IntIntHashMap(members.length);
    for (int i = 0; i < members.length; i++) {
      number.put(members[i], i);
    }
    return merge(
        Arrays.stream(members).mapToObj(node -> new int[] {node}).toArray(int[][]::new),
        node -> number.getOrDefault(node, -1));
  }

  /** Takes the edges of one node after another, adding up parallel ones and dropping loops. */
  private static final class Builder {
    private final int[] nodeWeights;
    private final int[] firstEdge;
    private final int[] lastEdgeTo;
    private final IntArrayList neighbours = new IntArrayList();
    private final IntArrayList edgeWeights = new IntArrayList();
    private int node;

    Builder(int nodes) {
      nodeWeights = new int[nodes];
      firstEdge = new int[nodes + 1];
      lastEdgeTo = new int[nodes];
      Arrays.fill(lastEdgeTo, -1);
    }

    void addEdge(int to, int weight) {
      if (lastEdgeTo[to] >= firstEdge[node]) {
        edgeWeights.buffer[lastEdgeTo[to]] += weight;
      } else if (to != node) {
        lastEdgeTo[to] = neighbours.size();
        neighbours.add(to);
        edgeWeights.add(weight);
      }
    }

    void endNode(int weight) {
      nodeWeights[node++] = weight;
      firstEdge[node] = neighbours.size();
    }

    WeightedGraph build() {
      return new WeightedGraph(nodeWeights, firstEdge, neighbours.toArray(), edgeWeights.toArray());
    }
  }
}
