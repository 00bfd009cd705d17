package org.fingerpost.central.forecast;

import java.time.Instant;
import java.time.ZoneId;

/**
 * The time that a forecast looks ahead. Everything computed from it counts seconds from its start.
 *
 * @param zone the city's time zone, in which clock times and weekly rules are meant
 */
public record Horizon(Instant start, int seconds, ZoneId zone) {
  public double secondsTo(Instant time) {
    return time.getEpochSecond()
        - start.getEpochSecond()
        + (time.getNano() - start.getNano()) / 1e9;
  }

  public Instant at(double secondsFromStart) {
    return start.plusMillis(Math.round(secondsFromStart * 1000));
  }
}
