package org.fingerpost.central.thesis.trees;

import com.carrotsearch.hppc.DoubleArrayList;
import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntStack;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fingerpost.central.cells.TableShape;
import org.fingerpost.central.network.Graph;
import org.fingerpost.central.search.Search;

/**
 * The part of a shortest-path tree that leads to destinations, with those numbered in postorder, so
 * that the ones beyond each link form an interval (thesis 4.3).
 *
 * @param columns the destinations that are reached, by their number
 * @param costs of reaching each of those, as {@link Search#cost} counts them
 */
record Tree(int origin, int[] columns, double[] costs, List<Branch> branches) {
  /**
   * An arc of the tree, when and at what cost its tail is reached, and the numbers from {@code
   * first} up to {@code end}.
   */
  public record Branch(int arc, double time, double cost, int first, int end) {}

  public static Tree grow(TableShape stops, Search search, int origin, double departure) {
    search.forCellsFrom(origin, departure);
    Grower grower = new Grower(stops, search, origin, departure);
    IntStream.range(0, stops.columns())
        .filter(column -> stops.targets(column).length > 0)
        .forEach(grower::addPathTo);
    return grower.number();
  }

  private static final class Grower {
    private final TableShape stops;
    private final Graph graph;
    private final Search search;
    private final int origin;
    private final double departure;
    private final Map<Integer, IntArrayList> arcsOut = new HashMap<>();
    private final Map<Integer, IntArrayList> columnsAt = new HashMap<>();
    private final BitSet inTree = new BitSet();
    private final IntArrayList columns = new IntArrayList();
    private final DoubleArrayList costs = new DoubleArrayList();

    Grower(TableShape stops, Search search, int origin, double departure) {
      this.stops = stops;
      this.graph = stops.graph();
      this.search = search;
      this.origin = origin;
      this.departure = departure;
      inTree.set(origin);
    }

    void addPathTo(int column) {
      int target = stops.isTarget(origin, column) ? origin : search.cheapest(stops.targets(column));
      if (time(target) == Search.NEVER) {
        return;
      }
      columnsAt.computeIfAbsent(target, key -> new IntArrayList(1)).add(column);
      for (int vertex = target; !inTree.get(vertex); vertex = graph.tail(search.lastArc(vertex))) {
        inTree.set(vertex);
        arcsOut
            .computeIfAbsent(graph.tail(search.lastArc(vertex)), key -> new IntArrayList(2))
            .add(search.lastArc(vertex));
      }
    }

    /**
     * Depth first. On the stack, an arc is to be entered; a complemented one, above its first
     * number, to be left.
     */
    Tree number() {
      List<Branch> branches = new ArrayList<>();
      IntStack stack = new IntStack();
      pushArcs(origin, stack);
      while (!stack.isEmpty()) {
        int arc = stack.pop();
        if (arc >= 0) {
          stack.push(columns.size(), ~arc);
          pushArcs(graph.head(arc), stack);
        } else {
          visit(graph.head(~arc));
          branches.add(
              new Branch(
                  ~arc,
                  time(graph.tail(~arc)),
                  cost(graph.tail(~arc)),
                  stack.pop(),
                  columns.size()));
        }
      }
      visit(origin);
      return new Tree(origin, columns.toArray(), costs.toArray(), branches);
    }

    private void pushArcs(int vertex, IntStack stack) {
      IntArrayList arcs = arcsOut.get(vertex);
      if (arcs != null) {
        stack.pushAll(arcs);
      }
    }

    private void visit(int vertex) {
      IntArrayList here = columnsAt.get(vertex);
      for (int i = 0; here != null && i < here.size(); i++) {
        columns.add(here.get(i));
        costs.add(cost(vertex));
      }
    }

    private double cost(int vertex) {
      return vertex == origin ? departure : search.cost(vertex);
    }

    private double time(int vertex) {
      return vertex == origin ? departure : search.arrival(vertex);
    }
  }
}
