package org.fingerpost.central.mend;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntStack;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.fingerpost.central.network.Graph;

/**
 * The columns that each vertex can reach by the arcs that are open in a band. It spares a search of
 * the whole city for each destination that is cut off.
 */
final class Reach {
  private static final int NONE = -1;

  /** A part with this many vertices is a town, and not a pocket. */
  private static final int LARGE = 500;

  private final Advice advice;
  private final Graph graph;
  private final Band band;

  /** A part is a set of vertices that can all reach each other. */
  private final int[] partOf;

  private final List<CellSet> columnsOfPart = new ArrayList<>();
  private final IntArrayList sizes = new IntArrayList();
  private int largest;

  /** Kosaraju's algorithm, backwards first, so that a part is found after all that it leads to. */
  Reach(Advice advice, Band band) {
    this.advice = advice;
    this.band = band;
    graph = advice.graph();
    partOf = new int[graph.vertices()];
    Arrays.fill(partOf, NONE);
    IntArrayList finished = finishBackwards();
    for (int i = finished.size() - 1; i >= 0; i--) {
      if (partOf[finished.get(i)] == NONE) {
        addPart(finished.get(i));
      }
    }
  }

  CellSet from(int vertex) {
    return columnsOfPart.get(partOf[vertex]);
  }

  boolean isInLargePart(int vertex) {
    return sizes.get(partOf[vertex]) >= Math.max(2, Math.min(LARGE, largest));
  }

  /** Whether there is no way back after an arc. */
  boolean leavesPart(int arc) {
    return partOf[graph.tail(arc)] != partOf[graph.head(arc)];
  }

  /** Depth first. A complemented entry on the stack is a vertex to finish. */
  private IntArrayList finishBackwards() {
    IntArrayList finished = new IntArrayList(graph.vertices());
    boolean[] isSeen = new boolean[graph.vertices()];
    IntStack stack = new IntStack();
    for (int start = 0; start < graph.vertices(); start++) {
      for (stack.push(start); !stack.isEmpty(); ) {
        int vertex = stack.pop();
        if (vertex < 0) {
          finished.add(~vertex);
        } else if (!isSeen[vertex]) {
          isSeen[vertex] = true;
          stack.push(~vertex);
          for (int arc : advice.arcsInto(vertex)) {
            if (!band.isClosed(arc)) {
              stack.push(graph.tail(arc));
            }
          }
        }
      }
    }
    return finished;
  }

  private void addPart(int root) {
    int part = sizes.size();
    IntArrayList members = IntArrayList.from(root);
    partOf[root] = part;
    List<CellSet> reached = new ArrayList<>();
    for (int i = 0; i < members.size(); i++) {
      int vertex = members.get(i);
      reached.add(advice.endingAt(vertex));
      for (int arc = graph.firstArc(vertex); arc < graph.endArc(vertex); arc++) {
        int head = graph.head(arc);
        if (band.isClosed(arc) || partOf[head] == part) {
          continue;
        }
        if (partOf[head] == NONE) {
          partOf[head] = part;
          members.add(head);
        } else {
          reached.add(from(head));
        }
      }
    }
    sizes.add(members.size());
    largest = Math.max(largest, members.size());
    columnsOfPart.add(union(reached));
  }

  private static CellSet union(List<CellSet> wholeColumns) {
    if (wholeColumns.size() < LARGE) {
      return wholeColumns.stream().distinct().reduce(CellSet.EMPTY, CellSet::or);
    }
    BitSet columns = new BitSet();
    for (CellSet cells : wholeColumns) {
      for (int run = 0; run < cells.runs(); run++) {
        columns.set(cells.from(run), cells.to(run));
      }
    }
    CellSet.Builder all = new CellSet.Builder();
    for (int from = columns.nextSetBit(0); from >= 0; ) {
      int to = columns.nextClearBit(from);
      all.add(from, to, CellSet.ALL_ROWS);
      from = columns.nextSetBit(to);
    }
    return all.build();
  }
}
