package org.fingerpost.central.ddsp;

import java.util.List;

/**
 * Step 1: a subnetwork's cutset-to-cutset and cutset-to-destination virtual links, from each entry
 * at every sample time.
 */
final class CutsetLinks {
  private CutsetLinks() {}

  /** One search serves all the kinds of end, and each gets its own weights. */
  static List<Weights> compute(
      Subnetwork part, LaneSearch search, SampleTimes samples, List<Ends> kinds) {
    int[] entries = part.entries();
    // A table of lanes has room for one sample after the last.
    List<Weights> links =
        kinds.stream().map(ends -> Weights.of(samples.count() + 1, entries.length, ends)).toList();
    for (Departures departures : Departures.of(samples.times(), search.times().intervalSeconds())) {
      for (int entry = 0; entry < entries.length; entry++) {
        search.from(entries[entry], departures, true);
        for (int kind = 0; kind < kinds.size(); kind++) {
          links.get(kind).take(search, departures, entry, kinds.get(kind).vertices(), null);
        }
      }
    }
    return links;
  }
}
