package org.fingerpost.hil.sumo;

import java.io.IOException;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import org.fingerpost.central.city.City;
import org.fingerpost.central.cycle.LiveTraffic;
import org.fingerpost.central.cycle.Renewal;
import org.fingerpost.central.forecast.Damping;
import org.fingerpost.central.forecast.Measurement;
import org.fingerpost.central.formats.reports.Batch;
import org.fingerpost.central.incidents.IncidentReport;
import org.fingerpost.central.publish.Roster;
import org.fingerpost.central.state.StateStore;
import org.fingerpost.central.tables.Layout;
import org.fingerpost.hil.radio.RadioModel;
import org.fingerpost.hil.radio.Roadside;

/**
 * Fingerpost's half of the loop: the central hears of speeds and closures, and cars hear beacons.
 */
public final class Guidance implements AutoCloseable {
  private static final int SAMPLE_SECONDS = 2;

  /** What is the same in every run. The city's start is SUMO's second 0. */
  public record Setup(City city, Damping damping, Roster roster, RadioModel radio) {}

  private final City city;
  private final Detectors detectors;
  private final Queue<IncidentReport.Notice> roadworks;
  private final Roadside roadside;
  private final Renewal renewal;
  private final Fleet fleet;
  private Instant now;
  private int closuresReported;

  Guidance(Setup setup, Configuration configuration, double share, long seed)
      throws InterruptedException {
    city = setup.city();
    now = city.start();
    Layout layout = city.layout();
    CarLanes lanes = new CarLanes(configuration.network());
    detectors = new Detectors(city.network(), lanes);
    roadworks = new ArrayDeque<>(Roadworks.read(configuration.demand(), city, lanes));
    roadside = new Roadside(layout.directory(), setup.roster(), setup.radio());
    renewal =
        new Renewal(
            city,
            roadside.signer(),
            new LiveTraffic(city.network(), new StateStore(), setup.damping(), () -> now),
            renewed -> roadside.send(renewed.dispatch(), now));
    fleet =
        new Fleet(new Car.World(layout, roadside.beacons(), new OnwardRoutes(layout)), share, seed);
  }

  /** Call it after each second. */
  void act(Sumo sumo, long second) throws IOException, InterruptedException {
    now = city.start().plusSeconds(second);
    int step = city.maker().rows().stepSeconds();
    if (second % SAMPLE_SECONDS == 0) {
      detectors.sample(sumo, SAMPLE_SECONDS);
    }
    List<IncidentReport> begun = new ArrayList<>();
    while (!roadworks.isEmpty() && !roadworks.element().periods().get(0).start().isAfter(now)) {
      begun.add(roadworks.remove());
    }
    List<Measurement> measured =
        second % step == 0 ? detectors.report(now.minusSeconds(step), now) : List.of();
    closuresReported += renewal.live().take(Batch.of(measured, begun)).changes().size();
    renewal.renewIfDue();
    fleet.drive(sumo, now);
  }

  Fleet fleet() {
    return fleet;
  }

  /** Of lanes and of edges. */
  int closuresReported() {
    return closuresReported;
  }

  @Override
  public void close() {
    roadside.close();
  }
}
