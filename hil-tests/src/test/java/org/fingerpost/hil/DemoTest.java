package org.fingerpost.hil;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fingerpost.central.Cli;
import org.fingerpost.central.SharedData;
import org.fingerpost.central.formats.Grid;
import org.fingerpost.hil.cli.Fingerpost;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DemoTest {
  @TempDir Path folder;

  private static void assertGuidedWell(JsonNode result, int vehicles) {
    assertThat(result.get("arrived").asInt()).isEqualTo(vehicles);
    assertThat(result.get("illegal_turns").asInt()).isZero();
    double optimal = result.get("optimal_seconds").asDouble();
    assertThat(result.get("guided_seconds").asDouble()).isBetween(optimal - 1e-6, 1.01 * optimal);
    assertThat(result.get("static_seconds").asDouble()).isGreaterThanOrEqualTo(optimal);
  }

  @Test
  void everyVehicleInTheTownArrivesWithinOnePercentOfTheOptimum() throws IOException {
    Path map = folder.resolve("map.svg");
    Cli demo = Cli.runOn(new Fingerpost(), "demo", "--map", map, "--json");

    assertGuidedWell(demo.json(), 200);
    assertThat(demo.err())
        .containsPattern("> In \\d+ m turn (left|right) onto \\w+")
        .containsPattern("> To \\w+ \\w+ \\d+, [\\w ]+: [\\d.]+ km, arriving at \\d\\d:\\d\\d")
        .containsPattern("> You have arrived at .*, on your (left|right)")
        .contains("6 beacons", "Live advice from a beacon", "by the atlas alone", "cycle 5");
    assertThat(Files.readString(map))
        .contains("class='subnetwork'", "class='beacon'", "class='trip'");
  }

  @Test
  void soDoesEveryVehicleInARealCityWithABeaconAtEveryCorner() {
    assertGuidedWell(
        Cli.runOn(new Fingerpost(), "simulate", SharedData.path(SharedData.MONACO), "--json")
            .json(),
        200);
  }

  /** With a fifth of the usual cycles, which take most of the time. */
  @Test
  void eightyBeaconsGuideToAnyAddressInHeidelberg() {
    String options =
        "--destinations addresses --beacons 80 --vehicles 100 --loss 0.2 --gps-noise 5 --step 300"
            + " --rows 3 --start 2027-03-02T07:30:00Z --json";
    JsonNode result =
        Cli.runOn(
                new Fingerpost(),
                Stream.concat(
                        Stream.of("simulate", SharedData.path(SharedData.HEIDELBERG)),
                        Arrays.stream(options.split(" ")))
                    .toArray())
            .json();

    assertGuidedWell(result, 100);
    assertThat(result.get("gain_kept_percent").asDouble()).isGreaterThan(70);
    assertThat(result.get("eta_error_percent").asDouble()).isLessThan(10);
    assertThat(result.get("unadvised_turns").asDouble())
        .isLessThan(0.01 * result.get("turns").asDouble());
  }

  @Test
  void withoutCoordinatesTheUnitIsToldItsLink() throws IOException {
    String links =
        Grid.of(6, 6).links().stream()
            .map(
                link ->
                    (link.from() + 1) + " " + (link.to() + 1) + " " + link.freeFlowSeconds() / 60)
            .collect(Collectors.joining("\n"));
    Path network =
        Files.writeString(
            folder.resolve("net.tntp"),
            "<END OF METADATA>\n~ init_node term_node free_flow_time\n" + links);

    assertGuidedWell(
        Cli.runOn(
                new Fingerpost(),
                "simulate",
                network,
                "--vehicles",
                30,
                "--departures",
                2,
                "--trips-out",
                folder.resolve("trips.csv"),
                "--json")
            .json(),
        30);
    assertThat(Files.readAllLines(folder.resolve("trips.csv"))).hasSize(31);
  }

  @Test
  void aVehicleOutOfRadioRangeGetsNoAdvice() throws IOException {
    String farAway =
        IntStream.rangeClosed(1, 25)
            .mapToObj(node -> "b1," + node + ",51.99,5")
            .collect(Collectors.joining("\n"));
    Path roster =
        Files.writeString(folder.resolve("roster.csv"), "beacon_id,node_id,lat,lon\n" + farAway);
    JsonNode result =
        Cli.runOn(
                new Fingerpost(),
                "simulate",
                "grid:5x5",
                "--vehicles",
                10,
                "--departures",
                1,
                "--roster",
                roster,
                "--no-atlas",
                "--json")
            .json();

    assertThat(result.get("datagrams_heard").asInt()).isZero();
    assertThat(result.get("unadvised_turns").asInt())
        .isPositive()
        .isEqualTo(result.get("turns").asInt());
  }
}
