package org.fingerpost.central.partition;

import com.carrotsearch.hppc.IntArrayDeque;
import com.carrotsearch.hppc.IntStack;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A split of a graph into two sides, made the multilevel way: merge neighbours until the graph is
 * small, split that, and improve the split at each level on the way back.
 */
final class Bisection {
  private static final int SMALL_ENOUGH = 40;
  private static final int FIRST_SPLITS = 6;
  private static final int MOST_PASSES = 8;
  private static final int MOVES_WITHOUT_GAIN = 80;

  /** How heavy side 0 may be. */
  record Balance(int least, int most) {
    int excess(int weight) {
      return Math.max(0, Math.max(least - weight, weight - most));
    }
  }

  private final WeightedGraph graph;
  private final Balance balance;
  private final int[] side;

  /** By how much the cut shrinks if a node changes sides. */
  private final int[] gain;

  private int weight;
  private int cut;

  private Bisection(WeightedGraph graph, Balance balance, int[] side) {
    this.graph = graph;
    this.balance = balance;
    this.side = side;
    gain = new int[graph.nodes()];
    for (int node = 0; node < graph.nodes(); node++) {
      weight += side[node] == 0 ? graph.nodeWeights()[node] : 0;
      for (int edge = graph.firstEdge()[node]; edge < graph.firstEdge()[node + 1]; edge++) {
        boolean crosses = side[graph.neighbours()[edge]] != side[node];
        gain[node] += crosses ? graph.edgeWeights()[edge] : -graph.edgeWeights()[edge];
        cut += crosses && side[node] == 0 ? graph.edgeWeights()[edge] : 0;
      }
    }
  }

  static Bisection of(WeightedGraph graph, Balance balance, Random random) {
    int[] groupOf = graph.nodes() > SMALL_ENOUGH ? match(graph, random) : new int[0];
    int groups = Arrays.stream(groupOf).max().orElse(graph.nodes()) + 1;
    if (groups > 0.95 * graph.nodes()) {
      return best(
          Stream.generate(() -> grow(graph, balance, random).refined()).limit(FIRST_SPLITS));
    }
    Bisection coarse = of(graph.contract(groupOf, groups), balance, random);
    return new Bisection(graph, balance, Arrays.stream(groupOf).map(coarse::side).toArray())
        .refined();
  }

  /** Improves a given split. */
  static Bisection from(WeightedGraph graph, Balance balance, int[] side) {
    return new Bisection(graph, balance, side).refined();
  }

  static Bisection best(Stream<Bisection> candidates) {
    return candidates.min(Comparator.comparingLong(Bisection::badness)).orElseThrow();
  }

  int side(int node) {
    return side[node];
  }

  /** Balance first, then the cut. */
  long badness() {
    return ((long) balance.excess(weight) << Integer.SIZE) + cut;
  }

  /** Pairs each node with the free neighbour that is tied to it most for their size. */
  private static int[] match(WeightedGraph graph, Random random) {
    int heaviest = Math.max(2, 3 * graph.weight() / SMALL_ENOUGH);
    int[] groupOf = new int[graph.nodes()];
    Arrays.fill(groupOf, -1);
    int groups = 0;
    for (int node : shuffled(graph.nodes(), random)) {
      if (groupOf[node] >= 0) {
        continue;
      }
      int partner = node;
      double strongest = 0;
      for (int edge = graph.firstEdge()[node]; edge < graph.firstEdge()[node + 1]; edge++) {
        int other = graph.neighbours()[edge];
        double tie =
            (double) graph.edgeWeights()[edge]
                * graph.edgeWeights()[edge]
                / graph.nodeWeights()[other];
        if (groupOf[other] < 0
            && tie > strongest
            && graph.nodeWeights()[node] + graph.nodeWeights()[other] <= heaviest) {
          strongest = tie;
          partner = other;
        }
      }
      groupOf[node] = groups;
      groupOf[partner] = groups++;
    }
    return groupOf;
  }

  /** Fills side 0 outwards from a random node, and from another when an island is used up. */
  private static Bisection grow(WeightedGraph graph, Balance balance, Random random) {
    int[] side = new int[graph.nodes()];
    Arrays.fill(side, 1);
    IntArrayDeque queue = IntArrayDeque.from(shuffled(graph.nodes(), random));
    IntArrayDeque frontier = new IntArrayDeque();
    for (int weight = 0; weight < (balance.least() + balance.most()) / 2 && !queue.isEmpty(); ) {
      int node = frontier.isEmpty() ? queue.removeFirst() : frontier.removeFirst();
      if (side[node] == 1) {
        side[node] = 0;
        weight += graph.nodeWeights()[node];
        for (int edge = graph.firstEdge()[node]; edge < graph.firstEdge()[node + 1]; edge++) {
          frontier.addLast(graph.neighbours()[edge]);
        }
      }
    }
    return new Bisection(graph, balance, side);
  }

  private Bisection refined() {
    for (int pass = 0; pass < MOST_PASSES; pass++) {
      long before = badness();
      improve();
      if (badness() == before) {
        break;
      }
    }
    return this;
  }

  /**
   * One pass of Fiduccia and Mattheyses: move the best nodes once each, and keep the best moment.
   */
  private void improve() {
    Candidates candidates = new Candidates();
    for (int node = 0; node < graph.nodes(); node++) {
      if (balance.excess(weight) > 0 || isOnBorder(node)) {
        candidates.offer(node, gain[node]);
      }
    }
    BitSet moved = new BitSet();
    IntStack sinceBest = new IntStack();
    long best = badness();
    while (!candidates.isEmpty() && sinceBest.size() < MOVES_WITHOUT_GAIN) {
      int node = candidates.poll(gain);
      if (node < 0 || moved.get(node) || !mayMove(node)) {
        continue;
      }
      move(node);
      moved.set(node);
      sinceBest.push(node);
      for (int edge = graph.firstEdge()[node]; edge < graph.firstEdge()[node + 1]; edge++) {
        candidates.offer(graph.neighbours()[edge], gain[graph.neighbours()[edge]]);
      }
      if (badness() < best) {
        best = badness();
        sinceBest.clear();
      }
    }
    while (!sinceBest.isEmpty()) {
      move(sinceBest.pop());
    }
  }

  private boolean isOnBorder(int node) {
    for (int edge = graph.firstEdge()[node]; edge < graph.firstEdge()[node + 1]; edge++) {
      if (side[graph.neighbours()[edge]] != side[node]) {
        return true;
      }
    }
    return false;
  }

  private boolean mayMove(int node) {
    int after = weight + (side[node] == 0 ? -1 : 1) * graph.nodeWeights()[node];
    return balance.excess(after) == 0 || balance.excess(after) < balance.excess(weight);
  }

  private void move(int node) {
    weight += (side[node] == 0 ? -1 : 1) * graph.nodeWeights()[node];
    cut -= gain[node];
    gain[node] = -gain[node];
    side[node] ^= 1;
    for (int edge = graph.firstEdge()[node]; edge < graph.firstEdge()[node + 1]; edge++) {
      int other = graph.neighbours()[edge];
      gain[other] += (side[other] == side[node] ? -2 : 2) * graph.edgeWeights()[edge];
    }
  }

  private static int[] shuffled(int count, Random random) {
    int[] order = new int[count];
    for (int i = 0; i < count; i++) {
      int place = random.nextInt(i + 1);
      order[i] = order[place];
      order[place] = i;
    }
    return order;
  }

  /** Nodes by their gain, the latest first among equals, which follows a border along. */
  private static final class Candidates {
    private final TreeMap<Integer, IntStack> byGain = new TreeMap<>();

    void offer(int node, int gain) {
      byGain.computeIfAbsent(gain, key -> new IntStack()).push(node);
    }

    boolean isEmpty() {
      return byGain.isEmpty();
    }

    /** Negative if the node's gain has changed since it was offered. */
    int poll(int[] gains) {
      Map.Entry<Integer, IntStack> best = byGain.lastEntry();
      int node = best.getValue().pop();
      if (best.getValue().isEmpty()) {
        byGain.pollLastEntry();
      }
      return gains[node] == best.getKey() ? node : -1;
    }
  }
}
