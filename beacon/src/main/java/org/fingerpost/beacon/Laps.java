package org.fingerpost.beacon;

import java.util.ArrayList;
import java.util.List;
import org.fingerpost.protocol.frame.Bundle;

/** Orders a round so that the repeats of a datagram lie evenly apart. */
final class Laps {
  private Laps() {}

  /**
   * A round has {@link Bundle#MOST_REPEATS} laps, each in the order of the bundle. Datagrams that
   * are not in every lap are dealt out among them.
   */
  static List<byte[]> of(Bundle bundle) {
    List<byte[]> datagrams = bundle.datagrams();
    if (bundle.repeats().stream().distinct().count() <= 1) {
      return datagrams;
    }
    List<byte[]> round = new ArrayList<>();
    for (int lap = 0; lap < Bundle.MOST_REPEATS; lap++) {
      for (int i = 0; i < datagrams.size(); i++) {
        if ((lap + i) * bundle.repeatsOf(i) % Bundle.MOST_REPEATS < bundle.repeatsOf(i)) {
          round.add(datagrams.get(i));
        }
      }
    }
    return round;
  }
}
