package org.fingerpost.central.forecast;

import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeSet;

/**
 * The latest measurements of each link. What it holds depends only on which ones it has been given,
 * not on their order or on how often each came. Not thread-safe.
 */
public final class Measurements {
  private static final int MOST_PROBES = 16;
  private static final Duration PROBES_AVERAGED_OVER = Duration.ofMinutes(2);
  private static final Comparator<LiveReport.Measurement> NEWEST_FIRST =
      Comparator.comparing(LiveReport.Measurement::start)
          .thenComparing(LiveReport.Measurement::end)
          .thenComparing(measurement -> !measurement.probe())
          .thenComparingDouble(LiveReport.Measurement::seconds)
          .reversed();

  private final Map<Integer, TreeSet<LiveReport.Measurement>> byLink = new HashMap<>();

  public void add(LiveReport.Measurement measurement) {
    TreeSet<LiveReport.Measurement> kept =
        byLink.computeIfAbsent(measurement.link(), link -> new TreeSet<>(NEWEST_FIRST));
    kept.add(measurement);
    Instant oldest = kept.first().start().minus(PROBES_AVERAGED_OVER);
    while (kept.size() > MOST_PROBES || kept.last().start().isBefore(oldest)) {
      kept.pollLast();
    }
  }

  /**
   * One measurement for each link that has any: the newest, or the mean speed of its recent probes.
   */
  public Map<Integer, LiveReport.Measurement> latest() {
    Map<Integer, LiveReport.Measurement> latest = new HashMap<>();
    byLink.forEach(
        (link, kept) -> {
          LiveReport.Measurement newest = kept.first();
          double meanRate =
              kept.stream()
                  .filter(LiveReport.Measurement::probe)
                  .mapToDouble(probe -> 1 / Math.max(Profile.FLOOR_SECONDS, probe.seconds()))
                  .average()
                  .orElse(0);
          latest.put(
              link,
              newest.probe()
                  ? new LiveReport.Measurement(
                      link, 1 / meanRate, newest.start(), newest.end(), true)
                  : newest);
        });
    return latest;
  }

  /** Forgets the links whose measurements all ended before a time. */
  public void forgetBefore(Instant time) {
    byLink
        .values()
        .removeIf(kept -> kept.stream().allMatch(measurement -> measurement.end().isBefore(time)));
  }
}
