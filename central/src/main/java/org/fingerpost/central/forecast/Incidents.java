package org.fingerpost.central.forecast;

import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The incidents and closures that have been reported. Every version of each is remembered until an
 * hour after the last one ends, so that a repeat of an old one changes nothing. Not thread-safe.
 */
public final class Incidents {
  public static final int MOST = 20_000;
  private static final Duration REMEMBERED = Duration.ofHours(1);

  /** In the order they came. */
  private final Set<LiveReport.Incident> versions = new LinkedHashSet<>();

  public Incidents(List<LiveReport.Incident> versions) {
    this.versions.addAll(versions);
  }

  /** False if there is no room for it. */
  public boolean add(LiveReport.Incident incident) {
    if (versions.size() >= MOST) {
      return versions.contains(incident);
    }
    versions.add(incident);
    return true;
  }

  public List<LiveReport.Incident> versions() {
    return List.copyOf(versions);
  }

  /** For each id, the version that was issued last, or else came last, unless it has ended. */
  public List<LiveReport.Incident> notEndedAt(Instant time) {
    Map<String, LiveReport.Incident> latest = new LinkedHashMap<>();
    versions.forEach(
        version ->
            latest.merge(
                version.id(),
                version,
                (held, next) ->
                    held.issued() != null
                            && next.issued() != null
                            && next.issued().isBefore(held.issued())
                        ? held
                        : next));
    return latest.values().stream().filter(incident -> incident.end().isAfter(time)).toList();
  }

  public void forgetOld(Instant now) {
    Set<String> recent =
        versions.stream()
            .filter(version -> version.end().plus(REMEMBERED).isAfter(now))
            .map(LiveReport.Incident::id)
            .collect(Collectors.toSet());
    versions.removeIf(version -> !recent.contains(version.id()));
  }
}
