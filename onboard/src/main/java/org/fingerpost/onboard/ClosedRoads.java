package org.fingerpost.onboard;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.fingerpost.protocol.frame.ClosurePage;
import org.fingerpost.protocol.frame.Cycle;
import org.jspecify.annotations.Nullable;

/**
 * The closures that the unit has heard of. Each holds until it ends or a newer list lacks it,
 * however long ago its frame expired. Its size is bounded.
 */
final class ClosedRoads {
  private static final int MOST_JUNCTIONS = 8192;

  private final NavigableMap<Integer, List<ClosurePage.Closure>> byJunction = new TreeMap<>();
  private @Nullable Cycle newest;

  /** False if a newer list has been heard. */
  boolean take(Cycle cycle, ClosurePage page) {
    if (newest != null && newest.isNewerThan(cycle)) {
      return false;
    }
    newest = cycle;
    byJunction
        .tailMap(page.firstJunction(), true)
        .keySet()
        .removeIf(each -> each <= page.lastJunction());
    for (ClosurePage.Closure closure : page.closures()) {
      if (byJunction.size() < MOST_JUNCTIONS) {
        byJunction.computeIfAbsent(closure.junction(), key -> new ArrayList<>(1)).add(closure);
      }
    }
    return true;
  }

  /** Whether it is closed at any moment from one time to another. */
  boolean isClosed(Way way, Instant from, double secondsLater) {
    for (ClosurePage.Closure closure : byJunction.getOrDefault(way.junction(), List.of())) {
      if (closure.approach() == way.approach()
          && closure.until().isAfter(from)
          && closure.from().getEpochSecond() <= from.getEpochSecond() + secondsLater) {
        return true;
      }
    }
    return false;
  }

  Set<Way> inForceAt(Instant time) {
    return byJunction.values().stream()
        .flatMap(List::stream)
        .filter(closure -> closure.until().isAfter(time) && !closure.from().isAfter(time))
        .map(closure -> new Way(closure.junction(), closure.approach()))
        .collect(Collectors.toSet());
  }

  /** The next list is taken whatever its age, since this one's may have been wrong. */
  void forgetAge() {
    newest = null;
  }

  void clear() {
    byJunction.clear();
    forgetAge();
  }
}
