package org.fingerpost.hil.sim;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.fingerpost.onboard.Navigator;

/** One vehicle's reception. Each second it gets another chance at what it has missed so far. */
final class Aerial {
  private final Beacons beacons;
  private final double loss;
  private final Random random;
  private final Map<Integer, Round> rounds = new HashMap<>();

  /** A beacon's datagrams, and which have been heard: hearing one again would change nothing. */
  private record Round(List<byte[]> datagrams, BitSet heard) {}

  Aerial(Beacons beacons, double loss, Random random) {
    this.beacons = beacons;
    this.loss = loss;
    this.random = random;
  }

  void receive(List<Integer> beaconsInRange, Navigator unit) throws InterruptedException {
    rounds.keySet().retainAll(beaconsInRange);
    for (int beacon : beaconsInRange) {
      List<byte[]> datagrams = beacons.listenTo(beacon);
      Round round = rounds.get(beacon);
      if (round == null || !round.datagrams().equals(datagrams)) {
        round = new Round(datagrams, new BitSet());
        rounds.put(beacon, round);
      }
      for (int i = round.heard().nextClearBit(0);
          i < datagrams.size();
          i = round.heard().nextClearBit(i + 1)) {
        if (random.nextDouble() >= loss) {
          round.heard().set(i);
          unit.hear(datagrams.get(i));
        }
      }
    }
  }
}
