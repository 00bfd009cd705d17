package org.fingerpost.central.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fingerpost.central.Networks;
import org.fingerpost.central.network.Findings;
import org.fingerpost.central.network.RoadGraph;
import org.fingerpost.central.tables.Layout;
import org.fingerpost.central.tables.Postorder;
import org.fingerpost.central.tables.SigningKey;
import org.fingerpost.central.tables.Target;
import org.fingerpost.protocol.frame.DatagramReader;
import org.fingerpost.protocol.frame.Destination;
import org.fingerpost.protocol.frame.Directory;
import org.fingerpost.protocol.frame.DirectoryFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StoredDestinationsTest {
  /** Release 0.1.0 wrote the directory, with its default destinations, for the map beside it. */
  private static final Path STORED = Path.of("src/test/resources/maps/village-0.1.0.directory");

  private static final Path MAP = Path.of("src/test/resources/maps/village.osm");

  private final Findings findings = new Findings();

  @TempDir Path folder;

  private static Directory stored() {
    return DirectoryFile.read(STORED, new DatagramReader((message, signature) -> true));
  }

  private static RoadGraph roads(Object name) {
    return new RoadGraph(Networks.read(name.toString()));
  }

  @Test
  void columnsNamesAndPlacesStayThoughSpeedsAndJunctionNumbersChange() {
    RoadGraph roads = roads(MAP);
    Directory kept = StoredDestinations.layOut(STORED, roads, findings).orElseThrow().directory();

    assertThat(kept.destinations())
        .map(Destination::name)
        .isEqualTo(stored().destinations().stream().map(Destination::name).toList());
    assertThat(kept.destinations())
        .zipSatisfy(
            stored().destinations(),
            (now, then) -> assertThat(now.position().metresTo(then.position())).isLessThan(1));
    assertThat(findings.all()).isEmpty();
    assertThat(kept.destinations())
        .map(Destination::junction)
        .isNotEqualTo(stored().destinations().stream().map(Destination::junction).toList());
    assertThat(kept.id())
        .as("so that no unit reads new frames by old numbers")
        .isNotEqualTo(stored().id());
    assertThat(Layout.of(roads, Postorder::usualTargets).directory().destinations())
        .isNotEqualTo(kept.destinations());
  }

  @Test
  void aDestinationWhoseJunctionIsGoneMovesNextDoorAndKeepsItsName() throws IOException {
    Layout before = StoredDestinations.layOut(STORED, roads(MAP), findings).orElseThrow();
    String gone = before.roads().network().node(before.columns().get(0).node()).id();
    Path map =
        Files.writeString(
            folder.resolve("map.osm"),
            Files.readString(MAP).replaceAll("<node id='" + gone + "'.*", ""));
    Layout after = StoredDestinations.layOut(STORED, roads(map), findings).orElseThrow();

    assertThat(after.columns())
        .map(Target::name)
        .isEqualTo(before.columns().stream().map(Target::name).toList());
    assertThat(findings.all().toString())
        .contains("moved to the nearest junction", before.columns().get(0).name());
  }

  @ParameterizedTest
  @ValueSource(strings = {"town", "grid:3x3"})
  void theSameNetworkGivesTheSameDirectoryAndAnotherCitysIsNotTaken(String name) {
    RoadGraph roads = roads(name);
    Directory sent = Layout.of(roads, Postorder::usualTargets).directory();
    Path file = folder.resolve("directory");
    DirectoryFile.write(file, SigningKey.generate().endorsed(sent));

    assertThat(StoredDestinations.layOut(file, roads, findings).orElseThrow().directory())
        .isEqualTo(sent);
    assertThat(StoredDestinations.layOut(STORED, roads, findings)).isEmpty();
    assertThat(findings.all().toString()).contains("does not fit this network");
  }

  @Test
  void aDamagedFileIsReportedAndAMissingOneIsNot() throws IOException {
    Path file = folder.resolve("directory");
    assertThat(StoredDestinations.layOut(file, roads(MAP), findings)).isEmpty();
    assertThat(findings.all()).isEmpty();

    Files.writeString(file, "rubbish");
    assertThat(StoredDestinations.layOut(file, roads(MAP), findings)).isEmpty();
    assertThat(findings.all().toString()).contains("chosen afresh");
  }
}
