package org.fingerpost.central.network;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import org.fingerpost.protocol.geo.Position;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** Finds the nodes near a position. Nodes without a position are never found. */
public final class NodeIndex {
  /** A position that a user gives is off the map if no junction is as near as this. */
  public static final int FARTHEST_METRES = 2000;

  private static final int FIRST_SEARCH_METRES = 50;

  private final Network network;
  private final STRtree tree = new STRtree();

  public NodeIndex(Network network) {
    this.network = network;
    for (int node = 0; node < network.nodes().size(); node++) {
      Position position = network.node(node).position();
      if (position != null) {
        tree.insert(around(position, 0), node);
      }
    }
    tree.build();
  }

  /** The nodes within a distance, nearest first. */
  public List<Integer> within(Position centre, double metres) {
    List<Integer> found = new ArrayList<>();
    tree.query(around(centre, metres), node -> found.add((Integer) node));
    ToDoubleFunction<Integer> distance =
        node -> centre.metresTo(requireNonNull(network.node(node).position()));
    return found.stream()
        .filter(node -> distance.applyAsDouble(node) <= metres)
        .sorted(Comparator.comparingDouble(distance).thenComparing(node -> node))
        .toList();
  }

  /**
   * The nearest wanted node within a distance. The search widens, since one is usually very near.
   */
  public Optional<Integer> nearest(Position centre, double metres, IntPredicate isWanted) {
    for (double reach = FIRST_SEARCH_METRES; ; reach *= 6) {
      Optional<Integer> found =
          within(centre, Math.min(reach, metres)).stream().filter(isWanted::test).findFirst();
      if (found.isPresent() || reach >= metres) {
        return found;
      }
    }
  }

  /** A box of longitudes and latitudes that holds a circle. */
  public static Envelope around(Position centre, double metres) {
    Position low = centre.moved(-metres, -metres);
    Position high = centre.moved(metres, metres);
    return new Envelope(low.longitude(), high.longitude(), low.latitude(), high.latitude());
  }
}
