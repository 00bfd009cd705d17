package org.fingerpost.central.network;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntStack;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntFunction;

/**
 * The largest set of vertices that can all reach each other, and what is connected to it. Islands,
 * clipped motorways and streets cut off by turn bans lie outside.
 */
public final class MainPart {
  private final RoadGraph roads;
  private final BitSet reachable = new BitSet();
  private final BitSet returning = new BitSet();

  MainPart(RoadGraph roads) {
    this.roads = roads;
    Graph graph = roads.graph();
    int[][] arcsInto = graph.arcsInto();
    IntFunction<int[]> forwards = vertex -> graph.arcsFrom(vertex).map(graph::head).toArray();
    IntFunction<int[]> backwards =
        vertex -> Arrays.stream(arcsInto[vertex]).map(graph::tail).toArray();
    int root = rootOfLargestComponent(graph.vertices(), forwards, backwards);
    visit(root, forwards, reachable, new IntArrayList());
    visit(root, backwards, returning, new IntArrayList());
  }

  public boolean contains(int vertex) {
    return reachable.get(vertex) && returning.get(vertex);
  }

  /** Whether a vehicle in the main part can drive to this vertex. */
  public boolean leadsTo(int vertex) {
    return reachable.get(vertex);
  }

  /** The same for a node. */
  public boolean reaches(int node) {
    return Arrays.stream(roads.verticesOf(node)).anyMatch(reachable::get);
  }

  /** Whether a vehicle that starts at this node can drive into the main part. */
  public boolean isReachedFrom(int node) {
    return Arrays.stream(roads.network().leaving(node))
            .map(roads::vertexAfter)
            .anyMatch(returning::get)
        || canBeLeft(node);
  }

  /** The same, by a link that is ever open and a turn that is allowed. */
  public boolean canBeLeft(int node) {
    return Arrays.stream(roads.verticesOf(node)).anyMatch(returning::get);
  }

  public void report(Findings findings) {
    for (int node = 0; node < roads.network().nodes().size(); node++) {
      String example = "node " + roads.network().node(node).id();
      if (!reaches(node)) {
        findings.add("nodes that are unreachable from the main part of the network", example);
      }
      if (!isReachedFrom(node)) {
        findings.add("nodes from which the main part of the network is unreachable", example);
      }
    }
  }

  /** Kosaraju's algorithm. */
  private static int rootOfLargestComponent(
      int vertices, IntFunction<int[]> forwards, IntFunction<int[]> backwards) {
    BitSet seen = new BitSet();
    IntArrayList finished = new IntArrayList();
    for (int vertex = 0; vertex < vertices; vertex++) {
      visit(vertex, forwards, seen, finished);
    }
    seen.clear();
    int root = 0;
    int largest = 0;
    IntArrayList component = new IntArrayList();
    for (int i = vertices - 1; i >= 0; i--) {
      visit(finished.get(i), backwards, seen, component);
      if (component.size() > largest) {
        largest = component.size();
        root = finished.get(i);
      }
      component.clear();
    }
    return root;
  }

  /** Depth first, without recursion. A complemented entry on the stack is a vertex to finish. */
  private static void visit(
      int start, IntFunction<int[]> neighbours, BitSet seen, IntArrayList finished) {
    IntStack stack = IntStack.from(start);
    while (!stack.isEmpty()) {
      int vertex = stack.pop();
      if (vertex < 0) {
        finished.add(~vertex);
      } else if (!seen.get(vertex)) {
        seen.set(vertex);
        stack.push(~vertex);
        stack.push(neighbours.apply(vertex));
      }
    }
  }
}
