package org.fingerpost.central.service;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.fingerpost.central.changes.ChangeLog;
import org.fingerpost.central.city.City;
import org.fingerpost.central.cycle.LiveTraffic;
import org.fingerpost.central.cycle.Renewal;
import org.fingerpost.central.editions.Edition;
import org.fingerpost.central.forecast.Damping;
import org.fingerpost.central.forecast.Forecast;
import org.fingerpost.central.formats.PredictionFile;
import org.fingerpost.central.formats.RosterFile;
import org.fingerpost.central.formats.reports.ReportReader;
import org.fingerpost.central.formats.text.Conventions;
import org.fingerpost.central.formats.text.Input;
import org.fingerpost.central.http.HttpServer;
import org.fingerpost.central.http.Reply;
import org.fingerpost.central.http.Route;
import org.fingerpost.central.network.Findings;
import org.fingerpost.central.network.Network;
import org.fingerpost.central.publish.BrokerLink;
import org.fingerpost.central.publish.EmbeddedBroker;
import org.fingerpost.central.publish.Publisher;
import org.fingerpost.central.publish.Roster;
import org.fingerpost.central.state.ClockReading;
import org.fingerpost.central.state.KeptEditions;
import org.fingerpost.central.state.StateFolder;
import org.fingerpost.central.state.StateKeeper;
import org.fingerpost.central.tables.Layout;
import org.fingerpost.central.tables.SigningKey;
import org.fingerpost.central.tables.TableMaker;
import org.fingerpost.protocol.frame.DirectoryFile;
import org.fingerpost.protocol.io.InputException;
import org.fingerpost.protocol.mqtt.Broker;
import org.fingerpost.protocol.mqtt.Topics;
import org.fingerpost.protocol.signing.Signer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A running central. Closing it stops its parts in the reverse of the order they were started in.
 */
public final class Service implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Service.class);

  /** Where a central keeps things and whom it talks to. Null means none, or one of its own. */
  public record Wiring(
      Path state,
      @Nullable Path key,
      @Nullable Path token,
      @Nullable Broker broker,
      int brokerPort,
      InetSocketAddress http,
      @Nullable Path reportFolder,
      @Nullable Path prediction,
      Damping damping,
      Duration cycleLimit,
      boolean trustClock,
      Conventions conventions) {}

  /** What a running central knows, for others to look at. */
  public record View(
      TableMaker maker,
      LiveTraffic live,
      CycleLog cycles,
      ChangeLog changes,
      BeaconWatch beacons,
      Supplier<Optional<String>> problem) {}

  /** More routes for its HTTP server. It is closed with the central. */
  public interface Site extends AutoCloseable {
    List<Route> routes();

    @Override
    void close();
  }

  /** How to reach a central that has started, and what it has been told. */
  public record Started(String address, String token, List<Route> routes, LiveTraffic live) {}

  private final Deque<Runnable> toClose = new ArrayDeque<>();
  private final Metrics metrics = new Metrics();
  private final CycleLog cycles = new CycleLog();

  /** What may be wrong, in the order in which it is told. */
  private final List<Supplier<Stream<String>>> checks = new ArrayList<>();

  private final Wiring wiring;
  private final Supplier<ClockReading> machineClock;

  public Service(Wiring wiring) {
    this.wiring = wiring;
    machineClock = Machine::readClock;
  }

  /** For a simulation, which has a clock of its own. */
  public Service(Wiring wiring, InstantSource clock) {
    this.wiring = wiring;
    machineClock = () -> ClockReading.steady(clock.instant());
  }

  /** If it fails, what it had started still needs closing. */
  public synchronized Started start(City city, Roster roster, Function<View, Site> site) {
    TableMaker maker = city.maker();
    Network network = city.network();
    StateFolder folder = new StateFolder(wiring.state(), network);
    toClose.push(folder::close);
    toClose.push(metrics::close);
    StateKeeper keeper = folder.keeper();
    SigningKey key = folder.key(wiring.key()).forEdition(maker.layout().edition().id());
    String token = folder.token(wiring.token());
    int stepSeconds = maker.rows().stepSeconds();
    ClockWatch clock = clock(keeper, stepSeconds);
    LiveTraffic live = new LiveTraffic(network, keeper, wiring.damping(), clock);
    warnOfLostRoads(live);

    BrokerLink link = link(folder);
    Publisher publisher =
        new Publisher(link.connection(), roster, key, maker.layout().directory(), clock);
    BeaconWatch beacons = new BeaconWatch(roster, stepSeconds, clock, publisher);
    formerBeacons(folder).forEach(publisher::withdraw);
    Supplier<Optional<String>> hold = hold(link, clock, beacons);
    describeIn(folder, maker.layout(), key, roster);
    RenewalLoop renewal =
        new RenewalLoop(renewal(city, key, live, publisher), wiring.cycleLimit(), hold);
    toClose.push(renewal::close);
    checks.addAll(
        0,
        List.of(
            () -> renewal.problem().stream(),
            () -> renewal.status().cycles() == 0 ? Stream.empty() : link.problems().stream(),
            () -> keeper.problem().stream()));

    ChangeLog changes = new ChangeLog(network);
    ReportReader reader = new ReportReader(network, wiring.conventions());
    Intake intake = new Intake(reader, live, changes, metrics.registry());
    Feeds feeds = new Feeds(intake, hold);
    toClose.push(feeds::close);
    link.connection().consume(Topics.REPORTS, feeds::takeFromMqtt);
    watchFolder(intake, keeper, clock);

    Health health = new Health(renewal::status, live, List.copyOf(checks));
    health.register(metrics.registry(), beacons, link.connection()::isConnected);
    Site pages = site.apply(new View(maker, live, cycles, changes, beacons, health::problem));
    toClose.push(pages::close);
    List<Route> routes = routes(pages, feeds, health, clock);
    String address = serve(token, routes);
    LOG.info(
        "Guiding to {} destinations through {} beacons; the state is in {}",
        maker.layout().destinations(),
        roster.sites().size(),
        folder.path());
    link.start();
    renewal.start();
    return new Started(address, token, routes, live);
  }

  private String serve(String token, List<Route> routes) {
    HttpServer server = new HttpServer(wiring.http(), token, routes);
    toClose.push(server::close);
    String address = "http://" + wiring.http().getHostString() + ":" + server.address().getPort();
    LOG.info("Listening on {}", address);
    return address;
  }

  @Override
  public synchronized void close() {
    while (!toClose.isEmpty()) {
      toClose.pop().run();
    }
  }

  private ClockWatch clock(StateKeeper keeper, int stepSeconds) {
    ClockWatch clock = new ClockWatch(machineClock, keeper, stepSeconds);
    if (wiring.trustClock()) {
      clock.confirm();
    }
    return clock;
  }

  private static void warnOfLostRoads(LiveTraffic live) {
    Findings findings = new Findings();
    live.incidents().stream()
        .filter(incident -> !incident.location().lost().isEmpty())
        .forEach(
            incident ->
                findings.add(
                    "stored incidents on roads that are not in this map; send each again, or lift"
                        + " it",
                    incident.id()));
    findings.all().forEach(finding -> LOG.warn("{}", finding));
  }

  /** Without the file, each is still found by its status. */
  private Set<String> formerBeacons(StateFolder folder) {
    try {
      return RosterFile.ids(Input.of(folder.rosterInUse()), wiring.conventions());
    } catch (InputException absentOrDamaged) {
      return Set.of();
    }
  }

  /** The same input gives these files again, so a disk that is full need not stop the start. */
  private static void describeIn(StateFolder folder, Layout layout, SigningKey key, Roster roster) {
    Edition edition = layout.edition();
    LOG.info(
        "The numbers are those of edition {} of line {}",
        edition.id().number(),
        edition.id().lineName());
    List<byte[]> directory = key.endorsed(layout.directory());
    Network network = layout.roads().network();
    folder.keeper().write(() -> new KeptEditions(folder.path()).keep(edition));
    folder.keeper().write(() -> DirectoryFile.write(folder.path().resolve("directory"), directory));
    folder.keeper().write(() -> RosterFile.write(folder.rosterInUse(), roster, network));
  }

  private BrokerLink link(StateFolder folder) {
    Broker broker = wiring.broker();
    if (broker == null) {
      EmbeddedBroker embedded = new EmbeddedBroker(wiring.brokerPort());
      toClose.push(embedded::close);
      broker = new Broker(embedded.uri());
    }
    // Only one central at a time can hold a folder, so on one running machine that tells them
    // apart.
    String host = Machine.name();
    String where = Machine.boot() + " " + host + " " + folder.path().toAbsolutePath().normalize();
    BrokerLink link =
        new BrokerLink(
            broker,
            new BrokerLink.Identity(
                UUID.nameUUIDFromBytes(where.getBytes(UTF_8)).toString(), host));
    toClose.push(link::close);
    return link;
  }

  /** Listens to the beacons, and gives why no tables may go out, if none may. */
  private static Supplier<Optional<String>> hold(
      BrokerLink link, ClockWatch clock, BeaconWatch beacons) {
    link.connection().watch(Topics.STATUS + "+", beacons::take);
    return () -> {
      beacons.clocks().news().ifPresent(clock::hearBeacons);
      return link.rival().or(clock::doubt);
    };
  }

  private Renewal renewal(City city, Signer key, LiveTraffic live, Publisher publisher) {
    HistoryWatch history = new HistoryWatch(city);
    city.maker().fill().rememberBetweenCycles();
    return new Renewal(
        city,
        key,
        live,
        Instant.EPOCH,
        prediction(city),
        renewed -> {
          cycles.add(renewed, city.maker().threads().count());
          publisher.publish(renewed.dispatch());
          history.check(renewed.cycle().start());
        });
  }

  private UnaryOperator<Forecast> prediction(City city) {
    if (wiring.prediction() == null) {
      return UnaryOperator.identity();
    }
    Duration step = Duration.ofSeconds(city.maker().rows().stepSeconds());
    Duration patience = Collections.min(List.of(wiring.cycleLimit(), step)).dividedBy(4);
    PredictionFile file =
        new PredictionFile(wiring.prediction(), city.network(), wiring.conventions(), patience);
    checks.add(() -> file.problem().stream());
    return file::over;
  }

  private void watchFolder(Intake intake, StateKeeper keeper, InstantSource clock) {
    if (wiring.reportFolder() != null) {
      DropFolder dropped = new DropFolder(wiring.reportFolder(), intake, keeper, clock);
      toClose.push(dropped::close);
      checks.add(() -> dropped.problem().stream());
      dropped.start();
    }
  }

  private List<Route> routes(Site site, Feeds feeds, Health health, ClockWatch clock) {
    List<Route> routes = new ArrayList<>(site.routes());
    routes.add(Route.get("/health", (request, reply) -> reply.accept(health.reply())));
    routes.add(Route.get("/metrics", (request, reply) -> metrics.scrape(reply)));
    routes.add(Route.post("/v1/reports", feeds::takeFromHttp));
    routes.add(
        Route.post(
            "/v1/clock",
            (request, reply) -> {
              clock.confirm();
              reply.accept(Reply.json(Map.of("now", clock.instant().toString())));
            }));
    return routes;
  }
}
