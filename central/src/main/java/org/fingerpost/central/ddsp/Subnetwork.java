package org.fingerpost.central.ddsp;

import java.util.Arrays;
import org.fingerpost.central.network.Graph;

/**
 * One subnetwork as a graph of its own. Its vertices come first, then its exits, which have no
 * arcs. Its <em>ends</em> are where virtual links lead: the exits, then the destinations that lie
 * in it.
 *
 * @param arcs the whole graph's number for each arc
 * @param entries the vertices that are cutset nodes
 * @param firstCutsetNode the entries are this cutset node and those after it
 * @param exitCutsetNodes the cutset node that each exit is
 * @param stops the vertices that have cells
 * @param stopNumbers their numbers among all stops
 * @param columns the columns of its destinations, in rising order
 * @param endVertices for each end, the vertices that count as reaching it
 */
public record Subnetwork(
    Graph graph,
    int[] arcs,
    int[] entries,
    int firstCutsetNode,
    int[] exitCutsetNodes,
    int[] stops,
    int[] stopNumbers,
    int[] columns,
    int[][] endVertices) {
  int exits() {
    return exitCutsetNodes.length;
  }

  int ends() {
    return endVertices.length;
  }

  /** The first end that is a destination with this column or a later one. */
  int firstEndFrom(int column) {
    int found = Arrays.binarySearch(columns, column);
    return exits() + (found >= 0 ? found : -found - 1);
  }

  int column(int end) {
    return columns[end - exits()];
  }
}
