package org.fingerpost.central.city;

import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.fingerpost.central.cells.Progress;
import org.fingerpost.central.cells.Rows;
import org.fingerpost.central.cells.Threads;
import org.fingerpost.central.ddsp.Workers;
import org.fingerpost.central.editions.Edition;
import org.fingerpost.central.editions.Numbering;
import org.fingerpost.central.forecast.Forecast;
import org.fingerpost.central.forecast.RushHour;
import org.fingerpost.central.formats.DestinationsFile;
import org.fingerpost.central.formats.NetworkReader;
import org.fingerpost.central.formats.PreviousEdition;
import org.fingerpost.central.formats.RosterFile;
import org.fingerpost.central.formats.TimesReader;
import org.fingerpost.central.formats.geo.LengthUnit;
import org.fingerpost.central.formats.geo.Units;
import org.fingerpost.central.formats.osm.OsmReader;
import org.fingerpost.central.formats.text.Conventions;
import org.fingerpost.central.formats.text.Input;
import org.fingerpost.central.formats.text.Times;
import org.fingerpost.central.network.Findings;
import org.fingerpost.central.network.Network;
import org.fingerpost.central.network.Node;
import org.fingerpost.central.network.RoadGraph;
import org.fingerpost.central.publish.Roster;
import org.fingerpost.central.tables.Fill;
import org.fingerpost.central.tables.Layout;
import org.fingerpost.central.tables.Postorder;
import org.fingerpost.central.tables.TableMaker;
import org.fingerpost.central.tables.Target;
import org.fingerpost.protocol.cli.Ranges;
import org.fingerpost.protocol.frame.Directory;
import org.fingerpost.protocol.io.InputException;
import org.fingerpost.protocol.io.PlainText;
import org.jspecify.annotations.Nullable;

/**
 * Reads a city's files as its settings say.
 *
 * @param progress hears of each long step
 * @param findings gets what was skipped or mended
 */
public record CityReader(Settings settings, Progress progress, Findings findings) {
  public static final String RUSH_HOUR = "rush-hour";
  public static final String ADDRESSES = "addresses";
  private static final String FREE_FLOW = "free-flow";

  /** The same, with a value for a setting unless the user has given one. */
  public <T> CityReader orElse(Setting<T> setting, T value) {
    return new CityReader(
        settings.with(setting, settings.find(setting).orElse(value)), progress, findings);
  }

  /** The start is the day that clock times belong to, and when the built-in rush hour begins. */
  public City read(String name, Instant start) {
    return read(name, start, this::layout, Progress.UNSEEN, null);
  }

  /**
   * The same, with destinations of the caller's choice.
   *
   * @param jobs hears how far each cycle has got
   * @param cluster runs the jobs, given the threads; null to run them on those
   */
  public City read(
      String name,
      Instant start,
      Function<RoadGraph, Layout> layOut,
      Progress jobs,
      @Nullable Function<Threads, Workers> cluster) {
    return read(() -> network(name), start, layOut, jobs, cluster);
  }

  /** The same as by its name, for a network that has been read. */
  public City read(Network network, Instant start) {
    return read(() -> network, start, this::layout, Progress.UNSEEN, null);
  }

  /** The settings are checked before the network is read, which may take a while. */
  private City read(
      Supplier<Network> source,
      Instant start,
      Function<RoadGraph, Layout> layOut,
      Progress jobs,
      @Nullable Function<Threads, Workers> cluster) {
    FillMethod method = new FillMethod(settings, cluster != null);
    Rows rows = new Rows(settings.get(Setting.ROWS), settings.get(Setting.STEP_SECONDS));
    if (rows.time(rows.count() - 1) > horizonSeconds()) {
      throw new InputException(
          "the last row lies beyond the horizon; raise --horizon, or lower --rows or --step");
    }
    Network network = source.get();
    Forecast forecast = forecast(network, start);
    Layout layout = during("Laying out the tables", () -> layOut.apply(roads(network)));
    Threads threads = threads(jobs);
    Supplier<List<Target>> origins =
        () ->
            settings
                .find(Setting.ORIGINS)
                .map(
                    given -> places(Setting.ORIGINS, new Postorder(layout.roads()), layout.roads()))
                .orElse(layout.columns());
    long began = System.nanoTime();
    Fill fill =
        during(
            "Finding subnetworks",
            () ->
                method.fill(
                    layout,
                    threads,
                    cluster == null ? Workers.on(threads) : cluster.apply(threads),
                    origins));
    return new City(
        new TableMaker(layout, fill, rows, horizonSeconds(), conventions().zone(), threads),
        forecast,
        start,
        (System.nanoTime() - began) / 1e9);
  }

  public Network network(String name) {
    OsmReader osm =
        new OsmReader(
            settings.get(Setting.SIGNAL_DELAY_SECONDS),
            settings.get(Setting.TURN_DELAY_SECONDS),
            settings.get(Setting.SERVICE_ROADS));
    NetworkReader reader =
        new NetworkReader(
            conventions(), osm, units(), settings.find(Setting.COORDINATES).orElse(""));
    return during("Reading the network", () -> reader.read(name, findings));
  }

  /** With the vertices that its destinations need. */
  public RoadGraph roads(Network network) {
    return guidesToAddresses() ? RoadGraph.byApproach(network) : new RoadGraph(network);
  }

  public boolean guidesToAddresses() {
    return settings.find(Setting.DESTINATIONS).filter(ADDRESSES::equals).isPresent();
  }

  public Forecast forecast(Network network, Instant start) {
    String times = settings.find(Setting.TIMES).orElse(FREE_FLOW);
    TimesReader reader =
        new TimesReader(
            network, conventions(), units(), start, settings.find(Setting.PEAK).orElse(null));
    return switch (times) {
      case RUSH_HOUR -> new RushHour(network, start, seed());
      case FREE_FLOW -> Forecast.freeFlow(network);
      default ->
          during("Reading travel times", () -> reader.read(Input.of(Path.of(times)), findings));
    };
  }

  /** In the order in which they were chosen, which for a file is its own. */
  public List<Target> destinations(RoadGraph roads) {
    return places(Setting.DESTINATIONS, new Postorder(roads), roads);
  }

  /** A first edition. */
  public Layout layout(RoadGraph roads) {
    return layoutAfresh(new Numbering(roads, Edition.NONE));
  }

  /** Reads the edition in the file, if one is named, before the network, which may take a while. */
  public Function<RoadGraph, Layout> layoutsAfter(@Nullable Path previous) {
    if (previous == null) {
      return this::layout;
    }
    PreviousEdition edition = PreviousEdition.in(previous);
    return roads -> layoutAfter(edition.numbersOf(roads));
  }

  /** A later edition, whose destinations are chosen as for a first one. */
  public Layout layoutAfresh(Numbering numbers) {
    return Layout.of(
        numbers, order -> places(Setting.DESTINATIONS, order, numbers.roads()), findings);
  }

  /**
   * A later edition. Where the settings leave it to us which junctions are destinations, they stay
   * those of the previous one.
   */
  public Layout layoutAfter(Numbering numbers) {
    List<Edition.Column> chosen =
        numbers.previous().columns().stream().filter(Edition.Column::isChosen).toList();
    String choice = settings.find(Setting.DESTINATIONS).orElse("");
    boolean keeps =
        choice.isEmpty()
            ? numbers.roads().network().nodes().stream().noneMatch(Node::zone)
            : choice.equals(Integer.toString(chosen.size()))
                && chosen.stream().allMatch(column -> column.givenName().isEmpty());
    if (keeps && chosen.stream().allMatch(column -> column.stretch() == null)) {
      Layout kept = Layout.keeping(numbers, findings);
      if (kept.destinations() > 0) {
        return kept;
      }
    }
    return layoutAfresh(numbers);
  }

  public boolean namesDestinations() {
    return settings.find(Setting.DESTINATIONS).isPresent();
  }

  /** Whether the settings choose an engine or a fill, as someone who studies those does. */
  public boolean namesMethod() {
    return settings.find(Setting.ENGINE).isPresent()
        || settings.get(Setting.FILL) != Setting.Fill.FULL;
  }

  /** From a file, or else planned. */
  public Roster roster(@Nullable Path file, Network network) {
    return file == null
        ? Roster.plan(network, Roster.USUAL_RADIUS_METRES)
        : RosterFile.read(Input.of(file), network, conventions());
  }

  /** Reads the value of a TIME option. A clock time is today's, and none is now. */
  public Instant instant(String option, @Nullable String text) {
    if (text == null) {
      return Instant.now().truncatedTo(ChronoUnit.SECONDS);
    }
    try {
      Times times = Times.of(conventions());
      return times.instant(times.parse(text), LocalDate.now(conventions().zone()));
    } catch (IllegalArgumentException e) {
      throw new InputException(option + " " + PlainText.quoted(text) + " " + e.getMessage());
    }
  }

  /** The same for {@code --start}. Frames carry whole seconds. */
  public Instant start(@Nullable String text) {
    return instant("--start", text).truncatedTo(ChronoUnit.SECONDS);
  }

  public Conventions conventions() {
    return new Conventions(
        settings.find(Setting.ZONE).orElseGet(ZoneId::systemDefault),
        named(Setting.DATE_ORDER, Conventions.DateOrder.class),
        named(Setting.DECIMAL, Conventions.Decimal.class));
  }

  public Threads threads(Progress jobs) {
    return new Threads(settings.find(Setting.THREADS).orElse(Threads.allCores().count()), jobs);
  }

  public int horizonSeconds() {
    return 60 * settings.get(Setting.HORIZON_MINUTES);
  }

  public long seed() {
    return settings.get(Setting.SEED);
  }

  /** The settings have enums of their own, so that the readers' are not promised to anyone. */
  private <E extends Enum<E>> @Nullable E named(Setting<? extends Enum<?>> setting, Class<E> type) {
    return settings.find(setting).map(value -> Enum.valueOf(type, value.name())).orElse(null);
  }

  private Units units() {
    return new Units(
        named(Setting.LENGTH_UNIT, LengthUnit.class),
        settings
            .find(Setting.SPEED_UNIT)
            .map(unit -> unit == Setting.SpeedUnit.MPH ? LengthUnit.MI : LengthUnit.KM)
            .orElse(null),
        ChronoUnit.valueOf(settings.get(Setting.TIME_UNIT).name()).getDuration().toMillis()
            / 1000.0,
        settings.find(Setting.CRS).orElse(""));
  }

  private List<Target> places(Setting<String> setting, Postorder order, RoadGraph roads) {
    String choice = settings.find(setting).orElse("");
    if (choice.isEmpty()) {
      return order.usualTargets();
    }
    if (choice.equals(ADDRESSES) && setting == Setting.DESTINATIONS) {
      return order.everyStretch();
    }
    if (choice.equals("all")) {
      return order.everyNode();
    }
    return choice.matches("-?\\d{1,9}")
        ? order.spread(
            Ranges.check(setting.toString(), Integer.parseInt(choice), 1, Directory.MOST_COLUMNS))
        : DestinationsFile.read(Input.of(Path.of(choice)), roads, conventions(), findings);
  }

  /** Shows a step of unknown length while it lasts. */
  public <T> T during(String step, Supplier<T> work) {
    Progress.Task task = progress.start(step, Progress.UNKNOWN_STEPS);
    try (task) {
      return work.get();
    }
  }
}
