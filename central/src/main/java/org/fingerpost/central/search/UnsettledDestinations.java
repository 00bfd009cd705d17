package org.fingerpost.central.search;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fingerpost.central.network.Groups;

/** The destinations that a heap search has still to settle. */
final class UnsettledDestinations {
  private final int[][] destinationsAt;
  private final boolean[] settled;
  private final int withVertices;
  private int left;

  UnsettledDestinations(int vertices, int[][] destinations) {
    int[] vertexOf = Arrays.stream(destinations).flatMapToInt(Arrays::stream).toArray();
    int[] destinationOf =
        IntStream.range(0, destinations.length)
            .flatMap(i -> Arrays.stream(destinations[i]).map(vertex -> i))
            .toArray();
    destinationsAt =
        Arrays.stream(Groups.of(vertexOf.length, vertices, i -> vertexOf[i]))
            .map(entries -> Arrays.stream(entries).map(i -> destinationOf[i]).toArray())
            .toArray(int[][]::new);
    settled = new boolean[destinations.length];
    withVertices = (int) Arrays.stream(destinations).filter(each -> each.length > 0).count();
  }

  /** Begins a search, and says whether the origin is the only destination. */
  boolean restartAt(int origin) {
    Arrays.fill(settled, false);
    left = withVertices;
    return isLast(origin);
  }

  /** Settles a vertex, and says whether no destination is left. */
  boolean isLast(int vertex) {
    for (int destination : destinationsAt[vertex]) {
      left -= settled[destination] ? 0 : 1;
      settled[destination] = true;
    }
    return left == 0;
  }
}
