package org.fingerpost.central.forecast;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.function.IntFunction;
import org.fingerpost.central.network.Network;
import org.fingerpost.central.network.TimedSpeed;

/** Empty roads, with the speeds that the network gives for certain hours. */
record FreeFlow(Network network) implements Forecast {
  @Override
  public IntFunction<Profile> over(Horizon horizon) {
    return link ->
        network.timedSpeeds(link).isEmpty()
            ? Profile.constant(network.link(link).freeFlowSeconds())
            : byTheMinute(link, horizon);
  }

  private Profile byTheMinute(int link, Horizon horizon) {
    double usual = network.link(link).freeFlowSeconds();
    ProfileBuilder profile = new ProfileBuilder(horizon, usual);
    double before = Double.NaN;
    for (Instant minute = horizon.start().truncatedTo(ChronoUnit.MINUTES);
        horizon.secondsTo(minute) <= horizon.seconds();
        minute = minute.plusSeconds(60)) {
      LocalDateTime local = LocalDateTime.ofInstant(minute, horizon.zone());
      double seconds =
          network.timedSpeeds(link).stream()
              .filter(speed -> speed.when().contains(local))
              .mapToDouble(TimedSpeed::freeFlowSeconds)
              .max()
              .orElse(usual);
      if (seconds != before) {
        profile.jumpTo(horizon.secondsTo(minute), seconds);
      }
      before = seconds;
    }
    return profile.build();
  }
}
