package org.fingerpost.central.console;

import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.fingerpost.central.forecast.Forecast;
import org.fingerpost.central.forecast.Horizon;
import org.fingerpost.central.forecast.Profile;
import org.fingerpost.central.network.Network;
import org.fingerpost.protocol.frame.Cycle;

/**
 * How slow every link is expected to be.
 *
 * @param levels for each of the minutes, one character for each link: how many of the limits its
 *     travel time has passed, as a multiple of free flow, or {@code x} if it is closed
 */
record Congestion(long cycle, String start, int[] minutes, double[] limits, List<String> levels) {
  private static final double[] LIMITS = {1.4, 1.8, 2.5};
  private static final int MINUTES_APART = 5;
  private static final int MOST_MINUTES = 60;

  static Congestion of(Network network, Forecast forecast, Cycle cycle, ZoneId zone) {
    int[] minutes =
        IntStream.iterate(0, minute -> minute <= MOST_MINUTES, minute -> minute + MINUTES_APART)
            .toArray();
    IntFunction<Profile> profiles =
        forecast.over(new Horizon(cycle.start(), 60 * (MOST_MINUTES + 1), zone));
    char[][] levels = new char[minutes.length][network.links().size()];
    for (int link = 0; link < network.links().size(); link++) {
      Profile profile = profiles.apply(link);
      // A second more or less is no congestion, however short the link.
      double freeFlow = Math.max(1, network.link(link).freeFlowSeconds());
      for (int i = 0; i < minutes.length; i++) {
        double time = 60.0 * minutes[i];
        levels[i][link] =
            profile.closures().opensAt(time) > time
                ? 'x'
                : level(profile.secondsAt(time) / freeFlow);
      }
    }
    return new Congestion(
        cycle.number(),
        cycle.start().toString(),
        minutes,
        LIMITS,
        Arrays.stream(levels).map(String::new).toList());
  }

  private static char level(double ratio) {
    int passed = 0;
    while (passed < LIMITS.length && ratio >= LIMITS[passed]) {
      passed++;
    }
    return Character.forDigit(passed, 10);
  }
}
