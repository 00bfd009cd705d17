package org.fingerpost.central.publish;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.fingerpost.central.network.Findings;
import org.fingerpost.central.network.Network;
import org.fingerpost.central.network.NodeIndex;
import org.fingerpost.protocol.geo.Position;
import org.jspecify.annotations.Nullable;

/**
 * Where the beacons are, and which junctions each one serves.
 *
 * @param bytesPerSecond what each may send, to which catchments are cut
 */
public record Roster(List<Site> sites, int bytesPerSecond) {
  public static final int USUAL_BYTES_PER_SECOND = 21_000;

  /** The weight of a junction that is sent whatever the airtime. */
  public static final double ALWAYS = Double.POSITIVE_INFINITY;

  /** With a radio range of 400 m, a car hears of a junction at least 250 m before it. */
  public static final int USUAL_RADIUS_METRES = 150;

  /**
   * One beacon.
   *
   * @param position null on a network without coordinates
   * @param weights for a catchment, what each node is worth to the cars that pass; else empty
   */
  public record Site(
      String id, @Nullable Position position, List<Integer> nodes, List<Double> weights) {
    public Site(String id, @Nullable Position position, List<Integer> nodes) {
      this(id, position, nodes, List.of());
    }
  }

  public Roster(List<Site> sites) {
    this(sites, USUAL_BYTES_PER_SECOND);
  }

  public Roster sending(int otherBytesPerSecond) {
    return new Roster(sites, otherBytesPerSecond);
  }

  /** Whether it is a roster of few beacons, which leaves the other junctions to the atlas. */
  public boolean hasCatchments() {
    return sites.stream().anyMatch(site -> !site.weights().isEmpty());
  }

  /**
   * Serves every junction. A beacon goes on the busiest junction that has none within the radius.
   * Without coordinates, nothing is known to be near, and each junction gets its own.
   */
  public static Roster plan(Network network, double radiusMetres) {
    NodeIndex index = new NodeIndex(network);
    List<Integer> busiestFirst =
        IntStream.range(0, network.nodes().size())
            .boxed()
            .sorted(Comparator.comparingInt(node -> -network.entering(node).length))
            .toList();
    BitSet served = new BitSet();
    List<Site> sites = new ArrayList<>();
    for (int node : busiestFirst) {
      if (!served.get(node)) {
        Position position = network.node(node).position();
        List<Integer> near =
            position == null
                ? List.of(node)
                : index.within(position, radiusMetres).stream()
                    .filter(other -> !served.get(other))
                    .toList();
        near.forEach(served::set);
        sites.add(new Site("b" + (sites.size() + 1), position, near));
      }
    }
    return new Roster(List.copyOf(sites));
  }

  public void report(Network network, Findings findings) {
    if (hasCatchments()) {
      return;
    }
    BitSet served = new BitSet();
    sites.forEach(site -> site.nodes().forEach(served::set));
    IntStream.range(0, network.nodes().size())
        .filter(node -> !served.get(node) && network.leaving(node).length > 1)
        .forEach(
            node ->
                findings.add("junctions that no beacon serves", "node " + network.node(node).id()));
  }
}
