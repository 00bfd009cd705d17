package org.fingerpost.central.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fingerpost.central.Cli;
import org.fingerpost.central.Networks;
import org.fingerpost.central.formats.RosterFile;
import org.fingerpost.central.formats.text.Input;
import org.fingerpost.central.network.Network;
import org.fingerpost.central.network.NodeIndex;
import org.fingerpost.central.publish.Roster;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FewBeaconsTest {
  @TempDir Path folder;

  private Cli roster(String out, Object... options) {
    return Cli.run(
        Stream.concat(Stream.of("roster", "town", "--out", folder.resolve(out)), Stream.of(options))
            .toArray());
  }

  private List<Roster.Site> sites(String file) {
    return RosterFile.read(Input.of(folder.resolve(file)), Networks.read("town"), Networks.UTC)
        .sites();
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void itWritesCatchmentsAMapAndACurveWhoseGainsFall() throws IOException {
    JsonNode result = roster("r.csv", "--beacons", 5, "--json").json();

    List<Double> shares =
        Files.readAllLines(folder.resolve("r-curve.csv")).stream()
            .skip(1)
            .map(row -> Double.valueOf(row.split(",", -1)[1]))
            .toList();
    assertThat(result.get("beacons").asInt()).isEqualTo(5);
    assertThat(sites("r.csv"))
        .hasSize(5)
        .allSatisfy(
            site ->
                assertThat(site.weights())
                    .hasSizeGreaterThan(100)
                    .isSortedAccordingTo(Comparator.reverseOrder()));
    assertThat(shares).hasSize(10).isSorted();
    assertThat(shares.get(4))
        .isCloseTo(result.get("live_share").asDouble(), within(1e-4))
        .isGreaterThan(0.5);
    assertThat(shares.get(1) - shares.get(0)).isGreaterThan(shares.get(9) - shares.get(8));
    assertThat(Files.readString(folder.resolve("r-map.svg")).split("<circle", -1)).hasSize(6);
  }

  @Test
  void existingSitesAreKeptAndNewOnesStandOnlyAtCandidates() throws IOException {
    Network town = Networks.read("town");
    Path keep = file("old.csv", "beacon_id,node_id\nb2,1\n");

    roster("r.csv", "--beacons", 4, "--keep", keep, "--candidates", "signals", "--json").json();

    List<Roster.Site> sites = sites("r.csv");
    IntFunction<Integer> nodeOf =
        i -> new NodeIndex(town).within(sites.get(i).position(), 1).get(0);
    assertThat(sites).map(Roster.Site::id).containsExactly("b2", "b1", "b3", "b4");
    assertThat(town.node(nodeOf.apply(0)).id()).isEqualTo("1");
    assertThat(IntStream.range(1, 4).mapToObj(nodeOf)).allMatch(town::isSignalled);
  }

  @Test
  void aTripTablePutsTheBeaconWhereItsTripsBegin() throws IOException {
    Network town = Networks.read("town");
    Path trips = file("trips.csv", "origin;destination;trips\n1;12;900\n368;357;1\n");

    roster("r.csv", "--beacons", 1, "--trips", trips, "--json").json();

    Roster.Site site = sites("r.csv").get(0);
    assertThat(site.position().metresTo(town.node(town.findNode("1").orElseThrow()).position()))
        .isLessThan(700);
    assertThat(site.nodes()).contains(town.findNode("12").orElseThrow());
  }

  @Test
  void slipsAreNamedAndNothingIsWritten() throws IOException {
    Path two = file("two.csv", "beacon_id,node_id\na,1\nb,2\n");

    assertThat(roster("r.csv", "--keep", two).refusal())
        .contains("--keep goes only with --beacons");
    assertThat(roster("r.csv", "--beacons", 2, "--radius", 50).refusal())
        .contains("--radius does not go with");
    assertThat(roster("r.csv", "--beacons", 1, "--keep", two).refusal())
        .contains("two.csv: lists 2 beacons");
    assertThat(roster("r.csv", "--beacons", 3, "--candidates", two).refusal())
        .contains("more than the 2 sites");
    assertThat(
            roster("r.csv", "--beacons", 1, "--candidates", file("c.csv", "lat,lon\n5.01,52.01\n"))
                .refusal())
        .contains("c.csv:2:", "swapped");
    assertThat(
            roster(
                    "r.csv",
                    "--beacons",
                    1,
                    "--trips",
                    file("t.csv", "origin,destination\n1,2\n1,nowhere\n"))
                .refusal())
        .contains("t.csv:3:", "nowhere");
    assertThat(folder.resolve("r.csv")).doesNotExist();
  }
}
