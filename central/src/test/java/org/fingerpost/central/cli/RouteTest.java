package org.fingerpost.central.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fingerpost.central.Cli;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Positions and GeoJSON, south and west of 0,0.
 *
 * <pre>
 * 5 --> 1 ---2--- 3 --> 4        6 --- 7, far off
 *        \_______/
 * </pre>
 */
class RouteTest {
  @TempDir Path folder;
  private Path map;
  private Path out;

  @BeforeEach
  void draw() throws IOException {
    out = folder.resolve("route.geojson");
    map =
        Files.writeString(
            folder.resolve("map.osm"),
            """
            <osm><node id='1' lat='-30' lon='-50'/><node id='2' lat='-30.0005' lon='-49.995'/>
            <node id='3' lat='-30' lon='-49.99'/><node id='4' lat='-30' lon='-49.988'/>
            <node id='5' lat='-30' lon='-50.002'/><node id='8' lat='-30.005' lon='-49.995'/>
            <node id='6' lat='-30' lon='-49.9'/><node id='7' lat='-30' lon='-49.899'/>
            <way id='10'><nd ref='1'/><nd ref='2'/><nd ref='3'/>ROAD</way>
            <way id='11'><nd ref='3'/><nd ref='4'/>ROAD<tag k='oneway' v='yes'/></way>
            <way id='12'><nd ref='5'/><nd ref='1'/>ROAD<tag k='oneway' v='yes'/></way>
            <way id='13'><nd ref='6'/><nd ref='7'/>ROAD<tag k='oneway' v='yes'/></way>
            <way id='14'><nd ref='1'/><nd ref='8'/><nd ref='3'/>ROAD</way></osm>
            """
                .replace("ROAD", "<tag k='highway' v='secondary'/>"));
  }

  private Cli route(Object network, Object from, Object to) {
    return Cli.run("route", network, "--from", from, "--to", to, "--out", out, "--json");
  }

  private JsonNode features() throws IOException {
    return new ObjectMapper().readTree(out.toFile()).get("features");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-30.0001,-50.002", "-30.0001, -50.002", "-30.0001 -50.002"})
  void aPositionMeansTheNearestJunction(String from) throws IOException {
    JsonNode route = route(map, from, "-30,-49.988").json();

    assertThat(route.get("nodes")).hasToString("[\"5\",\"1\",\"3\",\"4\"]");
    assertThat(route.get("from_offset_metres").asInt()).isEqualTo(11);
    assertThat(features().at("/0/geometry/coordinates"))
        .hasToString(
            "[[-50.002,-30.0],[-50.0,-30.0],[-49.995,-30.0005],[-49.99,-30.0],[-49.988,-30.0]]");
    assertThat(features().at("/0/properties/links")).isEqualTo(route.get("links"));
  }

  @Test
  void itPassesOverOneThatCannotBeLeftOrReached() {
    JsonNode route = route(map, "-30,-49.988", "-30,-50.002").json();

    assertThat(route.get("from_node").asText()).isEqualTo("3");
    assertThat(route.get("to_node").asText()).isEqualTo("1");
    assertThat(route.get("to_offset_metres").asInt()).isEqualTo(193);
  }

  @Test
  void noRouteLeavesNoFeatureAndStayingPutIsALine() throws IOException {
    route(map, 1, 1).json();
    assertThat(features().at("/0/geometry/coordinates")).hasSize(2);

    assertThat(route(map, 4, 1).json().get("reachable").asBoolean()).isFalse();
    assertThat(features()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-50,-30|more than 2 km from any junction; the latitude comes first, so try -30,-50",
        "-31,-50|is more than 2 km from any junction",
        "-130,-50|is not a latitude and a longitude",
        "-30,-49.9|only near roads that are cut off from the rest; give a node id to use those",
        "-30,0,-50,0|in decimal degrees, such as 49.41,8.69",
        "2|is not a junction of this network"
      })
  void aSlipIsRefusedWithItsCause(String from, String cause) {
    assertThat(route(map, from, 1).refusal()).endsWith(cause);
    assertThat(out).doesNotExist();
  }

  @Test
  void anIdWinsAndANetworkWithoutCoordinatesSaysSo() throws IOException {
    Path gmns = Files.createDirectory(folder.resolve("gmns"));
    Files.writeString(gmns.resolve("node.csv"), "node_id,x_coord,y_coord\n\"1,2\",,\nb,,\n");
    Files.writeString(
        gmns.resolve("link.csv"),
        "link_id,from_node_id,to_node_id,directed,length,free_speed\nl,\"1,2\",b,true,1,50\n");

    assertThat(Cli.run("route", gmns, "--from", "1,2", "--to", "b", "--json").json().get("links"))
        .hasToString("[\"l\"]");
    assertThat(Cli.run("route", gmns, "--from", "1,3", "--to", "b").refusal())
        .contains("this network has no coordinates");
    assertThat(route(gmns, "1,2", "b").refusal())
        .contains("GeoJSON needs every node's coordinates");
  }
}
