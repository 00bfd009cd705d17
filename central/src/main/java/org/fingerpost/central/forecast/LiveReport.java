package org.fingerpost.central.forecast;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Something that a feed says about today's traffic. */
public sealed interface LiveReport {
  /**
   * How long a link took.
   *
   * @param end until when it holds in full; from then on it fades
   * @param probe whether it is one vehicle's speed, to be averaged with others
   */
  record Measurement(int link, double seconds, Instant start, Instant end, boolean probe)
      implements LiveReport {}

  /**
   * A delay or a closure for a known time.
   *
   * @param id a later report with the same id replaces this one
   * @param delaySeconds on each link; infinite for a closure
   * @param issued orders the reports of one id; null if the feed does not say
   */
  record Incident(
      String id,
      List<Integer> links,
      double delaySeconds,
      Instant start,
      Instant end,
      @Nullable Instant issued)
      implements LiveReport {
    public boolean isClosure() {
      return Double.isInfinite(delaySeconds);
    }

    public boolean isOnAt(Instant time) {
      return !time.isBefore(start) && time.isBefore(end);
    }
  }
}
