package org.fingerpost.central.ddsp;

import org.fingerpost.central.forecast.TravelTimes;
import org.fingerpost.central.search.DequeSearch;
import org.fingerpost.central.search.Search;

/**
 * Step 1: a subnetwork's cutset-to-cutset and cutset-to-destination virtual links, from each entry
 * at every sample time.
 *
 * @param seconds by sample, then entry, then end; infinite where there is no way
 */
record CutsetLinks(Subnetwork subnetwork, float[] seconds) {
  /** Takes the subnetwork's own travel times. */
  static CutsetLinks compute(Subnetwork subnetwork, TravelTimes times, SampleTimes samples) {
    Search search = new DequeSearch(subnetwork.graph(), times);
    float[] seconds = new float[samples.count() * subnetwork.entries().length * subnetwork.ends()];
    CutsetLinks links = new CutsetLinks(subnetwork, seconds);
    // One entry's searches run alike, so the processor predicts their branches if they come in a
    // row.
    for (int entry = 0; entry < subnetwork.entries().length; entry++) {
      for (int sample = 0; sample < samples.count(); sample++) {
        double departure = samples.time(sample);
        search.from(subnetwork.entries()[entry], departure);
        int at = links.index(sample, entry);
        for (int[] end : subnetwork.endVertices()) {
          seconds[at++] = (float) (search.arrival(search.earliest(end)) - departure);
        }
      }
    }
    return links;
  }

  /** Where the links of one entry and sample begin. */
  int index(int sample, int entry) {
    return (sample * subnetwork.entries().length + entry) * subnetwork.ends();
  }
}
