package org.fingerpost.hil.sim;

import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fingerpost.central.forecast.ArcTimes;
import org.fingerpost.central.forecast.ExactTimes;
import org.fingerpost.central.forecast.Forecast;
import org.fingerpost.central.forecast.Horizon;
import org.fingerpost.central.forecast.WithIncidents;
import org.fingerpost.central.incidents.Incident;
import org.fingerpost.central.tables.TableMaker;
import org.fingerpost.hil.radio.Beacons;
import org.fingerpost.protocol.geo.Position;

/**
 * Vehicles that drive for as long as a central runs, on its clock. When a trip ends, another
 * begins. The incidents that the central is told of really happen.
 */
public final class Traffic {
  private static final int PAUSE_MILLIS = 40;
  private static final int LOOK_AHEAD_SECONDS = 4 * 3600;

  /** If the machine cannot keep up with the clock, the vehicles miss fixes. */
  private static final int MOST_SECONDS_BEHIND = 30;

  private record Driving(Vehicle vehicle, double departure, double optimalSeconds) {}

  private final TableMaker maker;
  private final Forecast forecast;
  private final Scenario scenario;
  private final Horizon horizon;
  private final Random random;
  private final List<Driving> driving = new ArrayList<>();
  private final Truth truth;
  private volatile List<Position> positions = List.of();

  public Traffic(TableMaker maker, Forecast forecast, Instant start, Scenario scenario) {
    this.maker = maker;
    this.forecast = forecast;
    this.scenario = scenario;
    horizon = new Horizon(start, LOOK_AHEAD_SECONDS, maker.zone());
    random = new Random(scenario.seed());
    truth = new Truth();
  }

  /** Any thread may ask. */
  public List<Position> positions() {
    return positions;
  }

  /** Never returns, unless it is interrupted. */
  public void drive(Beacons beacons, InstantSource clock, Supplier<List<Incident>> incidents)
      throws InterruptedException {
    try (ScratchAtlas atlas =
        ScratchAtlas.of(scenario.equipment(), maker, forecast, horizon.start())) {
      drive(
          Vehicle.World.of(maker.layout(), truth, horizon, beacons, scenario, atlas),
          clock,
          incidents);
    }
  }

  private void drive(Vehicle.World world, InstantSource clock, Supplier<List<Incident>> incidents)
      throws InterruptedException {
    TripPlanner planner = new TripPlanner(maker.layout(), truth, scenario.equipment().addresses());
    long second = 0;
    while (true) {
      long now = (long) horizon.secondsTo(clock.instant());
      if (now <= second) {
        Thread.sleep(PAUSE_MILLIS);
        continue;
      }
      second = Math.max(second + 1, now - MOST_SECONDS_BEHIND);
      truth.renew(incidents.get(), second);
      world.beacons().reportNews(horizon.at((double) second));
      int starting = Math.min(scenario.vehicles() - driving.size(), 1 + scenario.vehicles() / 20);
      for (TripPlanner.Drawn drawn :
          starting == 0
              ? List.<TripPlanner.Drawn>of()
              : planner.draw(starting, second, 1, random)) {
        driving.add(
            new Driving(
                new Vehicle(world, drawn.trip(), random.nextLong(), (time, advice) -> {}),
                drawn.trip().departure(),
                drawn.optimalSeconds()));
      }
      advance(second);
    }
  }

  private void advance(long second) {
    for (Driving each : driving) {
      each.vehicle().driveUntil((double) second);
    }
    driving.removeIf(
        each ->
            !each.vehicle().isDriving()
                || Simulation.hasGivenUp(second - each.departure(), each.optimalSeconds()));
    positions =
        driving.stream().flatMap(each -> Stream.ofNullable(each.vehicle().position())).toList();
  }

  /** The true travel times. They are read afresh when the incidents change, and every hour. */
  private final class Truth implements ArcTimes {
    private List<Incident> known = List.of();
    private long since;
    private ArcTimes times = new ExactTimes(maker.layout().roads(), forecast, horizon);

    void renew(List<Incident> incidents, long second) {
      if (!incidents.equals(known) || second - since > 3600) {
        known = incidents;
        since = Math.max(0, second - MOST_SECONDS_BEHIND);
        times =
            new ExactTimes(
                maker.layout().roads(),
                new WithIncidents(forecast, incidents, horizon.at((double) second)),
                new Horizon(horizon.at((double) since), LOOK_AHEAD_SECONDS, maker.zone()));
      }
    }

    @Override
    public double seconds(int arc, double reached) {
      return times.seconds(arc, reached - since);
    }

    @Override
    public double penalty(int arc, double reached) {
      return times.penalty(arc, reached - since);
    }

    @Override
    public boolean isClosed(int arc, double time) {
      return times.isClosed(arc, time - since);
    }
  }
}
