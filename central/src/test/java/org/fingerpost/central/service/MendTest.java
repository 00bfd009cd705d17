package org.fingerpost.central.service;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.stream.IntStream;
import org.fingerpost.central.Networks;
import org.fingerpost.central.cells.Progress;
import org.fingerpost.central.city.City;
import org.fingerpost.central.city.CityReader;
import org.fingerpost.central.city.Setting;
import org.fingerpost.central.city.Settings;
import org.fingerpost.central.cycle.LiveTraffic;
import org.fingerpost.central.cycle.Renewal;
import org.fingerpost.central.forecast.Damping;
import org.fingerpost.central.formats.reports.ReportReader;
import org.fingerpost.central.formats.text.Input;
import org.fingerpost.central.network.Findings;
import org.fingerpost.central.publish.EmbeddedBroker;
import org.fingerpost.central.publish.Publisher;
import org.fingerpost.central.publish.Roster;
import org.fingerpost.central.state.StateStore;
import org.fingerpost.central.tables.PublishedTables;
import org.fingerpost.central.tables.SigningKey;
import org.fingerpost.protocol.frame.Bundle;
import org.fingerpost.protocol.frame.Cycle;
import org.fingerpost.protocol.frame.DatagramReader;
import org.fingerpost.protocol.frame.Frame;
import org.fingerpost.protocol.mqtt.BeaconStatus;
import org.fingerpost.protocol.mqtt.Broker;
import org.fingerpost.protocol.mqtt.Message;
import org.fingerpost.protocol.mqtt.MqttConnection;
import org.fingerpost.protocol.mqtt.Topics;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Closures that are reported while a cycle is being computed. */
class MendTest {
  private static final int BEACONS = 12;
  private static final int JUNCTIONS_EACH = 3;

  private final City grid =
      new CityReader(
              Settings.USUAL.with(Setting.DESTINATIONS, "all"), Progress.UNSEEN, new Findings())
          .read("grid:6x6", Networks.START);
  private final Roster roster =
      new Roster(IntStream.range(0, BEACONS).mapToObj(MendTest::site).toList());
  private final SigningKey key = SigningKey.generate();
  private final EmbeddedBroker broker = new EmbeddedBroker(0);
  private final MqttConnection central = MqttConnection.open(new Broker(broker.uri()), "central");
  private volatile Instant now = Networks.START;
  private final Publisher publisher =
      new Publisher(central, roster, key, grid.layout().directory(), () -> now);
  private final LiveTraffic live =
      new LiveTraffic(grid.network(), new StateStore(), Damping.USUAL, () -> now);
  private final BlockingQueue<Renewal.Renewed> published = new LinkedBlockingQueue<>();
  private final Semaphore begun = new Semaphore(0);
  private final Semaphore mayFinish = new Semaphore(1);
  private final RenewalLoop loop =
      new RenewalLoop(
          new Renewal(
              grid,
              key,
              live,
              Networks.START,
              forecast -> {
                begun.release();
                mayFinish.acquireUninterruptibly();
                return forecast;
              },
              renewed -> {
                publisher.publish(renewed.dispatch());
                published.add(renewed);
              }),
          Duration.ofMinutes(5),
          Optional::empty);

  /** The second link of the way from one corner to the other, in the first cycle. */
  private int link;

  private static Roster.Site site(int number) {
    int first = number * JUNCTIONS_EACH;
    return new Roster.Site(
        "b" + number, null, IntStream.range(first, first + JUNCTIONS_EACH).boxed().toList());
  }

  /** Cycle 1 is out, and cycle 2 has begun and waits. */
  @BeforeEach
  void start() throws InterruptedException {
    loop.start();
    link = way(published.take()).get(1);
    now = now.plusSeconds(60);
    begun.acquire(2);
  }

  @AfterEach
  void stop() {
    loop.close();
    mayFinish.release();
    central.close();
    broker.close();
  }

  private List<Integer> way(Renewal.Renewed renewed) {
    int corner = grid.layout().columns().stream().map(target -> target.node()).toList().indexOf(35);
    PublishedTables.Way way =
        new PublishedTables(grid.layout(), renewed.broadcast())
            .route(0, 0, corner, 0, renewed.forecast().over(Networks.HORIZON));
    assertThat(way.outcome()).isEqualTo(PublishedTables.Outcome.ARRIVED);
    return way.links();
  }

  private void report(String type, String delaySeconds) {
    String rows =
        "type,id,link_id,delay_seconds,duration_seconds\n%s,x,%s,%s,3600"
            .formatted(type, grid.network().link(link).id(), delaySeconds);
    send(rows);
  }

  private void send(String rows) {
    live.take(
        new ReportReader(grid.network(), Networks.UTC)
            .read(Input.of("reports", rows.getBytes(UTF_8)), now));
  }

  /** The cycle of what a beacon gets that connects now, which must be all its junctions in one. */
  private Map<String, Cycle> retained() throws InterruptedException {
    assertThat(central.awaitSettled(Duration.ofMinutes(1))).isTrue();
    BlockingQueue<Message> messages = new LinkedBlockingQueue<>();
    DatagramReader reader = new DatagramReader(SigningKey.verifier(key.publicKey()));
    Map<String, Cycle> cycles = new HashMap<>();
    try (MqttConnection beacons = MqttConnection.open(new Broker(broker.uri()), "beacons")) {
      beacons.subscribe(Topics.TABLES + "+", messages::add);
      while (cycles.size() < BEACONS) {
        Message message = messages.take();
        List<Frame> frames =
            Bundle.unpack(message.payload()).orElseThrow().datagrams().stream()
                .map(datagram -> (Frame) reader.read(datagram))
                .toList();
        assertThat(frames)
            .hasSize(JUNCTIONS_EACH)
            .map(Frame::cycle)
            .containsOnly(frames.get(0).cycle());
        cycles.put(message.topic().substring(Topics.TABLES.length()), frames.get(0).cycle());
      }
    }
    return cycles;
  }

  @Test
  void theMendGoesAtOnceToTheBeaconsThatChangeAndAllStayFresh() throws InterruptedException {
    report("closure", "");
    Renewal.Renewed mend = published.take();
    Map<String, Cycle> cycles = retained();

    assertThat(mend.isMend()).isTrue();
    assertThat(way(mend)).doesNotContain(link);
    assertThat(cycles.values().stream().map(Cycle::number)).containsOnly(1L, 3L);
    BeaconWatch watch = new BeaconWatch(roster, 60, () -> now, publisher);
    for (Roster.Site site : roster.sites()) {
      long number = cycles.get(site.id()).number();
      assertThat(number == 3)
          .isEqualTo(site.nodes().stream().anyMatch(mend.dispatch().patch().nodes()::contains));
      BeaconStatus status = new BeaconStatus(true, "0.1.0", number, 60.0, 0.0, Map.of());
      watch.take(new Message(Topics.status(site.id()), status.toJson(), false));
    }
    assertThat(watch.count("fresh")).isEqualTo(BEACONS);
  }

  @Test
  void theCycleThatBeganEarlierIsMendedBeforeItGoesOut() throws InterruptedException {
    report("closure", "");
    published.take();
    mayFinish.release();
    Renewal.Renewed late = published.take();
    Renewal.Renewed extra = published.take();

    assertThat(late.made().broadcast().cycle().number()).isEqualTo(2);
    assertThat(late.cycle().number()).isEqualTo(4);
    assertThat(way(late)).doesNotContain(link);
    assertThat(extra.dispatch().patch()).isNull();
    assertThat(way(extra)).doesNotContain(link);
    assertThat(retained().values()).containsOnly(extra.cycle());
  }

  @Test
  void aLongDelayIsMendedTooAndItsBeaconsGetAHigherNumberEvenOnceItIsLifted()
      throws InterruptedException {
    report("incident", "600");
    assertThat(way(published.take())).doesNotContain(link);
    Map<String, Cycle> mended = retained();
    send("type,id\nlift,x");
    mayFinish.release();

    assertThat(way(published.take())).contains(link);
    assertThat(retained())
        .allSatisfy(
            (beacon, cycle) ->
                assertThat(cycle.number()).isEqualTo(mended.get(beacon).number() + 1));
  }

  @Test
  void aShortDelayWaitsForACycleThatKnowsOfIt() throws InterruptedException {
    report("incident", "119");
    mayFinish.release();
    Renewal.Renewed next = published.take();

    assertThat(next.cycle().number()).isEqualTo(2);
    assertThat(way(next)).contains(link);
  }
}
