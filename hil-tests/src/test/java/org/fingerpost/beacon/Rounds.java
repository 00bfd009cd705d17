package org.fingerpost.beacon;

import java.util.List;

/** What a beacon would send with unlimited airtime. */
final class Rounds {
  private Rounds() {}

  /** The key's endorsement, every unexpired frame, then one page of the directory. */
  static List<byte[]> nextRound(Beacon beacon) {
    while (beacon.hasNews()) {
      beacon.takeIn();
    }
    List<byte[]> round = beacon.round();
    beacon.nextPage().ifPresent(round::add);
    return round;
  }
}
