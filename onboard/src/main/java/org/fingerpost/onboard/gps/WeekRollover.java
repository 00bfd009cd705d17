package org.fingerpost.onboard.gps;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import org.fingerpost.onboard.Fix;

/** GPS counts weeks modulo 1,024, so an old receiver gives a date 19.6 years too early. */
record WeekRollover(InstantSource clock) {
  private static final Duration ERA = Duration.ofDays(1024 * 7);

  /** A board's own clock may be anywhere in the past, but this program did not run before this. */
  private static final Instant EARLIEST = Instant.parse("2024-01-01T00:00:00Z");

  static final WeekRollover SYSTEM = new WeekRollover(InstantSource.system());

  Fix mend(Fix fix) {
    Instant halfAnEraAgo = clock.instant().minus(ERA.dividedBy(2));
    Instant time = fix.time();
    while (time.isBefore(EARLIEST) || time.isBefore(halfAnEraAgo)) {
      time = time.plus(ERA);
    }
    return new Fix(time, fix.position(), fix.metresPerSecond(), fix.heading());
  }
}
