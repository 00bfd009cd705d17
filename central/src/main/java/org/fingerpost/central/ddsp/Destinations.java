package org.fingerpost.central.ddsp;

import java.util.BitSet;
import org.fingerpost.central.lanes.BoundLanes;
import org.fingerpost.central.lanes.LaneLabels;

/**
 * Some of a block's destinations, and how they follow from its lanes. They count from 0, and are
 * read in slices of {@link Lanes#COUNT}. Used by one thread.
 */
sealed interface Destinations extends CutsetSweep.Goals permits InLanes, BehindEntries {
  /** In the tables, in rising order. */
  int[] columns();

  /** A bit for each of the block's lanes that is theirs. */
  int lanes();

  /** Whether any of them lies in this subnetwork, so that a way need not leave it. */
  boolean liesIn(int subnetwork);

  /** Those that can be reached from these lanes, at some time or at all times. */
  BitSet reachedFrom(int lanes, boolean always);

  /** Gets ready to read the slices for the origin that the ways are from. */
  default void aim(Ways ways) {}

  /**
   * The exit that begins the best way to all of a slice that any lane ever leads to, if bounds show
   * that there is one; else {@link BoundLanes#OPEN}. Not for an origin in their own subnetwork.
   */
  default int settledExit(int slice) {
    return BoundLanes.OPEN;
  }

  /** Writes the labels of one slice. */
  void label(Ways ways, int slice, LaneLabels labels);

  /** Writes the travel times of one slice; infinite where there is no way. */
  void time(Ways ways, int slice, float[] seconds);
}
