package org.fingerpost.central.console;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.fingerpost.central.publish.Roster;
import org.fingerpost.protocol.mqtt.BeaconStatus;
import org.fingerpost.protocol.mqtt.Message;
import org.fingerpost.protocol.mqtt.Topics;
import org.jspecify.annotations.Nullable;

/** What the beacons of the roster last said of themselves. Any thread may call it. */
public final class BeaconWatch {
  /** A beacon reports at least once a minute. */
  private static final Duration LONGEST_SILENCE = Duration.ofMinutes(3);

  /**
   * Fresh: it sends one of the last three cycles. Stale: an older one, or none. Silent: it has
   * gone, or never came.
   */
  public static final List<String> STATES = List.of("fresh", "stale", "silent");

  record Entry(
      String id,
      String state,
      int[] position,
      int junctions,
      @Nullable String heard,
      @Nullable BeaconStatus status) {}

  private record Heard(BeaconStatus status, Instant time) {}

  private final Map<String, Roster.Site> sites = new LinkedHashMap<>();
  private final Map<String, Heard> latest = new ConcurrentHashMap<>();
  private final Duration freshFor;
  private final InstantSource clock;

  public BeaconWatch(Roster roster, int stepSeconds, InstantSource clock) {
    roster.sites().forEach(site -> sites.put(site.id(), site));
    // A beacon may take five seconds to report a cycle.
    freshFor = Duration.ofSeconds(3L * stepSeconds + 5);
    this.clock = clock;
  }

  /** Ignores what is not a status, or not of a beacon in the roster. */
  public void take(Message message) {
    String id = message.topic().substring(Topics.STATUS.length());
    if (sites.containsKey(id)) {
      BeaconStatus.fromJson(message.payload())
          .ifPresent(status -> latest.put(id, new Heard(status, clock.instant())));
    }
  }

  public long count(String state) {
    return sites.keySet().stream().filter(id -> state(latest.get(id)).equals(state)).count();
  }

  List<Entry> entries() {
    return sites.values().stream()
        .map(
            site -> {
              Heard heard = latest.get(site.id());
              return new Entry(
                  site.id(),
                  state(heard),
                  NetworkView.millionths(Stream.ofNullable(site.position())),
                  site.nodes().size(),
                  heard == null ? null : heard.time().toString(),
                  heard == null ? null : heard.status());
            })
        .toList();
  }

  private String state(@Nullable Heard heard) {
    Duration since =
        heard == null ? Duration.ZERO : Duration.between(heard.time(), clock.instant());
    if (heard == null || !heard.status().online() || since.compareTo(LONGEST_SILENCE) > 0) {
      return "silent";
    }
    Double age = heard.status().tableAgeSeconds();
    return age != null && age + since.toSeconds() <= freshFor.toSeconds() ? "fresh" : "stale";
  }
}
