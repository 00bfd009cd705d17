package org.fingerpost.hil.sumo;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.time.Instant;
import org.fingerpost.central.cycle.TableMaker;
import org.fingerpost.central.forecast.Damping;
import org.fingerpost.central.forecast.Forecast;
import org.fingerpost.central.forecast.Measurements;
import org.fingerpost.central.publish.Roster;
import org.fingerpost.central.tables.Layout;
import org.fingerpost.hil.sim.Coverage;
import org.fingerpost.hil.sim.Roadside;
import org.jspecify.annotations.Nullable;

/** Fingerpost's half of the loop: speeds become reports, reports tables, and tables routes. */
public final class Guidance implements AutoCloseable {
  private static final int SAMPLE_SECONDS = 2;

  /**
   * What is the same in every run.
   *
   * @param midnight the moment of SUMO's second 0
   */
  public record Settings(
      TableMaker maker,
      Forecast history,
      Damping damping,
      Instant midnight,
      Roster roster,
      double rangeMetres) {}

  private final Settings settings;
  private final Measurements measurements;
  private final Detectors detectors;
  private final Roadside roadside;
  private final Fleet fleet;
  private @Nullable Instant lastStart;
  private long cycles;

  Guidance(Settings settings, CarLanes lanes, double share, long seed) throws InterruptedException {
    this.settings = settings;
    Layout layout = settings.maker().layout();
    measurements = new Measurements(settings.damping());
    detectors = new Detectors(layout.roads().network(), lanes);
    roadside = new Roadside(layout.directory(), settings.roster());
    fleet =
        new Fleet(
            new Car.World(
                layout,
                roadside.beacons(),
                new Coverage(settings.roster(), settings.rangeMetres()),
                new Continuations(layout)),
            share,
            seed);
  }

  /** Call it after each second. */
  void act(Sumo sumo, long second) throws IOException, InterruptedException {
    Instant now = settings.midnight().plusSeconds(second);
    if (second % SAMPLE_SECONDS == 0) {
      detectors.sample(sumo, SAMPLE_SECONDS);
    }
    if (lastStart == null
        || !now.isBefore(lastStart.plusSeconds(settings.maker().rows().stepSeconds()))) {
      detectors.report(requireNonNullElse(lastStart, now), now).forEach(measurements::add);
      roadside.send(
          settings
              .maker()
              .make(
                  measurements.forecast(settings.history(), now), ++cycles, now, roadside.signer())
              .broadcast());
      lastStart = now;
    }
    fleet.drive(sumo, now);
  }

  Fleet fleet() {
    return fleet;
  }

  @Override
  public void close() {
    roadside.close();
  }
}
