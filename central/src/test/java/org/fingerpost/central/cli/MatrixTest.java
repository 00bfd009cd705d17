package org.fingerpost.central.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.fingerpost.central.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MatrixTest {
  @TempDir Path folder;

  private Path out() {
    return folder.resolve("m.csv");
  }

  @Test
  void eachDepartureHasTheTimesThatRouteFinds() throws IOException {
    Path times =
        Files.writeString(
            folder.resolve("times.csv"),
            "from_node_id,to_node_id,time,travel_time\n1,2,08:00,900\n1,2,09:00,10\n");
    List<Object> common =
        List.of("grid:3x3", "--times", times, "--zone", "Europe/Berlin", "--json");

    JsonNode report =
        run(
                "matrix",
                common,
                "--destinations",
                "all",
                "--out",
                out(),
                "--depart",
                "2027-03-01T07:00:00Z,2027-03-01T09:00:00Z")
            .json();

    List<String> lines = Files.readAllLines(out());
    assertThat(report.get("pairs").asInt()).isEqualTo(2 * 9 * 9).isEqualTo(lines.size() - 1);
    assertThat(lines.get(0)).isEqualTo("origin,destination,depart,seconds");
    assertThat(lines)
        .contains("1,2,2027-03-01T10:00:00+01:00,10.0", "5,5,2027-03-01T08:00:00+01:00,0.0");
    for (String line : lines.stream().filter(text -> text.startsWith("1,")).toList()) {
      String[] cells = line.split(",");
      JsonNode route =
          run("route", common, "--from", cells[0], "--to", cells[1], "--depart", cells[2]).json();
      assertThat(Double.parseDouble(cells[3]))
          .as(line)
          .isCloseTo(route.get("seconds").asDouble(), within(0.5));
    }
  }

  @Test
  void aPairWithoutARouteHasNoValue() throws IOException {
    Path map =
        Files.writeString(
            folder.resolve("map.osm"),
            """
            <osm><node id='1' lat='50' lon='8'/><node id='2' lat='50' lon='8.01'/>
            <way id='10'><nd ref='1'/><nd ref='2'/><tag k='highway' v='secondary'/>
            <tag k='oneway' v='yes'/></way></osm>
            """);

    JsonNode report =
        Cli.run("matrix", map, "--destinations", "all", "--out", out(), "--json").json();

    assertThat(report.get("unreachable").asInt()).isEqualTo(1);
    assertThat(Files.readAllLines(out()))
        .anyMatch(line -> line.matches("2,1,[^,]+,"))
        .anyMatch(line -> line.matches("1,2,[^,]+,\\d+\\.\\d"));
  }

  @Test
  void aSlipLeavesTheLastFileAsItWas() throws IOException {
    Files.writeString(out(), "kept");
    List<Object> common = List.of("grid:3x3", "--out", out());

    assertThat(run("matrix", common, "--depart", "08:00,8 am or so").refusal())
        .contains("--depart", "8 am or so");
    assertThat(run("matrix", common, "--depart", "08:00", "--depart", "08:00").refusal())
        .contains("only once");
    assertThat(run("matrix", common, "--times", folder.resolve("none.csv")).refusal())
        .contains("none.csv");

    assertThat(out()).hasContent("kept");
    assertThat(folder.toFile().list()).containsExactly("m.csv");
  }

  private static Cli run(String command, List<Object> common, Object... more) {
    return Cli.run(
        Stream.of(List.of(command), common, List.of(more)).flatMap(List::stream).toArray());
  }
}
