package org.fingerpost.central.ddsp;

import java.util.stream.IntStream;
import org.fingerpost.central.lanes.Lanes;
import org.fingerpost.central.network.Graph;

/**
 * One subnetwork as a graph of its own. Its vertices come first, then its exits, which have no
 * arcs.
 *
 * @param arcs the whole graph's number for each arc
 * @param entries the vertices that are cutset nodes
 * @param firstCutsetNode the entries are this cutset node and those after it
 * @param exitCutsetNodes the cutset node that each exit is
 * @param origins the vertices that have cells
 * @param originVertices the whole graph's number for each of those, in rising order
 * @param columns the columns of its destinations, in rising order
 * @param targets for each of those, the vertices that count as reaching it
 */
public record Subnetwork(
    Graph graph,
    int[] arcs,
    int[] entries,
    int firstCutsetNode,
    int[] exitCutsetNodes,
    int[] origins,
    int[] originVertices,
    int[] columns,
    int[][] targets) {
  private static final int COLUMNS_FOR_AN_ENTRY = 2;

  int exits() {
    return exitCutsetNodes.length;
  }

  /** From each entry at each sample, and from each origin at each row. */
  long searches(int samples, int rows) {
    return (long) samples * entries.length + (long) rows * origins.length;
  }

  IntStream cutsetNodes() {
    return IntStream.range(firstCutsetNode, firstCutsetNode + entries.length);
  }

  /**
   * Whether step 2 finds the ways to its entries in place of those to its destinations. That pays
   * where the entries are much fewer.
   */
  boolean isBehindEntries() {
    return entries.length <= Lanes.COUNT && columns.length > COLUMNS_FOR_AN_ENTRY * entries.length;
  }
}
