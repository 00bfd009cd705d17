package org.fingerpost.central.forecast;

import org.fingerpost.central.network.Link;

/** Travel times from measured speeds. */
public final class Speeds {
  private static final double JAM_SECONDS = 1800;

  private Speeds() {}

  /** What a link with standing traffic is taken to cost. A jam clears, so it is not a closure. */
  public static double jamSeconds(Link link) {
    return Math.max(JAM_SECONDS, 3 * link.freeFlowSeconds());
  }

  /** Below 1 km/h, traffic is standing. */
  public static double secondsOn(Link link, double kmh) {
    double seconds = kmh == 0 ? Double.POSITIVE_INFINITY : link.metres() / (kmh / 3.6);
    return kmh < 1 ? Math.min(seconds, jamSeconds(link)) : seconds;
  }
}
