package org.fingerpost.central.tables;

import java.util.Arrays;
import java.util.List;
import org.fingerpost.central.network.RoadGraph;

/**
 * A destination in the network's terms.
 *
 * @param name empty if it is to be named after what is near it
 * @param link the one link by which it must be reached, or {@link #ANY_LINK}
 */
public record Target(String name, int node, int link) {
  public static final int ANY_LINK = -1;

  /** Holds the column of a destination that is gone. It has no node, and no vertex arrives. */
  public static final Target RETIRED = new Target("", -1, ANY_LINK);

  public static Target junction(String name, int node) {
    return new Target(name, node, ANY_LINK);
  }

  public boolean isRetired() {
    return node == RETIRED.node;
  }

  /**
   * The vertices that count as arriving. Where turns are free, every link arrives at the same one.
   */
  public int[] vertices(RoadGraph roads) {
    if (isRetired()) {
      return new int[0];
    }
    return Arrays.stream(roads.verticesOf(node))
        .filter(
            vertex -> {
              List<Integer> behind = roads.linksBehind(vertex);
              return link == ANY_LINK
                  || vertex == roads.vertexAfter(link)
                  || (!behind.isEmpty() && behind.get(behind.size() - 1) == link);
            })
        .toArray();
  }
}
