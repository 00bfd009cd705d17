package org.fingerpost.hil;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fingerpost.central.Cli;
import org.fingerpost.central.Networks;
import org.fingerpost.central.SharedData;
import org.fingerpost.central.cells.Cells;
import org.fingerpost.central.cells.Rows;
import org.fingerpost.central.cells.Threads;
import org.fingerpost.central.forecast.RushHour;
import org.fingerpost.central.forecast.TravelTimes;
import org.fingerpost.central.network.Graph;
import org.fingerpost.central.network.RoadGraph;
import org.fingerpost.central.partition.Partition;
import org.fingerpost.central.tables.Broadcast;
import org.fingerpost.central.tables.CellFill;
import org.fingerpost.central.tables.Layout;
import org.fingerpost.central.tables.Postorder;
import org.fingerpost.central.tables.SigningKey;
import org.fingerpost.central.thesis.ddsp1993.Ddsp1993;
import org.fingerpost.central.thesis.ddsp1993.Variant;
import org.fingerpost.hil.bench.Accuracy;
import org.fingerpost.hil.cli.Fingerpost;
import org.fingerpost.protocol.frame.Cycle;
import org.fingerpost.protocol.frame.DatagramReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ThesisMethodsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {"--fill=postorder", "--fill=rha-1", "--fill=rha-hybrid", "--engine=ddsp-1993"})
  void everyVehicleArrivesThroughTheRealBeaconsAndUnits(String method) {
    JsonNode result =
        Cli.runOn(
                new Fingerpost(),
                "demo",
                method,
                "--vehicles",
                40,
                "--departures",
                3,
                "--rows",
                5,
                "--horizon",
                30,
                "--map",
                folder.resolve("map.svg"),
                "--json")
            .json();

    assertThat(List.of(result.get("arrived").asInt(), result.get("illegal_turns").asInt()))
        .containsExactly(40, 0);
    assertThat(result.get("guided_seconds").asDouble())
        .isLessThan(1.05 * result.get("optimal_seconds").asDouble());
  }

  @ParameterizedTest
  @ValueSource(strings = {"tntp/Anaheim/Anaheim_net.tntp", SharedData.GOLD_COAST})
  void bothFormsOfStepFourAreWithinASecondOnRealNetworks(String name) {
    RoadGraph roads = new RoadGraph(Networks.read(SharedData.path(name)));
    Layout layout = Layout.of(roads, Postorder::usualTargets);
    TravelTimes times =
        TravelTimes.sample(
            roads, new RushHour(roads.network(), Networks.START, 1), Networks.HORIZON, 60);
    Partition partition = Partition.into(roads, 4);
    SigningKey key = SigningKey.generate();
    List<Cells> forms =
        Stream.of(Variant.plain(4), Variant.plain(4).inTopologicalOrder())
            .map(
                variant ->
                    new Ddsp1993(
                            layout.stops(),
                            4,
                            vertex -> partition.of(roads.node(vertex)),
                            variant,
                            Threads.allCores())
                        .compute(times, new Rows(3, 420)))
            .toList();
    for (Cells cells : forms) {
      Broadcast broadcast =
          Broadcast.encode(
              layout,
              new CellFill.CellFrames(layout, cells),
              Cycle.of(1, Networks.START, 420, 3),
              key,
              Threads.allCores());
      assertThat(
              Accuracy.sample(
                      layout,
                      times,
                      broadcast,
                      new DatagramReader(SigningKey.verifier(key.publicKey())),
                      500,
                      1)
                  .share())
          .isGreaterThanOrEqualTo(0.99);
    }
    double agreement = agreement(roads.graph(), forms);

    System.out.printf("The two forms agree on %.3f%% of the cells of %s%n", 100 * agreement, name);
    assertThat(agreement).isGreaterThanOrEqualTo(0.99);
  }

  private static double agreement(Graph graph, List<Cells> forms) {
    IntSummaryStatistics same = new IntSummaryStatistics();
    for (int vertex = 0; vertex < graph.vertices(); vertex++) {
      for (int row = 0; row < 3 && graph.degree(vertex) > 1; row++) {
        int[] one = forms.get(0).table(vertex).unpack(3)[row];
        int[] other = forms.get(1).table(vertex).unpack(3)[row];
        IntStream.range(0, one.length)
            .forEach(column -> same.accept(one[column] == other[column] ? 1 : 0));
      }
    }
    return same.getAverage();
  }

  @Test
  void theStudyCoversEveryTableAndFigureInOnePageThatNeedsNoOtherFile() throws IOException {
    JsonNode result =
        Cli.runOn(new Fingerpost(), "study", "--small", "--out", folder, "--json").json();
    Stream<String> expected =
        Stream.of(
            "table-2.1 table-2.2 section-2.3.1 section-2.3.2.4 table-3.1 table-3.2 table-3.3 table-3.4 table-3.5 table-4.1 table-4.2 table-4.3 figure-4.12 figure-4.13 figure-4.14 figure-4.15 figure-4.17 figure-4.18 figure-4.19 bytes"
                .split(" "));

    assertThat(result.get("conclusions")).hasSize(5);
    assertThat(expected)
        .allSatisfy(
            id ->
                assertThat(Files.readAllLines(folder.resolve(id + ".csv"))).hasSizeGreaterThan(2));
    assertThat(folder.resolve("report.html"))
        .content(UTF_8)
        .contains(
            "<svg", "worked out from per-processor times", "neither its Sudbury nor its Boston")
        .doesNotContain("src=", "href=", "NaN");
    assertThat(
            Files.readAllLines(folder.resolve("table-2.2.csv")).stream()
                .skip(1)
                .map(line -> line.split(",")))
        .as("cases a and b of table 2.2")
        .hasSize(13)
        .allMatch(row -> row[2].equals(row[3]) && row[5].equals(row[6]));
  }
}
