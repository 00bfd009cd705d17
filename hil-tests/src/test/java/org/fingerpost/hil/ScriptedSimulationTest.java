package org.fingerpost.hil;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fingerpost.central.Cli;
import org.fingerpost.hil.cli.Fingerpost;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the central is told in {@code simulate}, and what the cars then do. */
class ScriptedSimulationTest {
  @TempDir Path folder;

  private Cli simulate(Object... more) {
    Stream<Object> usual =
        Stream.of(
            "simulate", "grid:7x7", "--vehicles", 60, "--departures", 4, "--zone", "UTC", "--json");
    Stream<Object> files =
        Stream.of("--start", "2027-03-01 08:00", "--trips-out", folder.resolve("trips.csv"));
    return Cli.runOn(
        new Fingerpost(),
        Stream.of(usual, files, Stream.of(more)).flatMap(words -> words).toArray());
  }

  /** The links of the trips that set off from 08:01 on, without the first, which is not chosen. */
  private List<String> linksOfLaterTrips() throws IOException {
    return Files.readAllLines(folder.resolve("trips.csv")).stream()
        .skip(1)
        .filter(trip -> trip.compareTo("2027-03-01T08:01") > 0)
        .flatMap(trip -> Stream.of(trip.substring(trip.lastIndexOf(',') + 1).split(" ")).skip(1))
        .toList();
  }

  private static String mostOften(List<String> links) {
    return Collections.max(
        links, Comparator.comparingInt(link -> Collections.frequency(links, link)));
  }

  @Test
  void aClosureReachesTheCarsInACycleOfItsOwnAndTheyGoRoundIt() throws IOException {
    JsonNode open = simulate().json();
    List<String> driven = linksOfLaterTrips();
    String busiest = mostOften(driven);
    Path script =
        Files.writeString(
            folder.resolve("works.csv"),
            "type,link_id,start,end\nclosure," + busiest + ",08:00:50,12:00\n");

    JsonNode closed = simulate("--reports", script).json();

    assertThat(Collections.frequency(driven, busiest)).isGreaterThan(3);
    assertThat(linksOfLaterTrips()).isNotEmpty().doesNotContain(busiest);
    assertThat(List.of("arrived", "illegal_turns", "closures_met"))
        .map(key -> closed.get(key).asInt())
        .containsExactly(60, 0, 0);
    assertThat(closed.get("cycles").asInt()).isGreaterThan(open.get("cycles").asInt());
  }

  /** The step outlasts the trips, so the cars hear mended beacons among ones that are not. */
  @Test
  void aLongDelayReachesTheCarsInAMendAlone() throws IOException {
    simulate("--step", 1800, "--rows", 2).json();
    List<String> driven = linksOfLaterTrips();
    String busiest = mostOften(driven);
    Path script =
        Files.writeString(
            folder.resolve("crash.csv"),
            "type,link_id,delay_seconds,start,end\nincident," + busiest + ",900,08:00:50,12:00\n");

    JsonNode delayed = simulate("--step", 1800, "--rows", 2, "--reports", script).json();

    assertThat(linksOfLaterTrips()).isNotEmpty().doesNotContain(busiest);
    assertThat(List.of("arrived", "illegal_turns", "cycles"))
        .map(key -> delayed.get(key).asInt())
        .containsExactly(60, 0, 1);
  }

  @Test
  void aClosureThatTheCentralHearsOfTooLateIsMetOnTheRoad() throws IOException {
    String rows =
        IntStream.of(60, 61, 62, 63, 90, 91, 92, 93)
            .mapToObj(link -> "closure,w," + link + ",08:00,08:30,08:20\n")
            .collect(Collectors.joining("", "type,id,link_id,start,end,issued\n", ""));

    assertThat(
            simulate("--reports", Files.writeString(folder.resolve("late.csv"), rows))
                .json()
                .get("closures_met")
                .asInt())
        .isPositive();
  }

  @Test
  void aCentralThatIsSurprisedGuidesTheSameTripsLessWell() {
    JsonNode knowing = simulate().json();
    JsonNode surprised = simulate("--surprise").json();

    assertThat(surprised.get("optimal_seconds")).isEqualTo(knowing.get("optimal_seconds"));
    assertThat(surprised.get("arrived").asInt()).isEqualTo(60);
    assertThat(surprised.get("guided_seconds").asDouble())
        .isStrictlyBetween(
            knowing.get("guided_seconds").asDouble(),
            1.05 * knowing.get("optimal_seconds").asDouble());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "closure,w,nowhere,08:00,09:00| script.csv:2: link \"nowhere\" is not in the network",
        "closure,w,1,06:00,07:00| script.csv:2: a script gives each incident once, with an end"
            + " after",
        "lift,w,,,| script.csv:2: a script gives each incident once"
      })
  void aScriptThatCannotBePlayedIsRefused(String row, String message) throws IOException {
    Path script =
        Files.writeString(folder.resolve("script.csv"), "type,id,link_id,start,end\n" + row);

    assertThat(simulate("--reports", script).refusal()).contains(message);
  }
}
