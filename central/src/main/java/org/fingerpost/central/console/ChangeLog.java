package org.fingerpost.central.console;

import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.fingerpost.central.forecast.LiveReport;
import org.fingerpost.central.network.Network;
import org.fingerpost.protocol.io.PlainText;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Logs each incident or closure that is entered, changed or lifted, and keeps the latest to be
 * shown.
 */
public final class ChangeLog {
  private static final Logger LOG = LoggerFactory.getLogger(ChangeLog.class);
  private static final int KEPT = 200;

  /** The delay is null for a closure. */
  record Shown(
      String id, List<Integer> links, @Nullable Double delaySeconds, String start, String end) {
    static Shown of(LiveReport.Incident incident) {
      return new Shown(
          incident.id(),
          incident.links(),
          incident.isClosure() ? null : incident.delaySeconds(),
          incident.start().toString(),
          incident.end().toString());
    }
  }

  record Change(String time, String feed, String action, Shown incident) {}

  private final Network network;
  private final Deque<Change> changes = new ArrayDeque<>();

  public ChangeLog(Network network) {
    this.network = network;
  }

  /** Takes the incidents that had not ended before a batch, and after it. */
  public synchronized void compare(
      String feed, Instant now, List<LiveReport.Incident> before, List<LiveReport.Incident> after) {
    Map<String, LiveReport.Incident> gone = new LinkedHashMap<>();
    before.forEach(incident -> gone.put(incident.id(), incident));
    for (LiveReport.Incident incident : after) {
      LiveReport.Incident earlier = gone.remove(incident.id());
      if (!incident.equals(earlier)) {
        note(now, feed, earlier == null ? "entered" : "changed", incident);
      }
    }
    gone.values().stream()
        .filter(incident -> incident.end().isAfter(now))
        .forEach(incident -> note(now, feed, "lifted", incident));
  }

  /** Newest first. */
  synchronized List<Change> latest() {
    return List.copyOf(changes);
  }

  private void note(Instant now, String feed, String action, LiveReport.Incident incident) {
    LOG.info(
        "{} {} {} by {}: link {}, from {} until {}",
        incident.isClosure() ? "Closure" : "Incident",
        PlainText.quoted(incident.id()),
        action,
        feed,
        PlainText.quoted(
            incident.links().stream()
                .map(link -> network.link(link).id())
                .collect(Collectors.joining(" "))),
        incident.start(),
        incident.end());
    changes.addFirst(new Change(now.toString(), feed, action, Shown.of(incident)));
    if (changes.size() > KEPT) {
      changes.removeLast();
    }
  }
}
