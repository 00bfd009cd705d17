package org.fingerpost.hil.sim;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.fingerpost.central.cells.Threads;
import org.fingerpost.central.city.City;
import org.fingerpost.central.cycle.Renewal;
import org.fingerpost.central.forecast.ArcTimes;
import org.fingerpost.central.forecast.ExactTimes;
import org.fingerpost.central.forecast.Horizon;
import org.fingerpost.central.forecast.WithIncidents;
import org.fingerpost.central.publish.Roster;
import org.fingerpost.hil.radio.Roadside;
import org.fingerpost.onboard.Guidance;
import org.fingerpost.protocol.frame.Cycle;
import org.jspecify.annotations.Nullable;

/**
 * Drives every vehicle second by second. The clock stands still until each new cycle has reached
 * all the beacons, so a run gives the same result on any machine.
 */
public final class Simulation {
  /** The true travel times are read this much further than the central looks ahead. */
  private static final int TRUTH_HOURS = 4;

  /** Hears how the run is going. */
  public interface Watcher {
    default void cycle(
        Instant time, Cycle cycle, double computeSeconds, int driving, int finished) {}

    default void tripEnded() {}

    /**
     * Hears the unit of one vehicle: the first to set off on a longer trip than most, to an address
     * if any is.
     */
    default void advice(Instant time, Guidance guidance) {}
  }

  /** The trips in the order of their departure, and which of them was watched. */
  public record Outcome(List<Journey> journeys, int watched, int cycles) {}

  private final City city;
  private final Roster roster;
  private final Scenario scenario;
  private final Script script;
  private final boolean isSurprise;
  private final Horizon horizon;
  private final ArcTimes truth;

  /** In a surprise, the central knows only the usual traffic and what is measured. */
  public Simulation(
      City city, Roster roster, Scenario scenario, Script script, boolean isSurprise) {
    this.city = city;
    this.roster = roster;
    this.scenario = scenario;
    this.script = script;
    this.isSurprise = isSurprise;
    horizon =
        new Horizon(
            city.start(),
            scenario.departureSeconds() + city.maker().horizonSeconds() + 3600 * TRUTH_HOURS,
            city.maker().zone());
    truth =
        new ExactTimes(
            city.layout().roads(),
            new WithIncidents(city.forecast(), script.incidents(), city.start()),
            horizon);
  }

  public Outcome run(Watcher watcher) throws InterruptedException {
    try (ScratchAtlas atlas =
        ScratchAtlas.of(scenario.equipment(), city.maker(), city.forecast(), city.start())) {
      return run(watcher, atlas);
    }
  }

  private Outcome run(Watcher watcher, @Nullable ScratchAtlas atlas) throws InterruptedException {
    Random random = new Random(scenario.seed());
    TripPlanner planner = new TripPlanner(city.layout(), truth, scenario.equipment().addresses());
    List<TripPlanner.Drawn> drawn =
        planner.draw(scenario.vehicles(), 0, scenario.departureSeconds(), random).stream()
            .sorted(Comparator.comparingDouble(each -> each.trip().departure()))
            .toList();
    List<Trip> trips = drawn.stream().map(TripPlanner.Drawn::trip).toList();
    double[] optimal = drawn.stream().mapToDouble(TripPlanner.Drawn::optimalSeconds).toArray();
    int watched = watched(trips, optimal);
    Journey[] journeys = new Journey[trips.size()];
    Map<Integer, Vehicle> driving = new TreeMap<>();
    int departed = 0;
    int cycles = 0;
    try (Roadside roadside = new Roadside(city.layout().directory(), roster, scenario.radio())) {
      Vehicle.World world =
          Vehicle.World.of(city.layout(), truth, horizon, roadside.beacons(), scenario, atlas);
      SimulatedCentral central = new SimulatedCentral(city, script, isSurprise, roadside.signer());
      SimulatedCentral.Published next = central.next();
      CompletableFuture<SimulatedCentral.Published> coming =
          CompletableFuture.supplyAsync(central::next);
      for (int second = 0; departed < trips.size() || !driving.isEmpty(); second++) {
        while (horizon.secondsTo(next.time()) == second) {
          Renewal.Renewed renewed = next.renewed();
          roadside.send(renewed.dispatch(), next.time());
          if (!renewed.isMend()) {
            cycles++;
            double seconds = renewed.made().computeSeconds();
            watcher.cycle(
                next.time(), renewed.cycle(), seconds, driving.size(), departed - driving.size());
          }
          next = Threads.join(coming);
          coming = CompletableFuture.supplyAsync(central::next);
        }
        for (; departed < trips.size() && trips.get(departed).departure() <= second; departed++) {
          Watcher listener = departed == watched ? watcher : new Watcher() {};
          driving.put(
              departed,
              new Vehicle(world, trips.get(departed), random.nextLong(), listener::advice));
        }
        for (int i : List.copyOf(driving.keySet())) {
          Vehicle vehicle = requireNonNull(driving.get(i));
          vehicle.driveUntil(second);
          if (!vehicle.isDriving() || hasGivenUp(second - trips.get(i).departure(), optimal[i])) {
            journeys[i] =
                vehicle.journey(
                    optimal[i],
                    planner.staticSeconds(trips.get(i)),
                    standingSeconds(drawn.get(i), atlas));
            driving.remove(i);
            watcher.tripEnded();
          }
        }
      }
    }
    return new Outcome(List.of(journeys), watched, cycles);
  }

  private static int watched(List<Trip> trips, double[] optimal) {
    double median = Arrays.stream(optimal).sorted().toArray()[optimal.length / 2];
    int[] longer = IntStream.range(0, optimal.length).filter(i -> optimal[i] >= median).toArray();
    return Arrays.stream(longer)
        .filter(i -> trips.get(i).isAddress())
        .findFirst()
        .orElse(longer[0]);
  }

  private double standingSeconds(TripPlanner.Drawn drawn, @Nullable ScratchAtlas atlas) {
    return atlas == null
        ? Double.NaN
        : new StandingDrive(city.layout(), truth, horizon, atlas.installed(), drawn.trip())
            .seconds(drawn.optimalSeconds());
  }

  static boolean hasGivenUp(double secondsDriven, double optimalSeconds) {
    return secondsDriven > 2 * optimalSeconds + 900;
  }
}
