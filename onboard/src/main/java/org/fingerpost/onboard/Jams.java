package org.fingerpost.onboard;

import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.fingerpost.protocol.atlas.Atlas;
import org.fingerpost.protocol.atlas.Roads;
import org.fingerpost.protocol.frame.Frame;
import org.fingerpost.protocol.frame.Junction;

/** The roads that frames show to take far longer than usual. Its size is bounded. */
final class Jams {
  private static final int MOST = 512;
  private static final double LEAST_DELAY_SECONDS = 20;

  /** Below this, the atlas's times may simply be too hopeful everywhere. */
  private static final double LEAST_FACTOR = 1.5;

  private record Jam(float delaySeconds, Instant expiry) {}

  private final Map<Integer, Jam> byWay = new LinkedHashMap<>();

  void note(Frame frame, Atlas atlas) {
    int secondOfWeek = atlas.times().secondOfWeek(frame.cycle().start());
    for (Junction.Exit exit : frame.junction().exits()) {
      int way = atlas.roads().way(exit.toJunction(), exit.toApproach());
      if (way != Roads.NONE) {
        double usual = atlas.times().seconds(way, secondOfWeek);
        byWay.remove(way);
        if (exit.forecastSeconds() > LEAST_FACTOR * usual + LEAST_DELAY_SECONDS) {
          byWay.put(way, new Jam((float) (exit.forecastSeconds() - usual), frame.cycle().expiry()));
        }
      }
    }
    while (byWay.size() > MOST) {
      byWay.remove(byWay.keySet().iterator().next());
    }
  }

  /** By the atlas's number of the way. */
  Map<Integer, Float> delaysAt(Instant time) {
    byWay.values().removeIf(jam -> !jam.expiry().isAfter(time));
    Map<Integer, Float> delays = new HashMap<>();
    byWay.forEach((way, jam) -> delays.put(way, jam.delaySeconds()));
    return delays;
  }
}
