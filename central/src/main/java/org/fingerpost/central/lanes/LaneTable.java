package org.fingerpost.central.lanes;

/**
 * The cost to go from some nodes at some sample times, with a lane for each goal. There is room for
 * one sample after the last, which is read but has no weight.
 *
 * <p>A cost is read on the line between two samples. Where the last way to a goal closes before the
 * second, the first one holds: reading towards "no route" would cut off a whole interval more at
 * every node. Its penalty is read in the same way, so that the rest is still a travel time.
 *
 * @param costs {@link Labels#NO_ROUTE_SECONDS} where there is no way
 * @param penalties the part of each cost that is not travel time; empty if no one needs that
 * @param thinning the penalties are kept for one sample in 2 to this power, which also stands for
 *     those before it. Only a table {@link Shape#byNode by node} can be thinned.
 */
public record LaneTable(Shape shape, float[] costs, float[] penalties, int thinning) {
  /** How far apart two nodes' lanes lie, and two samples'. */
  public record Shape(int nodeStep, int sampleStep) {
    private static final int MOST_THINNED = 4;

    /** A node's samples lie together. An odd length spreads the nodes over the cache. */
    public static Shape byNode(int samples) {
      return new Shape(
          ((samples / MOST_THINNED + 2) | 1) * MOST_THINNED * Lanes.COUNT, Lanes.COUNT);
    }

    /** Where a node's lanes begin at a sample. */
    public int index(int node, int sample) {
      return node * nodeStep + sample * sampleStep;
    }

    /** Of a table with so many nodes and samples. */
    public long length(int nodes, int samples) {
      return Math.max((long) nodes * nodeStep, (samples + 1L) * sampleStep);
    }
  }

  /** With one node and sample, as room for a result. */
  public static LaneTable ofOneNode() {
    return new LaneTable(new Shape(0, 0), new float[Lanes.COUNT], new float[Lanes.COUNT], 0);
  }

  public boolean hasPenalties() {
    return penalties.length > 0;
  }

  /** A view that spares the work of keeping them. */
  public LaneTable withoutPenalties() {
    return new LaneTable(shape, costs, new float[0], 0);
  }

  public float cost(int node, int sample, int lane) {
    return costs[shape.index(node, sample) + lane];
  }

  /** Where the penalties begin that go with the costs at an index. */
  public int penaltyIndex(int index) {
    return ((index + (Lanes.COUNT << thinning) - Lanes.COUNT) >> thinning) & -Lanes.COUNT;
  }
}
