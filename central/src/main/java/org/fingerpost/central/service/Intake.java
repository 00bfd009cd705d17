package org.fingerpost.central.service;

import io.micrometer.core.instrument.MeterRegistry;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import org.fingerpost.central.console.ChangeLog;
import org.fingerpost.central.cycle.LiveTraffic;
import org.fingerpost.central.forecast.LiveReport;
import org.fingerpost.central.formats.ReportReader;
import org.fingerpost.central.formats.text.Input;
import org.fingerpost.central.network.Network;
import org.fingerpost.protocol.io.InputException;
import org.fingerpost.protocol.io.PlainText;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Where every feed's batches are read, counted and taken in. Any thread may call it. */
final class Intake {
  private static final Logger LOG = LoggerFactory.getLogger(Intake.class);
  private static final int MOST_REASONS = 100;

  /** One report that was not taken. Number 0 means the rest of its batch. */
  record Refusal(int report, String reason) {}

  /** What became of a batch. Only the first hundred refusals are listed. */
  record Receipt(int accepted, int refused, List<Refusal> refusals) {}

  private final ReportReader reader;
  private final LiveTraffic live;
  private final ChangeLog changes;
  private final InstantSource clock;
  private final MeterRegistry metrics;

  Intake(
      ReportReader reader,
      LiveTraffic live,
      ChangeLog changes,
      InstantSource clock,
      MeterRegistry metrics) {
    this.reader = reader;
    this.live = live;
    this.changes = changes;
    this.clock = clock;
    this.metrics = metrics;
  }

  /**
   * Takes a batch from the named feed. One at a time, which bounds the memory in use.
   *
   * @throws InputException if its incidents could not be saved
   */
  synchronized Receipt take(String feed, Input input) {
    Batch batch = new Batch();
    try {
      reader.read(input, clock.instant(), batch);
    } catch (InputException e) {
      batch.refused(0, String.valueOf(e.getMessage()));
    }
    live.addMeasurements(batch.measurements);
    if (!batch.incidents.isEmpty()) {
      takeIncidents(feed, batch);
    }
    metrics
        .counter("fingerpost.reports", "feed", feed, "result", "accepted")
        .increment(batch.accepted);
    metrics
        .counter("fingerpost.reports", "feed", feed, "result", "refused")
        .increment(batch.refused);
    if (batch.refused > 0) {
      LOG.warn(
          "{} of {} reports by {} were refused; the first: {}",
          batch.refused,
          batch.refused + batch.accepted,
          feed,
          PlainText.line(batch.refusals.get(0).reason()));
    }
    return new Receipt(batch.accepted, batch.refused, batch.refusals);
  }

  private void takeIncidents(String feed, Batch batch) {
    List<LiveReport.Incident> before = live.incidents();
    for (LiveReport.Incident unkept : live.addIncidents(batch.incidents)) {
      batch.accepted--;
      batch.refused(
          0, "incident " + PlainText.quoted(unkept.id()) + " is past the limit of 20,000");
    }
    List<LiveReport.Incident> after = live.incidents();
    changes.compare(feed, clock.instant(), before, after);
  }

  void turnedAway(String feed) {
    metrics.counter("fingerpost.batches.turned.away", "feed", feed).increment();
  }

  private static final class Batch implements ReportReader.Listener {
    private final List<LiveReport.Measurement> measurements = new ArrayList<>();
    private final List<LiveReport.Incident> incidents = new ArrayList<>();
    private final List<Refusal> refusals = new ArrayList<>();
    private int accepted;
    private int refused;

    @Override
    public void accepted(int number, List<? extends LiveReport> parts) {
      if (measurements.size() + incidents.size() + parts.size() > Network.MOST_LINKS) {
        throw new InputException("the batch names more than the limit of 1,000,000 links");
      }
      for (LiveReport part : parts) {
        if (part instanceof LiveReport.Measurement measurement) {
          measurements.add(measurement);
        } else {
          incidents.add((LiveReport.Incident) part);
        }
      }
      accepted++;
    }

    @Override
    public void refused(int number, String reason) {
      if (++refused <= MOST_REASONS) {
        refusals.add(new Refusal(number, reason));
      }
    }
  }
}
