package org.fingerpost.central.tables;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fingerpost.central.network.Network;
import org.fingerpost.central.network.RoadGraph;
import org.fingerpost.central.network.Stretches;
import org.fingerpost.protocol.geo.Position;
import org.jspecify.annotations.Nullable;

/**
 * A destination in the network's terms.
 *
 * @param name empty if it is to be named after what is near it
 * @param link the one link by which it must be reached, or {@link #ANY_LINK}
 * @param stretch empty for a junction; else the links of a stretch of street, that one first
 */
public record Target(String name, int node, int link, List<Integer> stretch) {
  public static final int ANY_LINK = -1;

  /** Holds the column of a destination that is gone. It has no node, and no vertex arrives. */
  public static final Target RETIRED = new Target("", -1, ANY_LINK);

  public Target(String name, int node, int link) {
    this(name, node, link, List.of());
  }

  public static Target junction(String name, int node) {
    return new Target(name, node, ANY_LINK);
  }

  /**
   * A trip to it is planned to the far end of either link. Both ends are about as far from its
   * middle, so that chooses the quicker way in, and one that is open and legal.
   */
  public static Target stretch(Network network, List<Integer> links) {
    return new Target("", network.link(links.get(0)).to(), links.get(0), List.copyOf(links));
  }

  public boolean isRetired() {
    return node == RETIRED.node;
  }

  public boolean isStretch() {
    return !stretch.isEmpty();
  }

  /** Whether the main part of the network leads to it. */
  public boolean isReachable(RoadGraph roads) {
    return isStretch()
        ? stretch.stream().anyMatch(each -> roads.mainPart().leadsTo(roads.vertexAfter(each)))
        : roads.mainPart().reaches(node);
  }

  /** Null on a network without coordinates. */
  public @Nullable Position position(Network network) {
    return isStretch() ? Stretches.middle(network, link) : network.node(node).position();
  }

  /**
   * The vertices that count as arriving. Where turns are free, every link arrives at the same one.
   */
  public int[] vertices(RoadGraph roads) {
    if (isRetired()) {
      return new int[0];
    }
    return isStretch()
        ? stretch.stream()
            .flatMapToInt(each -> verticesAt(roads.network().link(each).to(), each, roads))
            .toArray()
        : verticesAt(node, link, roads).toArray();
  }

  /** Those of them that are at its node, by its link. */
  int[] verticesAtNode(RoadGraph roads) {
    return verticesAt(node, link, roads).toArray();
  }

  private static IntStream verticesAt(int node, int link, RoadGraph roads) {
    return Arrays.stream(roads.verticesOf(node))
        .filter(
            vertex -> {
              List<Integer> behind = roads.linksBehind(vertex);
              return link == ANY_LINK
                  || vertex == roads.vertexAfter(link)
                  || (!behind.isEmpty() && behind.get(behind.size() - 1) == link);
            });
  }
}
