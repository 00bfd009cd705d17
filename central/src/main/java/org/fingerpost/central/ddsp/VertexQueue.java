package org.fingerpost.central.ddsp;

import java.util.Arrays;

/**
 * Vertices by a cost, least first. A vertex that is added again at a lower cost leaves its old
 * entry behind, which is passed over. Used by one thread.
 */
final class VertexQueue {
  static final int EMPTY = -1;

  /** A binary heap from index 1, of a cost's bits and then the vertex. */
  private long[] heap = new long[64];

  private int size;

  /** Infinite for a vertex that is not waiting. */
  private final float[] costs;

  VertexQueue(int vertices) {
    costs = new float[vertices];
    Arrays.fill(costs, Float.POSITIVE_INFINITY);
  }

  void add(int vertex, float cost) {
    if (cost < costs[vertex]) {
      costs[vertex] = cost;
      if (++size + 1 == heap.length) {
        heap = Arrays.copyOf(heap, 2 * heap.length);
      }
      siftUp(size, (long) Float.floatToRawIntBits(cost) << Integer.SIZE | vertex);
    }
  }

  /** The first vertex, or {@link #EMPTY}. */
  int poll() {
    while (size > 0) {
      int vertex = (int) removeFirst();
      if (costs[vertex] < Float.POSITIVE_INFINITY) {
        costs[vertex] = Float.POSITIVE_INFINITY;
        return vertex;
      }
    }
    return EMPTY;
  }

  /**
   * Moves the hole down to a leaf without a branch to mispredict, and the last entry up from there.
   */
  private long removeFirst() {
    long first = heap[1];
    long last = heap[size];
    heap[size--] = Long.MAX_VALUE;
    int hole = 1;
    for (int child = 2; child <= size; child = 2 * hole) {
      child += (int) ((heap[child + 1] - heap[child]) >>> (Long.SIZE - 1));
      heap[hole] = heap[child];
      hole = child;
    }
    siftUp(hole, last);
    return first;
  }

  private void siftUp(int from, long entry) {
    int hole = from;
    for (; heap[hole >> 1] > entry; hole >>= 1) {
      heap[hole] = heap[hole >> 1];
    }
    heap[hole] = entry;
  }
}
