package org.fingerpost.protocol.frame;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicLong;
import org.fingerpost.protocol.Stable;

/** Counts the datagrams that a receiver accepted and dropped. Any thread may call it. */
@Stable
public final class Tally {
  private final AtomicLong accepted = new AtomicLong();
  private final Map<Rejection, Long> dropped = new ConcurrentSkipListMap<>();

  public void accept() {
    accepted.incrementAndGet();
  }

  public void drop(Rejection reason) {
    dropped.merge(reason, 1L, Long::sum);
  }

  public long accepted() {
    return accepted.get();
  }

  public long dropped(Rejection reason) {
    return dropped.getOrDefault(reason, 0L);
  }

  public long dropped() {
    return dropped.values().stream().mapToLong(Long::longValue).sum();
  }

  /** By the names that they have in JSON. */
  public Map<String, Long> counters() {
    Map<String, Long> counters = new LinkedHashMap<>(Map.of("accepted", accepted()));
    for (Rejection reason : Rejection.values()) {
      counters.put(reason.name().toLowerCase(Locale.ROOT), dropped(reason));
    }
    return counters;
  }

  @Override
  public String toString() {
    StringBuilder text =
        new StringBuilder(accepted() + " datagrams accepted, " + dropped() + " dropped");
    dropped.forEach(
        (reason, count) ->
            text.append("; ")
                .append(reason.name().toLowerCase(Locale.ROOT).replace('_', ' '))
                .append(": ")
                .append(count));
    return text.toString();
  }
}
