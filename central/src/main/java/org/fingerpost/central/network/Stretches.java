package org.fingerpost.central.network;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.fingerpost.protocol.geo.Polyline;
import org.fingerpost.protocol.geo.Position;
import org.jspecify.annotations.Nullable;

/**
 * The stretches of street: each is one link, or two that are the same road in both directions. A
 * zone's connectors are none. Immutable.
 */
public final class Stretches {
  /** Some formats draw each direction on its own side of the road. */
  private static final double WIDEST_ROAD_METRES = 15;

  private final Network network;
  private final List<List<Integer>> all = new ArrayList<>();

  public Stretches(Network network) {
    this.network = network;
    BitSet taken = new BitSet();
    for (int link = 0; link < network.links().size(); link++) {
      Link road = network.link(link);
      if (!taken.get(link)
          && network.node(road.from()).through()
          && network.node(road.to()).through()) {
        taken.set(link);
        int first = link;
        List<Integer> links = new ArrayList<>(List.of(link));
        network.linksBetween(road.to(), road.from()).stream()
            .filter(other -> !taken.get(other) && metresApart(first, other) <= WIDEST_ROAD_METRES)
            .min(Comparator.comparingDouble(other -> metresApart(first, other)))
            .ifPresent(links::add);
        links.forEach(taken::set);
        all.add(List.copyOf(links));
      }
    }
  }

  /** The links of each. */
  public List<List<Integer>> all() {
    return Collections.unmodifiableList(all);
  }

  /** Null on a network without coordinates. */
  public static @Nullable Position middle(Network network, int link) {
    Polyline shape = network.shape(link);
    return shape == null ? null : shape.at(shape.metres() / 2);
  }

  private double metresApart(int link, int opposite) {
    Position one = middle(network, link);
    Position other = middle(network, opposite);
    return one == null || other == null ? 0 : one.metresTo(other);
  }
}
