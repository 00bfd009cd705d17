package org.fingerpost.central.lanes;

/**
 * The inner loops that spare step 4 most of its work, by bounds on differences. The costs to go
 * from a subnetwork's exits differ much from goal to goal, but nearly alike for every exit. So what
 * an exit's cost lies above a reference, lane by lane, has close bounds that hold for all goals.
 */
public sealed interface BoundLanes permits ScalarBounds, VectorBounds {
  BoundLanes BEST = Vectors.ARE_THERE ? new VectorBounds() : new ScalarBounds();

  /** The origins of a subnetwork are padded to a multiple of this. */
  int ORIGINS = 16;

  /** An origin's cell where more than one exit may begin the best way. */
  int OPEN = -1;

  /**
   * Between which lines an exit's cost to go lies above the reference, by the sample.
   *
   * <p>The numbers are compared as ints, so they mean nothing if the least is negative.
   */
  final class Band {
    public float slope;
    public float least;
    public float most;
  }

  /**
   * Fits a band of the slope that it has to one node, from one sample to another. The lines are
   * given at the first.
   *
   * @param reference for each lane what the least is measured from, and then the same for the most
   */
  void fit(LaneTable toGo, int node, int first, int last, float[] reference, Band band);

  /**
   * Finds the exits that may win for each origin: those whose least cost is not above another's
   * greatest by more than rounding. The lines are given at sample 0.
   *
   * @param first where the links begin, which are by exit and then origin
   * @param rounding the reference's size, and the share of a cost that labels may lose
   * @param rivals gets a bit for each such exit, of 32 at most
   * @param cells gets the cell that they share, or {@link #OPEN}
   */
  void sift(Links links, int first, Band[] bands, Rounding rounding, int[] rivals, int[] cells);

  /**
   * The links from a subnetwork's origins to its exits.
   *
   * @param arrivals when each ends, as a sample plus a fraction
   */
  record Links(int exits, int origins, float[] labels, float[] arrivals) {}

  /** A cost above the reference may be out by {@code seconds}, and by {@code share} of itself. */
  record Rounding(float seconds, float share, int cellMask) {}
}
