package org.fingerpost.central.thesis.ddsp1993;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.fingerpost.central.cells.Labels;
import org.fingerpost.central.cells.Stops;
import org.fingerpost.central.forecast.ArcTimes;
import org.fingerpost.central.search.DequeSearch;
import org.fingerpost.central.search.Search;

/**
 * Step 4: from one subnetwork's stops to the destinations in the others, on virtual links alone.
 */
sealed interface OuterPaths {
  /**
   * Lowers the labels, by column, for a stop whose node-to-cutset links are known. One thread only.
   */
  void solve(InnerPaths.FromStop from, double time, int[] labels);

  /**
   * Figure 2.14a: a search on all the other subnetworks' virtual links. The stop is a dummy node,
   * whose arcs are given new times for each search (figure 2.15).
   */
  final class BySearch implements OuterPaths, ArcTimes {
    private final Labels form;
    private final int nodes;
    private final int dummy;
    private final Search search;
    private double[] arrivals = {};

    BySearch(Part own, List<LocalLinks> others, VirtualLinks best, int nodes, Stops stops) {
      this.form = stops.labels();
      this.nodes = nodes;
      dummy = nodes + stops.columns();
      List<LinkNetwork.Arc> arcs = new ArrayList<>();
      for (LocalLinks other : others) {
        CutsetPaths.forEachCrossing(
            other,
            (from, to, link) -> arcs.add(new LinkNetwork.Arc(from, to, best, best.link(from, to))));
        for (int in = 0; in < other.part().waysIn().length; in++) {
          for (int end = 0; end < other.part().columns().length; end++) {
            arcs.add(
                new LinkNetwork.Arc(
                    other.part().cutsetNumberOfWayIn(in),
                    nodes + other.part().columns()[end],
                    other.toDestinations(),
                    other.toDestinations().link(in, end)));
          }
        }
      }
      IntStream.range(0, own.waysOut().length)
          .forEach(
              out ->
                  arcs.add(new LinkNetwork.Arc(dummy, own.cutsetNumberOfWayOut(out), null, out)));
      LinkNetwork network = new LinkNetwork(dummy + 1, arcs, this);
      search = new DequeSearch(network.graph(), network);
    }

    @Override
    public void solve(InnerPaths.FromStop from, double time, int[] labels) {
      arrivals = from.arrivals();
      search.from(dummy, time);
      for (int column = 0; column < labels.length; column++) {
        double arrival = search.arrival(nodes + column);
        if (arrival < Search.NEVER) {
          labels[column] =
              Math.min(
                  labels[column],
                  form.of(arrival - time, from.firstExits()[search.firstExit(nodes + column)]));
        }
      }
    }

    @Override
    public double seconds(int wayOut, double reached) {
      return arrivals[wayOut] - reached;
    }

    @Override
    public boolean isClosed(int wayOut, double time) {
      return false;
    }
  }

  /**
   * Figure 2.14b: for each other subnetwork, the stop, its own cutset nodes, the other's, and the
   * destinations. That network is acyclic, and is relaxed in that order.
   */
  record InTopologicalOrder(Part own, List<LocalLinks> others, VirtualLinks best, Labels form)
      implements OuterPaths {
    @Override
    public void solve(InnerPaths.FromStop from, double time, int[] labels) {
      for (LocalLinks other : others) {
        for (int in = 0; in < other.part().waysIn().length; in++) {
          double earliest = Search.NEVER;
          int exit = 0;
          for (int out = 0; out < own.waysOut().length; out++) {
            double left = from.arrivals()[out];
            double arrival =
                left == Search.NEVER
                    ? left
                    : left
                        + best.seconds(
                            best.link(
                                own.cutsetNumberOfWayOut(out),
                                other.part().cutsetNumberOfWayIn(in)),
                            left);
            exit = arrival < earliest ? from.firstExits()[out] : exit;
            earliest = Math.min(earliest, arrival);
          }
          if (earliest < Search.NEVER) {
            reachDestinations(other, in, earliest, time, exit, labels);
          }
        }
      }
    }

    private void reachDestinations(
        LocalLinks other, int in, double entered, double time, int exit, int[] labels) {
      for (int end = 0; end < other.part().columns().length; end++) {
        int column = other.part().columns()[end];
        labels[column] =
            Math.min(
                labels[column],
                form.of(
                    entered
                        - time
                        + other
                            .toDestinations()
                            .seconds(other.toDestinations().link(in, end), entered),
                    exit));
      }
    }
  }
}
