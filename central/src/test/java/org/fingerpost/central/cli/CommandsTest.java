package org.fingerpost.central.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.fingerpost.central.Cli;
import org.fingerpost.central.Networks;
import org.fingerpost.central.SharedData;
import org.fingerpost.central.formats.DestinationsFile;
import org.fingerpost.central.formats.Grid;
import org.fingerpost.central.formats.RosterFile;
import org.fingerpost.central.formats.text.Input;
import org.fingerpost.central.network.Findings;
import org.fingerpost.central.network.Network;
import org.fingerpost.central.network.RoadGraph;
import org.fingerpost.central.publish.Roster;
import org.fingerpost.central.tables.Layout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
  @TempDir Path folder;

  private Path cutInHalf(Path file) throws IOException {
    byte[] whole = Files.readAllBytes(file);
    return Files.write(folder.resolve("cut"), Arrays.copyOf(whole, whole.length / 2));
  }

  @Test
  void routeGivesTheNodesAsStrings() {
    JsonNode route = Cli.run("route", "grid:3x1", "--from", 1, "--to", 3, "--json").json();

    assertThat(route.get("reachable").asBoolean()).isTrue();
    assertThat(route.get("nodes")).hasToString("[\"1\",\"2\",\"3\"]");
  }

  @Test
  void dumpWritesEveryCellInAStableOrder() {
    Path tables = folder.resolve("t");
    JsonNode made =
        Cli.run(
                "tables",
                "grid:3x1",
                "--destinations",
                "all",
                "--rows",
                2,
                "--out",
                tables,
                "--json")
            .json();

    assertThat(made.get("coverage").asDouble()).isEqualTo(1);
    assertThat(Cli.run("dump", tables).out().lines())
        .containsExactly(
            "node,from_link,row,destination,next_link",
            "2,,0,3,3",
            "2,,0,2,arrived",
            "2,,0,1,2",
            "2,,1,3,3",
            "2,,1,2,arrived",
            "2,,1,1,2");
  }

  @Test
  void whereTurnsAreRestrictedEachApproachHasItsOwnTable() {
    Cli.run("tables", "town", "--out", folder.resolve("t"), "--json").json();
    List<String[]> rows =
        Cli.run("dump", folder.resolve("t"), "--nodes", 142)
            .out()
            .lines()
            .skip(1)
            .map(line -> line.split(","))
            .toList();

    assertThat(rows.stream().map(row -> row[1]).distinct()).hasSize(4);
    assertThat(rows)
        .filteredOn(row -> row[1].equals("2142:119:142"))
        .isNotEmpty()
        .as("the banned left turn")
        .noneMatch(row -> row[4].equals("1142:142:141"));
  }

  @Test
  void tablesSignedWithAKeyOpenOnlyWithItsPublicHalf() {
    Cli.run("keys", "--out", folder.resolve("ours"), "--json").json();
    Cli.run("keys", "--out", folder.resolve("theirs"), "--json").json();
    Cli.run(
            "tables",
            "grid:3x3",
            "--key",
            folder.resolve("ours/signing.key"),
            "--out",
            folder.resolve("t"),
            "--json")
        .json();

    assertThat(
            Cli.run("dump", folder.resolve("t"), "--key", folder.resolve("ours/root.pub")).exit())
        .isZero();
    assertThat(
            Cli.run("dump", folder.resolve("t"), "--key", folder.resolve("theirs/root.pub"))
                .refusal())
        .contains("signed with another key");
    assertThat(Cli.run("keys", "--out", folder.resolve("ours")).refusal())
        .contains("a key is already there");
  }

  @Test
  void aPlannedRosterServesEveryJunctionOnceAndReadsBack() {
    Cli.run("roster", "town", "--radius", 400, "--out", folder.resolve("r.csv"), "--json").json();
    Network town = Networks.read("town");
    Roster roster = RosterFile.read(Input.of(folder.resolve("r.csv")), town, Networks.UTC);

    assertThat(roster.sites().stream().flatMap(site -> site.nodes().stream()))
        .hasSize(town.nodes().size())
        .doesNotHaveDuplicates();
    assertThat(roster.sites())
        .allSatisfy(
            site ->
                assertThat(site.nodes())
                    .allMatch(
                        node -> town.node(node).position().metresTo(site.position()) <= 400.1));
  }

  @Test
  void destinationsAreGivenByNodeOrPositionAndKeepTheirNames() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("d.csv"), "node_id,lat,lon,name\n9,,,Station\n,52.0001,5.0001,\n");
    RoadGraph roads = new RoadGraph(Grid.of(3, 3));

    Layout layout =
        Layout.of(
            roads,
            order -> DestinationsFile.read(Input.of(file), roads, Networks.UTC, new Findings()));

    assertThat(layout.directory().destinations())
        .map(one -> one.junction() + " " + one.name())
        .containsExactlyInAnyOrder("8 Station", "0 Street 1 / Avenue 1");
  }

  @Test
  void badInputGetsOneLineThatNamesIt() throws IOException {
    Path times =
        Files.writeString(
            folder.resolve("times.csv"), "link_id,time,travel_time\n1,08:00,30\na17,08:00,30\n");
    Path xml =
        Files.writeString(
            folder.resolve("map.osm"), "<osm>\n<node id='1' lat='1' lon='1'/>\n<way id=");

    assertThat(Cli.run("inspect", "nowhere.pbf").refusal())
        .isEqualTo("fingerpost: nowhere.pbf: no such file or folder");
    assertThat(Cli.run("inspect", times).refusal()).contains("times.csv: unknown format");
    assertThat(Cli.run("inspect", xml).refusal()).endsWith("map.osm:3: the file is cut off");
    assertThat(Cli.run("inspect", "grid:3x3", "--times", times).refusal())
        .endsWith("times.csv:3: link \"a17\" is not in the network");
    assertThat(Cli.run("route", "town", "--from", 1, "--to", "Rome").refusal())
        .contains("node \"Rome\"");
    assertThat(Cli.run("inspect", "grid:0x4").refusal()).contains("grid:0x4");
    assertThat(Cli.run("tables", "town", "--rows", 0, "--out", "t").refusal())
        .contains("--rows must be from 1");
    assertThat(Cli.run("tabels").refusal()).contains("did you mean tables?");
    assertThat(Cli.run("dump", times).refusal()).contains("not a Fingerpost tables file");
  }

  @Test
  void aTableFileThatIsCutOffOrLacksTheNodeIsRefused() throws IOException {
    Cli.run("tables", "grid:3x3", "--out", folder.resolve("t"), "--json").json();

    assertThat(Cli.run("dump", cutInHalf(folder.resolve("t"))).refusal())
        .contains("cut: the file is cut off");
    assertThat(Cli.run("dump", folder.resolve("t"), "--nodes", "1,77").refusal())
        .contains("node \"77\"");
  }

  @ParameterizedTest
  @ValueSource(strings = {SharedData.MONACO, "osm/krems/krems.osm.gz", SharedData.GOLD_COAST})
  void aRealNetworkThatIsCutOffIsRefused(String name) throws IOException {
    assertThat(Cli.run("inspect", cutInHalf(Path.of(SharedData.path(name)))).refusal())
        .contains("cut off");
  }

  @Test
  void aLocalTimeThatComesTwiceNeedsItsOffset() {
    assertThat(
            Cli.run(
                    "route",
                    "town",
                    "--from",
                    1,
                    "--to",
                    2,
                    "--zone",
                    "Europe/Berlin",
                    "--depart",
                    "2027-10-31 02:30")
                .refusal())
        .contains("give the offset: 2027-10-31T02:30+02:00 or 2027-10-31T02:30+01:00");
  }
}
