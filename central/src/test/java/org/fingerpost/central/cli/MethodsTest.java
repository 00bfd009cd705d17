package org.fingerpost.central.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.fingerpost.central.Cli;
import org.fingerpost.central.Networks;
import org.fingerpost.central.network.Network;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MethodsTest {
  @TempDir Path folder;

  private Cli tables(String network, String options) {
    return Cli.run(
        Stream.concat(
                Stream.of(
                    "tables", network, "--start", "08:00", "--out", folder.resolve("t"), "--json"),
                Arrays.stream(options.split(" ")))
            .toArray());
  }

  private List<String[]> dump(String network, String options) {
    tables(network, options).json();
    return Cli.run("dump", folder.resolve("t"))
        .out()
        .lines()
        .skip(1)
        .map(line -> line.split(","))
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--engine ddsp --fill rha-1|goes with --engine deque or heap",
        "--engine ddsp-1993 --fill postorder|--engine ddsp-1993 goes with --fill full",
        "--cutset-share 0.5|goes only with --engine ddsp-1993",
        "--engine deque --early-stop|goes only with --engine heap",
        "--fill rha-1 --origins 5|goes only with --fill rha-2, rha-3 or rha-hybrid",
        "--fill rha-1 --main-roads|goes only with --engine ddsp or ddsp-1993",
        "--fill rha-4|must be full, postorder"
      })
  void optionsThatCannotGoTogetherAreToldWhichCan(String options, String message) {
    assertThat(tables("town", options).refusal()).contains(message);
  }

  @Test
  void postorderArraysSpanFramesAndGiveAnEnteringVehicleTheExactRoute() {
    JsonNode made = tables("town", "--times rush-hour --fill postorder").json();

    assertThat(made.get("frames").asInt()).isGreaterThan(2 * made.get("junctions").asInt());
    assertThat(dump("town", "--times rush-hour --fill postorder"))
        .isNotEmpty()
        .containsExactlyElementsOf(dump("town", "--times rush-hour --engine deque --rows 1"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"ddsp", "ddsp-1993"})
  void keepingToMainRoadsTakesTrafficOutOfSideStreetsAndCutsNothingOff(String engine) {
    Network town = Networks.read("town");
    ToLongFunction<List<String[]>> bySideStreets =
        cells ->
            cells.stream()
                .filter(
                    cell ->
                        cell[4].contains(":")
                            && !town.link(town.findLinks(cell[4]).get(0)).road().main())
                .count();
    List<String[]> free = dump("town", "--rows 1 --subnetworks 8 --engine " + engine);
    List<String[]> kept = dump("town", "--rows 1 --subnetworks 8 --main-roads --engine " + engine);

    assertThat(bySideStreets.applyAsLong(kept)).isLessThan(bySideStreets.applyAsLong(free));
    assertThat(kept.stream().filter(cell -> cell[4].equals("none")))
        .hasSameSizeAs(free.stream().filter(cell -> cell[4].equals("none")).toList());
  }
}
