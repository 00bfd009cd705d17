package org.fingerpost.central.ddsp;

import org.fingerpost.central.cells.Effort;
import org.fingerpost.central.cells.Rows;
import org.fingerpost.central.forecast.TravelTimes;

/** What steps 1 and 3 found out about one subnetwork, and what they found it from. */
record VirtualLinks(TravelTimes times, Rows rows, CutsetLinks fromEntries, NodeLinks fromStops) {
  /** Takes the subnetwork's own travel times. */
  static VirtualLinks compute(Subnetwork subnetwork, TravelTimes times, Rows rows, Effort effort) {
    long start = System.nanoTime();
    CutsetLinks fromEntries = CutsetLinks.compute(subnetwork, times, new SampleTimes(times, rows));
    start = effort.spent("step 1", start);
    NodeLinks fromStops = NodeLinks.compute(subnetwork, times, rows);
    effort.spent("step 3", start);
    return new VirtualLinks(times, rows, fromEntries, fromStops);
  }

  boolean holdFor(TravelTimes otherTimes, Rows otherRows) {
    return rows.equals(otherRows) && times.isSameAs(otherTimes);
  }
}
