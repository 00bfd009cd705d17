package org.fingerpost.central.cycle;

import java.time.Instant;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.fingerpost.central.incidents.Incident;
import org.fingerpost.central.incidents.Period;

/**
 * One period of a closure or a long delay, as far as it would change the tables. A feed's repeats
 * of one that is on are equal.
 *
 * @param start {@link Instant#MIN} once it has begun
 */
record Obstacle(Set<Integer> links, double delaySeconds, Instant start, Instant end) {
  /** A shorter delay costs a driver little until the next cycle, and few diversions beat it. */
  private static final double LONG_DELAY_SECONDS = 120;

  /** Those that are on or to come. */
  static Set<Obstacle> among(List<Incident> incidents, Instant now) {
    Set<Obstacle> obstacles = new LinkedHashSet<>();
    for (Incident incident : incidents) {
      for (Period period : incident.periods()) {
        if (incident.delaySeconds() >= LONG_DELAY_SECONDS && period.end().isAfter(now)) {
          obstacles.add(
              new Obstacle(
                  incident.location().shares().keySet(),
                  incident.delaySeconds(),
                  period.contains(now) ? Instant.MIN : period.start(),
                  period.end()));
        }
      }
    }
    return obstacles;
  }

  boolean isClosure() {
    return delaySeconds == Incident.CLOSED;
  }
}
