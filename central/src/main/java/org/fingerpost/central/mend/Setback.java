package org.fingerpost.central.mend;

import org.fingerpost.central.forecast.ArcTimes;

/**
 * Bad news for a cycle's cells.
 *
 * @param before the times that the cycle was computed from
 * @param now the times with all that is known now
 * @param closed the arcs of the closures to go round
 * @param delayed those of the delays to go round where that is quicker, in rising order
 */
public record Setback(ArcTimes before, ArcTimes now, int[] closed, int[] delayed) {
  /** Of an arc that is open now. */
  double lossSeconds(int arc, double time) {
    return Math.max(0, now.seconds(arc, time) - before.seconds(arc, time));
  }
}
