package org.fingerpost.central.editions;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.fingerpost.central.network.Network;
import org.fingerpost.central.network.Node;
import org.fingerpost.central.network.NodeIndex;
import org.fingerpost.protocol.geo.Position;

/**
 * Finds an edition's junctions among a map's nodes. Neither an id nor a position is enough alone: a
 * mapper moves a node or draws it again, and some formats count their nodes afresh.
 */
final class JunctionMatch {
  private static final double SAME_PLACE_METRES = 1;

  /** A node that has moved further is another junction under an old id. */
  private static final double FARTHEST_MOVE_METRES = 100;

  private final Network network;
  private final List<Edition.Junction> known;
  private final int[] numberOfNode;
  private final BitSet found = new BitSet();
  private final int recognised;

  JunctionMatch(Network network, List<Edition.Junction> known) {
    this.network = network;
    this.known = known;
    numberOfNode = new int[network.nodes().size()];
    Arrays.fill(numberOfNode, Numbering.NONE);
    byId(SAME_PLACE_METRES, node -> true);
    byPlace();
    byId(FARTHEST_MOVE_METRES, node -> true);
    recognised = found.cardinality();
    // A centroid stands for an area, and may be put anywhere in it.
    byId(Double.POSITIVE_INFINITY, Node::zone);
    int next = known.size();
    for (int node = 0; node < numberOfNode.length; node++) {
      numberOfNode[node] = numberOfNode[node] == Numbering.NONE ? next++ : numberOfNode[node];
    }
  }

  /** By node. New junctions follow the known ones, in the network's order. */
  int[] numbers() {
    return numberOfNode;
  }

  /** How many junctions were found at or near their places. */
  int recognised() {
    return recognised;
  }

  private void byId(double metres, Predicate<Node> isEligible) {
    for (int number : missing()) {
      Edition.Junction junction = known.get(number);
      network.findNode(junction.nodeId()).stream()
          .filter(node -> isEligible.test(network.node(node)))
          .filter(node -> isWithin(metres, junction, network.node(node)))
          .forEach(node -> claim(number, node));
    }
  }

  private void byPlace() {
    int[] missing = missing();
    if (missing.length == 0) {
      return;
    }
    NodeIndex index = new NodeIndex(network);
    for (int number : missing) {
      Position position = known.get(number).position();
      if (position != null) {
        index.within(position, SAME_PLACE_METRES).forEach(node -> claim(number, node));
      }
    }
  }

  /** Those that were on the last map come first, so that the same map gets the same numbers. */
  private int[] missing() {
    return IntStream.concat(
            IntStream.range(0, known.size()).filter(number -> known.get(number).isOnMap()),
            IntStream.range(0, known.size()).filter(number -> !known.get(number).isOnMap()))
        .filter(number -> !found.get(number))
        .toArray();
  }

  private void claim(int number, int node) {
    if (!found.get(number) && numberOfNode[node] == Numbering.NONE) {
      found.set(number);
      numberOfNode[node] = number;
    }
  }

  private static boolean isWithin(double metres, Edition.Junction junction, Node node) {
    Position then = junction.position();
    Position now = node.position();
    return then == null || now == null || then.metresTo(now) <= metres;
  }
}
