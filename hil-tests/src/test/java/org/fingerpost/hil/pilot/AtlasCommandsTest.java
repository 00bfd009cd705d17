package org.fingerpost.hil.pilot;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fingerpost.central.Cli;
import org.fingerpost.central.EditedMap;
import org.fingerpost.central.Networks;
import org.fingerpost.central.formats.Grid;
import org.fingerpost.central.network.Network;
import org.fingerpost.central.network.Stretches;
import org.fingerpost.hil.Gps;
import org.fingerpost.hil.cli.Fingerpost;
import org.fingerpost.protocol.geo.Polyline;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The atlas, from the command that makes it to the unit that reads it. */
class AtlasCommandsTest {
  @TempDir static Path folder;
  private static Path atlas;
  private static JsonNode made;

  @BeforeAll
  static void make() {
    atlas = folder.resolve("town.atlas");
    Stream.of("keys", "other")
        .forEach(keys -> Cli.run("keys", "--out", folder.resolve(keys), "--json").json());
    made = make("town", atlas).json();
  }

  private static Cli make(Object network, Path out, Object... options) {
    return Cli.run(
        Stream.concat(
                Stream.of(
                    "atlas",
                    network,
                    "--key",
                    folder.resolve("keys/signing.key"),
                    "--out",
                    out,
                    "--json"),
                Stream.of(options))
            .toArray());
  }

  private static Cli unit(String keys, Path file, Object... options) {
    return Cli.runOn(
        new Fingerpost(),
        Stream.concat(
                Stream.of("onboard", "--key", folder.resolve(keys + "/root.pub"), "--atlas", file),
                Stream.of(options))
            .toArray());
  }

  private static List<String> found(Path file, String text, Object... options) {
    return unit(
            "keys",
            file,
            Stream.concat(Stream.of("--json", "--find", text), Stream.of(options)).toArray())
        .json()
        .findValuesAsText("name");
  }

  /** A car that drives east on Alder Street for a few seconds. */
  private static Cli drive(String keys, Path file, String to) throws IOException {
    Network town = Networks.read("town");
    Polyline road = town.shape(town.findLinks("1002:1:2").get(0));
    Path log =
        Files.write(
            folder.resolve("drive.nmea"),
            IntStream.range(0, 3)
                .mapToObj(
                    second -> Gps.sentence(Pilot.START.plusSeconds(second), road, 40 + 10 * second))
                .toList());
    return unit(
        keys, file, "--to", to, "--nmea", log, "--pace", 0, "--listen", "127.0.0.1:0", "--json");
  }

  @Test
  void itHoldsEveryStretchAndFindsAddressesAndKindsOfPlace() {
    assertThat(made.get("columns").asInt())
        .isEqualTo(new Stretches(Networks.read("town")).all().size());
    assertThat(made.get("addresses").asInt()).isGreaterThan(3000);
    assertThat(made.get("bytes").asLong()).isEqualTo(atlas.toFile().length());
    assertThat(found(atlas, "12 aldre st").get(0)).startsWith("Alder Street 12");
    assertThat(found(atlas, "hospital").get(0)).startsWith("General Hospital");
    assertThat(found(atlas, "parking", "--near", "52.0,5.0").get(0))
        .isNotEqualTo(found(atlas, "parking", "--near", "52.03,5.06").get(0));
    assertThat(found(atlas, "52.0001,5.0012"))
        .singleElement()
        .asString()
        .startsWith("Alder Street");
    assertThat(found(atlas, "xyzzy")).isEmpty();
  }

  @Test
  void aUnitThatHearsNoBeaconGuidesFromItsFirstFix() throws IOException {
    Cli unit = drive("keys", atlas, "general hospital");

    assertThat(unit.out().lines())
        .hasSize(3)
        .allSatisfy(
            line ->
                assertThat(line)
                    .contains(
                        "\"kind\":\"directions\"",
                        "\"source\":\"standing\"",
                        "\"arrival_time\":\"2027-03-01T08:0",
                        "metres_to_destination"));
  }

  @Test
  void oneThatIsCutOrForeignIsRefusedAndTheCompassGoesOn() throws IOException {
    byte[] whole = Files.readAllBytes(atlas);
    Path cut = Files.write(folder.resolve("cut.atlas"), Arrays.copyOf(whole, whole.length / 2));

    assertThat(unit("keys", cut, "--find", "hospital").refusal())
        .contains("cut.atlas: the atlas is cut off");
    assertThat(unit("other", atlas, "--check").refusal()).contains("another city's");
    Cli unit = drive("keys", cut, "52.01,5.02");
    assertThat(unit.exit()).isZero();
    assertThat(unit.err()).contains("cut off", "Going on with live frames and the compass");
    assertThat(unit.out().lines())
        .hasSize(3)
        .allMatch(line -> line.contains("\"source\":\"compass\""));
  }

  @Test
  void aLaterMapKeepsTheLineAndTablesCanFollowAnAtlas() {
    EditedMap map = EditedMap.town(1);
    Path first = folder.resolve("first.atlas");
    JsonNode before = make(map.write(folder.resolve("map.osm")), first).json();
    Path edited = map.edit(3).write(folder.resolve("edited.osm"));
    Path second = folder.resolve("second.atlas");

    JsonNode after = make(edited, second, "--previous", first).json();
    JsonNode tables =
        Cli.run(
                "tables",
                edited,
                "--destinations",
                "addresses",
                "--previous",
                second,
                "--out",
                folder.resolve("t"),
                "--json")
            .json();

    assertThat(after.get("edition").asInt()).isEqualTo(2);
    assertThat(after.get("edition_line")).isEqualTo(before.get("edition_line"));
    assertThat(List.of("edition", "edition_line", "columns"))
        .allSatisfy(key -> assertThat(tables.get(key)).isEqualTo(after.get(key)));
    assertThat(make("grid:9x9", second, "--previous", atlas).refusal())
        .contains("another network's edition");
  }

  @Test
  void oneForOtherDestinationsFindsThose() throws IOException {
    Path places =
        Files.writeString(folder.resolve("places.csv"), "name,node_id\nHarbour gate,23\n");
    Path few = folder.resolve("few.atlas");

    assertThat(make("town", few, "--destinations", places).json().get("columns").asInt()).isOne();
    assertThat(drive("keys", few, "harbor gate").out())
        .contains("\"destination\":\"Harbour gate\"", "\"source\":\"standing\"");
  }

  @Test
  void aNetworkWithoutCoordinatesIsGuidedToItsStreets() throws IOException {
    String links =
        Grid.of(4, 4).links().stream()
            .map(
                link ->
                    (link.from() + 1) + " " + (link.to() + 1) + " " + link.freeFlowSeconds() / 60)
            .collect(Collectors.joining("\n"));
    Path network =
        Files.writeString(
            folder.resolve("net.tntp"),
            "<END OF METADATA>\n~ init_node term_node free_flow_time\n" + links);

    JsonNode result =
        Cli.runOn(
                new Fingerpost(),
                "simulate",
                network,
                "--destinations",
                "addresses",
                "--vehicles",
                20,
                "--departures",
                1,
                "--json")
            .json();

    assertThat(result.get("arrived").asInt()).isEqualTo(20);
    assertThat(result.get("unadvised_turns").asInt()).isZero();
  }
}
