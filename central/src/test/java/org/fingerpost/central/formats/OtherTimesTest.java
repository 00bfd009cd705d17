package org.fingerpost.central.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.fingerpost.central.Cli;
import org.fingerpost.central.Networks;
import org.fingerpost.central.network.Node;
import org.fingerpost.protocol.geo.Position;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OtherTimesTest {
  private static final String TNTP =
      "<END OF METADATA>\n~ init_node term_node length free_flow_time ;\n1 2 1 1 ;\n1 2 1 9 ;\n";

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private static JsonNode route(Path network, Object to, Object... options) {
    return Cli.run(
            Stream.concat(
                    Stream.of("route", network, "--from", 1, "--to", to, "--zone", "UTC", "--json"),
                    Stream.of(options))
                .toArray())
        .json();
  }

  @ParameterizedTest
  @CsvSource({"06:00, 60", "07:00, 180", "07:45, 300", "08:30, 300", "12:00, 60"})
  void aFlowFileIsThePeakHour(String departure, double seconds) throws IOException {
    Path flow =
        file("flow.tntp", "From \tTo \tVolume \tCost \n1 \t2 \t900 \t5 \n1 \t2 \t10 \t9 \n");

    assertThat(
            route(
                    file("net.tntp", TNTP),
                    2,
                    "--times",
                    flow,
                    "--peak",
                    "08:00",
                    "--depart",
                    departure)
                .get("seconds")
                .asDouble())
        .isEqualTo(seconds);
  }

  @Test
  void osrmSpeedsApplyToSegmentsWithinALink() throws IOException {
    Path map =
        file(
            "map.osm",
            "<osm><node id='1' lat='0' lon='0'/><node id='2' lat='0' lon='0.001'/><node id='3'"
                + " lat='0' lon='0.003'/><way id='7'><nd ref='1'/><nd ref='2'/><nd ref='3'/><tag"
                + " k='highway' v='primary'/><tag k='maxspeed' v='36'/></way></osm>");

    assertThat(
            route(map, 3, "--times", file("s.csv", "2,3,18,5.0\n3,2,1\n98,99,50\n"))
                .get("seconds")
                .asDouble())
        .isCloseTo(111.2 / 10 + 222.4 / 5, within(0.05));
    assertThat(route(map, 3, "--times", file("s.csv", "1,2,0\n")).get("reachable").asBoolean())
        .isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "city_node.tntp|Node\tX\tY\t;\\n1\t\t8.69\t\t49.41\t;\\n2\t8.70\t49.42\t;",
        "city_nodes.geojson|{\"features\":[{\"properties\":{\"id\":1},\"geometry\":{\"coordinates\":[8.69,49.41]}},{\"id\":2,\"geometry\":{\"coordinates\":[8.7,49.42]}}]}"
      })
  void aTntpNetworkFindsItsCoordinatesBesideIt(String name, String text) throws IOException {
    file(name, text.replace("\\n", "\n"));

    assertThat(Networks.read(file("city_net.tntp", TNTP).toString()).nodes())
        .map(Node::position)
        .containsExactly(new Position(49.41, 8.69), new Position(49.42, 8.7));
  }

  @Test
  void projectedCoordinatesAreUsedOnlyOnceTheirSystemIsNamed() throws IOException {
    file("city_node.tntp", "node x y\n1 500000 5500000\n2 501000 5500000");
    Path network = file("city_net.tntp", TNTP);

    assertThat(Cli.run("inspect", network, "--json").json().get("warnings").toString())
        .contains("--crs");
    assertThat(
            Cli.run("inspect", network, "--crs", "EPSG:32632", "--json")
                .json()
                .get("coordinates")
                .asBoolean())
        .isTrue();
  }

  @Test
  void inspectWritesFourLayersOfGeoJson() throws IOException {
    Cli.run("inspect", "town", "--geojson", folder.resolve("layers"), "--json").json();
    Map<String, String> geometries =
        Map.of(
            "network",
            "LineString",
            "subnetworks",
            "MultiLineString",
            "destinations",
            "Point",
            "beacons",
            "Point");
    for (Map.Entry<String, String> layer : geometries.entrySet()) {
      JsonNode features =
          new ObjectMapper()
              .readTree(folder.resolve("layers/" + layer.getKey() + ".geojson").toFile())
              .get("features");

      assertThat(features)
          .hasSizeGreaterThan(5)
          .allMatch(feature -> feature.at("/geometry/type").asText().equals(layer.getValue()));
      assertThat(features.at("/0/geometry/coordinates").toString())
          .as("longitude first")
          .containsPattern("^\\[+[45]\\.\\d+,5[12]\\.");
    }
  }
}
