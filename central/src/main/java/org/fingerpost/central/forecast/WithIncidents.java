package org.fingerpost.central.forecast;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/**
 * A forecast with delays and closures laid over it. One that has begun by {@code now} counts from
 * the start of the horizon, so that row 0 already avoids it.
 */
public record WithIncidents(Forecast forecast, List<LiveReport.Incident> incidents, Instant now)
    implements Forecast {
  @Override
  public IntFunction<Profile> over(Horizon horizon) {
    Map<Integer, List<LiveReport.Incident>> byLink = new HashMap<>();
    incidents.forEach(
        incident ->
            incident
                .links()
                .forEach(
                    link -> byLink.computeIfAbsent(link, key -> new ArrayList<>()).add(incident)));
    IntFunction<Profile> without = forecast.over(horizon);
    return link -> {
      Profile profile = without.apply(link);
      for (LiveReport.Incident incident : byLink.getOrDefault(link, List.of())) {
        profile = with(incident, profile, horizon);
      }
      return profile;
    };
  }

  private Profile with(LiveReport.Incident incident, Profile profile, Horizon horizon) {
    double from =
        incident.start().isAfter(now)
            ? horizon.secondsTo(incident.start())
            : Math.min(0, horizon.secondsTo(incident.start()));
    double until = horizon.secondsTo(incident.end());
    if (incident.isClosure()) {
      return profile.closed(Closures.of(from, until, horizon));
    }
    // No one is held up past the incident's end.
    double delay = incident.delaySeconds();
    return profile.changed(
        (time, seconds) -> seconds + (time < from ? 0 : Math.max(0, Math.min(delay, until - time))),
        from - 1,
        from,
        Math.max(from, until - delay),
        until);
  }
}
