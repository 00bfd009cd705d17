package org.fingerpost.onboard;

import org.fingerpost.protocol.frame.Cycle;
import org.fingerpost.protocol.frame.Junction;
import org.jspecify.annotations.Nullable;

/**
 * Leaving one way by one of its exits, and driving to the end of the next.
 *
 * @param junction as a frame describes it; null where the atlas does
 * @param exit its number in that frame; else its place among the way's turns in the atlas
 * @param drivingSeconds as they are expected, after the turn
 * @param turnCost the turn's delay and penalty
 * @param isTimed whether it is banned at some times
 * @param cycle of the live table that chose it, if one did
 */
record Move(
    Way from,
    @Nullable Junction junction,
    int exit,
    Way onto,
    double metres,
    double turnSeconds,
    double drivingSeconds,
    double turnCost,
    boolean isTimed,
    boolean isOnlyExit,
    @Nullable Cycle cycle) {
  double seconds() {
    return turnSeconds + drivingSeconds;
  }

  Move chosenBy(Cycle live) {
    return new Move(
        from,
        junction,
        exit,
        onto,
        metres,
        turnSeconds,
        drivingSeconds,
        turnCost,
        isTimed,
        isOnlyExit,
        live);
  }
}
