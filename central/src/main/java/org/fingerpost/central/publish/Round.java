package org.fingerpost.central.publish;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.fingerpost.central.tables.Broadcast;
import org.fingerpost.protocol.frame.Bundle;
import org.fingerpost.protocol.frame.DatagramWriter;

/**
 * What one beacon sends, and how often in each round. A catchment is cut to the beacon's airtime:
 * the junctions that are worth most for their bytes come first, and are repeated most.
 *
 * @param repeats for each datagram; empty if each is sent once
 */
record Round(List<byte[]> datagrams, List<Integer> repeats) {
  /** A car is in range for 30 s at 100 km/h, and misses some of what is sent. */
  private static final int SECONDS = 20;

  /** The shares of the airtime after which junctions are sent twice in a round, and then once. */
  private static final double OFTEN_SHARE = 0.25;

  private static final double TWICE_SHARE = 0.55;

  /**
   * A beacon adds a page of the directory and the endorsement to every 32 datagrams, and at the
   * end.
   */
  private static final int OVERHEAD_BYTES = 42;

  private static final double DIVERSIONS_SHARE = 0.2;

  /** All of a site's junctions, once each, after some other datagrams. */
  static Round of(List<byte[]> first, Roster.Site site, IntFunction<List<byte[]>> byNode) {
    List<byte[]> datagrams = new ArrayList<>(first);
    site.nodes().forEach(node -> datagrams.addAll(byNode.apply(node)));
    return new Round(datagrams, List.of());
  }

  /** Puts a catchment's round together. */
  static final class Planner {
    private final Roster.Site site;
    private final IntFunction<List<byte[]>> byNode;
    private final Broadcast whole;
    private final double roundBytes;
    private final Round round = new Round(new ArrayList<>(), new ArrayList<>());
    private final Set<Integer> sent = new HashSet<>();
    private double bytes;

    /**
     * A mend signs a junction only when it is asked for, so sizes are judged by the whole cycle's
     * frames.
     */
    Planner(
        Roster.Site site, IntFunction<List<byte[]>> byNode, Broadcast whole, int bytesPerSecond) {
      this.whole = whole;
      this.site = site;
      this.byNode = byNode;
      roundBytes =
          (double) bytesPerSecond * Math.min(SECONDS, whole.cycle().stepSeconds())
              - DatagramWriter.MOST_BYTES;
    }

    /** Takes the pages of closures, and the nodes on the ways round those that begin at a node. */
    Round plan(
        List<byte[]> endorsement, List<byte[]> closures, IntFunction<List<Integer>> waysRound) {
      add(endorsement, Bundle.MOST_REPEATS);
      add(
          closures,
          Bundle.MOST_REPEATS * size(closures) < OFTEN_SHARE * roundBytes
              ? Bundle.MOST_REPEATS
              : 1);
      double[] worth =
          IntStream.range(0, site.nodes().size())
              .mapToDouble(
                  i -> site.weights().get(i) / size(whole.byJunction().get(site.nodes().get(i))))
              .toArray();
      double diversionBytes = 0;
      for (int i :
          IntStream.range(0, worth.length)
              .boxed()
              .sorted(Comparator.comparingDouble(each -> -worth[each]))
              .toList()) {
        int node = site.nodes().get(i);
        if (offer(node, worth[i] == Roster.ALWAYS)
            && diversionBytes < DIVERSIONS_SHARE * roundBytes) {
          double before = bytes;
          waysRound.apply(node).forEach(other -> offer(other, false));
          diversionBytes += bytes - before;
        }
      }
      return round;
    }

    /** Says whether the junction is now among those sent. */
    private boolean offer(int node, boolean always) {

      int repeats =
          bytes < OFTEN_SHARE * roundBytes
              ? Bundle.MOST_REPEATS
              : bytes < TWICE_SHARE * roundBytes ? 2 : 1;
      if ((always || bytes + repeats * size(whole.byJunction().get(node)) <= roundBytes)
          && sent.add(node)) {
        add(byNode.apply(node), repeats);
      }
      return sent.contains(node);
    }

    private void add(List<byte[]> datagrams, int repeats) {
      round.datagrams().addAll(datagrams);
      round.repeats().addAll(Collections.nCopies(datagrams.size(), repeats));
      bytes += repeats * size(datagrams);
    }

    private static double size(List<byte[]> datagrams) {
      return datagrams.stream().mapToInt(datagram -> datagram.length + OVERHEAD_BYTES).sum();
    }
  }
}
