package org.fingerpost.hil.cli;

import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.fingerpost.central.atlas.AtlasMaker;
import org.fingerpost.central.city.AddressReader;
import org.fingerpost.central.city.City;
import org.fingerpost.central.city.CityReader;
import org.fingerpost.central.city.Setting;
import org.fingerpost.central.city.SitingRequest;
import org.fingerpost.central.cli.CityOptions;
import org.fingerpost.central.cli.Report;
import org.fingerpost.central.formats.text.Conventions;
import org.fingerpost.central.network.Network;
import org.fingerpost.central.network.Node;
import org.fingerpost.central.publish.Roster;
import org.fingerpost.hil.sim.Equipment;
import org.fingerpost.hil.sim.Journey;
import org.fingerpost.hil.sim.Scenario;
import org.fingerpost.hil.sim.Script;
import org.fingerpost.hil.sim.Simulation;
import org.fingerpost.protocol.cli.Ranges;
import org.fingerpost.protocol.io.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What {@code demo} and {@code simulate} share: their options, and their figures. */
final class SimulationOptions {
  private static final int FEWEST_BEACONS = 6;
  private static final int JUNCTIONS_FOR_A_BEACON = 100;

  /** With addresses, a larger city's cycles take too long to watch. */
  private static final int MOST_JUNCTIONS_OF_A_PILOT = 20_000;

  /** All that a simulation needs. */
  record Setup(City city, Roster roster, Scenario scenario, Conventions conventions) {
    Simulation simulation(Script script, boolean isSurprise) {
      return new Simulation(city, roster, scenario, script, isSurprise);
    }
  }

  @Parameters(
      paramLabel = "NETWORK",
      arity = "0..1",
      defaultValue = "town",
      description = CityOptions.NETWORK)
  private String name;

  @Option(
      names = "--vehicles",
      order = 1,
      paramLabel = "N",
      defaultValue = "200",
      description = "How many trips are driven.")
  private int vehicles;

  @Option(
      names = "--start",
      order = 2,
      paramLabel = "TIME",
      description = "When the first cycle starts. Default: now.")
  private @Nullable String start;

  @Option(
      names = "--departures",
      order = 3,
      paramLabel = "MINUTES",
      defaultValue = "10",
      description = "The vehicles set off within this time.")
  private int departureMinutes;

  @Option(
      names = "--roster",
      order = 4,
      paramLabel = "FILE",
      description = "The beacons. Default: as \"fingerpost roster\" plans them.")
  private @Nullable Path rosterFile;

  @Option(
      names = "--beacons",
      order = 4,
      paramLabel = "N",
      description =
          "In place of a roster: so many, as \"fingerpost roster --beacons\" places them.")
  private @Nullable Integer beacons;

  @Option(
      names = "--no-atlas",
      order = 4,
      description =
          "Units have only the directory, and drivers follow the compass between beacons.")
  private boolean noAtlas;

  @Mixin private RadioModelOptions radio;

  @Option(
      names = "--loss",
      order = 6,
      paramLabel = "SHARE",
      defaultValue = "0",
      description = "The share of datagrams that are missed, from 0 to 1.")
  private double loss;

  @Option(
      names = "--gps-noise",
      order = 7,
      paramLabel = "M",
      defaultValue = "2",
      description = "The standard deviation of a GPS fix.")
  private double gpsNoiseMetres;

  @Mixin private CityOptions cityOptions;

  String name() {
    return name;
  }

  int vehicles() {
    return vehicles;
  }

  /**
   * For a demo, a town whose streets have names is set up as a pilot, unless the user says
   * otherwise.
   */
  Setup prepare(Report report, boolean isDemo) {
    if (beacons != null && rosterFile != null) {
      throw new InputException("give only one of --roster and --beacons");
    }
    SitingRequest few = beacons == null ? null : new SitingRequest(beacons);
    CityReader reader = cityOptions.reader().orElse(Setting.TIMES, CityReader.RUSH_HOUR);
    Scenario scenario =
        new Scenario(
            Ranges.check("--vehicles", vehicles, 1, 100_000),
            60 * Ranges.check("--departures", departureMinutes, 1, 1440),
            radio.read(),
            Ranges.check("--loss", loss, 0, 1),
            Ranges.check("--gps-noise", gpsNoiseMetres, 0, 100),
            reader.seed(),
            Equipment.PLAIN);
    Instant first =
        start == null ? Instant.now().truncatedTo(ChronoUnit.MINUTES) : reader.start(start);
    Network network = reader.network(name);
    if (isDemo && !reader.namesDestinations() && !reader.namesMethod() && suitsAPilot(network)) {
      reader = reader.orElse(Setting.DESTINATIONS, CityReader.ADDRESSES);
      int usual = Math.max(FEWEST_BEACONS, network.nodes().size() / JUNCTIONS_FOR_A_BEACON);
      few =
          few != null || rosterFile != null
              ? few
              : new SitingRequest(Math.min(usual, network.nodes().size()));
    }
    City city = reader.read(network, first);
    Roster roster =
        few == null
            ? reader.roster(rosterFile, network)
            : few.plan(city.layout().roads(), reader).roster();
    Equipment equipment = equipment(reader, city);
    report.warn(reader.findings());
    return new Setup(
        city,
        roster.sending(scenario.radio().budgetBytesPerSecond()),
        scenario.with(equipment),
        reader.conventions());
  }

  private static boolean suitsAPilot(Network network) {
    return network.hasCoordinates()
        && network.nodes().size() <= MOST_JUNCTIONS_OF_A_PILOT
        && network.nodes().stream().noneMatch(Node::zone)
        && network.links().stream().anyMatch(link -> !link.road().street().isEmpty());
  }

  private Equipment equipment(CityReader reader, City city) {
    if (!noAtlas && beacons == null && rosterFile == null && !reader.guidesToAddresses()) {
      return Equipment.PLAIN;
    }
    AtlasMaker maker = new AtlasMaker(city.layout());
    return new Equipment(
        noAtlas ? Equipment.Kind.COMPASS : Equipment.Kind.ATLAS,
        reader.guidesToAddresses()
            ? new AddressReader(reader)
                .read(name, null, city.network(), maker::columnOf, maker.columnsOfNodes())
            : maker.destinations());
  }

  /**
   * The means are over the trips that end however they are driven, so that all are of the same
   * trips.
   */
  static Report summarise(Simulation.Outcome outcome, Report report) {
    List<Journey> journeys = outcome.journeys();
    double guided = mean(outcome, Journey::guidedSeconds);
    double optimal = mean(outcome, Journey::optimalSeconds);
    double standing = mean(outcome, Journey::standingSeconds);
    int turns = journeys.stream().mapToInt(Journey::turns).sum();
    return report
        .put("vehicles", journeys.size())
        .put("arrived", journeys.stream().filter(Journey::arrived).count())
        .put("illegal_turns", journeys.stream().mapToInt(Journey::illegalTurns).sum())
        .put("turns", turns)
        .put("unadvised_turns", journeys.stream().mapToInt(Journey::unadvisedTurns).sum())
        .put("closures_met", journeys.stream().mapToInt(Journey::closuresMet).sum())
        .put("trips_compared", compared(outcome).count())
        .put("guided_seconds", guided)
        .put("optimal_seconds", optimal)
        .put("static_seconds", mean(outcome, Journey::staticSeconds))
        .put("standing_seconds", standing)
        .put("gain_kept_percent", 100 * (standing - guided) / (standing - optimal))
        .put("live_share", journeys.stream().mapToInt(Journey::liveTurns).sum() / (double) turns)
        .put(
            "eta_error_percent",
            100
                * journeys.stream()
                    .mapToDouble(Journey::arrivalError)
                    .filter(Double::isFinite)
                    .average()
                    .orElse(Double.NaN))
        .put("cycles", outcome.cycles())
        .put("datagrams_heard", journeys.stream().mapToLong(Journey::datagramsHeard).sum());
  }

  static double mean(Simulation.Outcome outcome, ToDoubleFunction<Journey> seconds) {
    return compared(outcome).mapToDouble(seconds).average().orElse(Double.NaN);
  }

  private static Stream<Journey> compared(Simulation.Outcome outcome) {
    return outcome.journeys().stream()
        .filter(Journey::arrived)
        .filter(journey -> Double.isFinite(journey.staticSeconds()))
        .filter(journey -> !Double.isInfinite(journey.standingSeconds()));
  }
}
