package org.fingerpost.central.cycle;

import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import org.fingerpost.central.forecast.Damping;
import org.fingerpost.central.forecast.Forecast;
import org.fingerpost.central.forecast.Incidents;
import org.fingerpost.central.forecast.LiveReport;
import org.fingerpost.central.forecast.Measurements;
import org.fingerpost.central.formats.StateFolder;
import org.fingerpost.protocol.io.InputException;
import org.slf4j.LoggerFactory;

/**
 * What the feeds have said, and the number of the last cycle. Incidents are on disk before they are
 * acknowledged. Any thread may call it.
 */
public final class LiveTraffic {
  private final StateFolder folder;
  private final InstantSource clock;
  private final Measurements measurements;
  private Incidents incidents;
  private long cycle;
  private Runnable onIncident = () -> {};

  public LiveTraffic(
      StateFolder folder, StateFolder.State state, Damping damping, InstantSource clock) {
    this.folder = folder;
    measurements = new Measurements(damping);
    this.clock = clock;
    incidents = new Incidents(state.incidents());
    cycle = state.cycle();
  }

  public synchronized void addMeasurements(List<LiveReport.Measurement> reports) {
    reports.forEach(measurements::add);
  }

  /** Saves incidents, and returns those for which there was no room. */
  public List<LiveReport.Incident> addIncidents(List<LiveReport.Incident> reports) {
    List<LiveReport.Incident> refused = new ArrayList<>();
    Runnable listener;
    synchronized (this) {
      Incidents changed = new Incidents(incidents.versions());
      for (LiveReport.Incident report : reports) {
        if (!changed.add(report)) {
          refused.add(report);
        }
      }
      if (changed.versions().equals(incidents.versions())) {
        return refused;
      }
      folder.save(new StateFolder.State(cycle, changed.versions()));
      incidents = changed;
      listener = onIncident;
    }
    listener.run();
    return refused;
  }

  /** The incidents and closures that are on or still to come. */
  public synchronized List<LiveReport.Incident> incidents() {
    return incidents.notEndedAt(clock.instant());
  }

  synchronized void onIncident(Runnable listener) {
    onIncident = listener;
  }

  /** History with today's measurements as they stand now. */
  public synchronized Forecast forecast(Forecast history) {
    return measurements.forecast(history, clock.instant());
  }

  /** A number that no earlier cycle had, even before a crash. */
  synchronized long nextCycle() {
    incidents.forgetOld(clock.instant());
    cycle++;
    try {
      folder.save(new StateFolder.State(cycle, incidents.versions()));
    } catch (InputException e) {
      // A full disk must not stop the guidance, and receivers go by a cycle's start before its
      // number.
      LoggerFactory.getLogger(LiveTraffic.class)
          .error("The cycle number was not saved: {}", e.getMessage());
    }
    return cycle;
  }
}
