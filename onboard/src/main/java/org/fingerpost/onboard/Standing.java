package org.fingerpost.onboard;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.fingerpost.protocol.atlas.Atlas;
import org.fingerpost.protocol.atlas.Roads;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a trip's {@link StandingTable}, and makes it afresh when what it assumes no longer holds.
 */
final class Standing {
  /** The usual traffic has moved on by then, and jams that were heard of may be over. */
  private static final Duration LIFE = Duration.ofMinutes(5);

  private final Atlas atlas;
  private final Door door;
  private @Nullable StandingTable table;
  private Instant made = Instant.EPOCH;
  private Set<Way> closed = Set.of();
  private Map<Integer, Float> jams = Map.of();

  Standing(Atlas atlas, Door door) {
    this.atlas = atlas;
    this.door = door;
  }

  /** For a vehicle on this way, with these closures in force. */
  StandingTable table(Way way, Instant now, Set<Way> closedNow, Map<Integer, Float> jamsNow) {
    boolean isAged =
        (!atlas.times().isSteady() || !jams.isEmpty())
            && Duration.between(made, now).abs().compareTo(LIFE) > 0;
    if (table != null && !isAged && closed.equals(closedNow)) {
      return table;
    }
    made = now;
    closed = closedNow;
    jams = jamsNow;
    Map<Integer, Float> delays = new HashMap<>(jams);
    closed.forEach(each -> delays.put(each.in(atlas.roads()), StandingTable.NO_ROUTE));
    delays.remove(Roads.NONE);
    double tripSeconds = tripSeconds(way.in(atlas.roads()), delays);
    // A board has no room for two.
    table = null;
    table = new StandingTable(atlas, door, delays, now, tripSeconds);
    return table;
  }

  /** Gives the table up if these jams are news to it, and says whether they are. */
  boolean reconsider(Map<Integer, Float> jamsNow) {
    boolean isNews = !jams.keySet().containsAll(jamsNow.keySet());
    table = isNews ? null : table;
    return isNews;
  }

  private double tripSeconds(int way, Map<Integer, Float> delays) {
    if (way == Roads.NONE || atlas.times().isSteady()) {
      return 0;
    }
    float seconds =
        (table != null ? table : new StandingTable(atlas, door, delays, made, 0)).secondsFrom(way);
    return seconds == StandingTable.NO_ROUTE ? 0 : seconds;
  }
}
