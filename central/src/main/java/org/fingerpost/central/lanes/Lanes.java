package org.fingerpost.central.lanes;

/**
 * The inner loops of steps 2 and 4, with a lane for each of {@link #COUNT} goals. A way is a link
 * of a {@link Fan}, and then its head's lanes in a {@link LaneTable}, read at the link's arrival.
 */
public sealed interface Lanes permits ScalarLanes, VectorLanes {
  int COUNT = 32;

  Lanes BEST = Vectors.ARE_THERE ? new VectorLanes() : new ScalarLanes();

  /** Two parts in a million. Without it, rounding could creep round a circle of short links. */
  int ROUNDING_ULPS = 16;

  /** The width of the instructions in use, or 0 for plain loops. */
  int vectorBits();

  /**
   * Writes the cheapest ways as labels. The fan's costs are labels too, and give the cells.
   *
   * @param shift is added to every head
   */
  void leastLabels(Fan fan, LaneTable toGo, int shift, LaneLabels into);

  /**
   * Lowers lanes of the table to the ways that are cheaper by more than rounding. Says if any was.
   */
  boolean lower(Fan fan, LaneTable toGo, int index);

  /** The same for lanes of any table, along with the penalties of the ways that it takes. */
  boolean lower(Fan fan, LaneTable toGo, int shift, LaneTable into, int index);
}
