package org.fingerpost.onboard;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.fingerpost.protocol.atlas.Roads;
import org.jspecify.annotations.Nullable;

/** How the driver has followed one trip's advice: the ways driven, and those that were declined. */
final class Followed {
  private static final int MOST_WAYS_A_FIX = 6;

  /** Within this, a second miss is the same one, seen again through GPS noise. */
  private static final Duration ONE_MISS = Duration.ofSeconds(15);

  /**
   * A road that is declined twice is probably barred. If it is the only way, it is still advised.
   */
  private static final float DECLINED_SECONDS = 900;

  private final Roads roads;
  private final Set<Way> driven = new HashSet<>();
  private final Map<Way, Instant> missed = new HashMap<>();
  private final Map<Integer, Float> declined = new HashMap<>();
  private @Nullable Way last;

  Followed(Roads roads) {
    this.roads = roads;
  }

  /** Takes the way that the vehicle is on, and the way that it was told to take after each. */
  void note(Way way, Instant now, Map<Way, Way> advised) {
    if (last != null && !way.equals(last)) {
      List<Way> told =
          Stream.iterate(last, Objects::nonNull, advised::get).limit(MOST_WAYS_A_FIX).toList();
      if (told.contains(way)) {
        driven.addAll(told.subList(0, told.indexOf(way)));
      } else {
        forgetDriven();
        told.stream()
            .skip(1)
            .filter(each -> beginsWith(each, way))
            .findFirst()
            .ifPresent(each -> miss(each, now));
      }
    }
    last = way;
  }

  /** Since the driver last left the advice. */
  Set<Way> driven() {
    return driven;
  }

  /** For when the best way may well go back. */
  void forgetDriven() {
    driven.clear();
  }

  /** What standing advice should add to each declined way, by its number in the atlas. */
  Map<Integer, Float> declined() {
    return declined;
  }

  private boolean beginsWith(Way one, Way other) {
    return one.in(roads) != Roads.NONE
        && other.in(roads) != Roads.NONE
        && roads.junctionBefore(one.in(roads)) == roads.junctionBefore(other.in(roads));
  }

  private void miss(Way way, Instant now) {
    Instant first = missed.putIfAbsent(way, now);
    if (first != null && now.isAfter(first.plus(ONE_MISS))) {
      declined.put(way.in(roads), DECLINED_SECONDS);
    }
  }
}
