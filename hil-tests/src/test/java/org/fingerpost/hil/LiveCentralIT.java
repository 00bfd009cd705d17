package org.fingerpost.hil;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fingerpost.central.Cli;
import org.fingerpost.central.Networks;
import org.fingerpost.central.SharedData;
import org.fingerpost.central.network.Link;
import org.fingerpost.central.network.MainPart;
import org.fingerpost.central.network.Network;
import org.fingerpost.central.network.RoadGraph;
import org.fingerpost.central.network.Turn;
import org.fingerpost.central.publish.Roster;
import org.fingerpost.central.tables.Postorder;
import org.fingerpost.protocol.geo.Polyline;
import org.fingerpost.protocol.geo.Position;
import org.fingerpost.protocol.mqtt.Broker;
import org.fingerpost.protocol.mqtt.MqttConnection;
import org.fingerpost.protocol.mqtt.Topics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A running central, its feeds, and what a vehicle hears of them. */
class LiveCentralIT {
  @TempDir Path folder;

  private Running central(Object... more) throws IOException {
    return new Running(
        folder,
        Stream.concat(
                Stream.of("central", "--state", "state", "--broker-port", 0, "--http", 0),
                Stream.of(more))
            .toArray());
  }

  /** A long approach that ends at a choice of named, different streets. */
  private static int approachToACrossroads(Network city) {
    MainPart main = new RoadGraph(city).mainPart();
    return IntStream.range(0, city.links().size())
        .filter(
            link ->
                city.link(link).metres() > 150
                    && city.link(link).road().main()
                    && main.reaches(city.link(link).from())
                    && city.turnsFrom(link).stream()
                            .map(turn -> city.link(turn.toLink()))
                            .filter(next -> next.metres() > 60 && !next.road().street().isEmpty())
                            .count()
                        == 3)
        .findFirst()
        .orElseThrow();
  }

  private static Link leftTurnFrom(Network city, int approach) {
    double heading = city.shape(approach).endBearing();
    return city.turnsFrom(approach).stream()
        .map(Turn::toLink)
        .min(
            Comparator.comparingDouble(
                next -> Position.turn(heading, city.shape(next).startBearing())))
        .map(city::link)
        .orElseThrow();
  }

  private void writeUsualDestinationsAndOurGoal(Network city, int goal) throws IOException {
    String others =
        new Postorder(new RoadGraph(city))
            .usualTargets().stream()
                .map(target -> "\n" + city.node(target.node()).id() + ",")
                .collect(Collectors.joining());
    Files.writeString(
        folder.resolve("to.csv"), "node_id,name\n" + city.node(goal).id() + ",Goal" + others);
  }

  private Running start(String command) throws IOException {
    return new Running(folder, (Object[]) command.split(" "));
  }

  private static void close(Http http, Link link, int seconds) throws Exception {
    assertThat(
            http.report(
                    "{'type':'closure','id':'works','link_id':'"
                        + link.id()
                        + "','duration_seconds':"
                        + seconds
                        + "}")
                .statusCode())
        .isEqualTo(200);
  }

  @Test
  void aClosureSentOverHttpChangesAUnitsAdviceUntilItEnds() throws Exception {
    String heidelberg = SharedData.path(SharedData.HEIDELBERG);
    Network city = Networks.read(heidelberg);
    int approach = approachToACrossroads(city);
    Polyline road = city.shape(approach);
    Link left = leftTurnFrom(city, approach);
    String beaconId =
        Roster.plan(city, Roster.USUAL_RADIUS_METRES).sites().stream()
            .filter(site -> site.nodes().contains(left.from()))
            .findFirst()
            .orElseThrow()
            .id();
    writeUsualDestinationsAndOurGoal(city, left.to());
    try (Running central = central(heidelberg, "--destinations", "to.csv")) {
      Http http = Http.of(central, folder.resolve("state"));
      central.await("Cycle 1 ");
      String broker = central.find("Connected to (\\S+)");
      try (Running unit =
              start(
                  "onboard --nmea - --key state/root.pub --directory state/directory --to goal"
                      + " --listen 0");
          Running beacon =
              start(
                  "beacon --key state/root.pub --id "
                      + beaconId
                      + " --broker "
                      + broker
                      + " --send-to "
                      + unit.find("Listening on (\\S+)"));
          Gps gps = new Gps(unit, road, 100)) {
        String usual = unit.await("^In 100 m \\w+ left onto [^,]+").group();
        long sent = System.nanoTime();
        close(http, left, 1800);
        assertThat(unit.await("^(In|Follow) .*").group()).doesNotStartWith(usual);
        System.out.printf(
            "From the closure to the changed advice: %.1f s%n", (System.nanoTime() - sent) / 1e9);

        close(http, left, 3);
        assertThat(unit.await("^In 100 m \\w+ left onto [^,]+").group()).isEqualTo(usual);
        gps.close();
        assertThat(beacon.stop()).isZero();
      }
    }
  }

  @Test
  void incidentsFromEveryFeedAndTheCycleNumberSurviveBeingKilled() throws Exception {
    String closure = "{\"type\":\"closure\",\"link_id\":%d,\"duration_seconds\":3600}";
    long cycle;
    try (Running central =
        central("grid:4x4", "--report-folder", "in", "--step", 3600, "--rows", 1)) {
      Http http = Http.of(central, folder.resolve("state"));
      central.await("Cycle 1 ");
      HttpResponse<String> mixed =
          http.report("[" + closure.formatted(1) + ",{'link_id':'x','speed_kmh':3}]");
      assertThat(mixed.body())
          .startsWith(
              "{\"accepted\":1,\"refused\":1,\"refusals\":[{\"report\":2,\"reason\":\"request:1:"
                  + " link \\\"x\\\" is not");
      central.await("The tables are mended, as cycle 2,");
      central.await("Cycle 3 ");
      Files.writeString(folder.resolve("in/a.json"), closure.formatted(2));
      central.await("Cycle \\d+ ");
      try (MqttConnection feed =
          MqttConnection.open(
              new Broker(URI.create(central.find("Connected to (\\S+)"))), "feed")) {
        feed.retain(Topics.REPORTS, closure.formatted(3).getBytes(UTF_8));
        central.await("Cycle \\d+ ");
      }
      assertThat(new Http(http.base(), "wrong").report(closure.formatted(4)).statusCode())
          .isEqualTo(401);
      assertThat(http.report("x".repeat(17 << 20)).statusCode()).isEqualTo(413);
      assertThat(http.report("nonsense").statusCode()).isEqualTo(400);
      assertThat(http.get("/metrics").body())
          .contains(
              "fingerpost_reports_total{feed=\"http\",result=\"refused\"} 2.0",
              "fingerpost_cycles_total{result=\"published\"}");
      assertThat(Cli.run("central", "grid:4x4", "--state", folder.resolve("state")).refusal())
          .contains("another central is using this folder");
      cycle = new ObjectMapper().readTree(http.get("/health").body()).get("cycle").asLong();
    }
    try (Running again = central("grid:4x4")) {
      Http http = Http.of(again, folder.resolve("state"));

      assertThat(Long.parseLong(again.await("Cycle (\\d+) ").group(1))).isGreaterThan(cycle);
      assertThat(http.get("/health").body()).contains("\"incidents\":3");
      assertThat(again.stop()).isZero();
      again.await("Stopped");
    }
  }
}
