package org.fingerpost.central.state;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fingerpost.central.Networks;
import org.fingerpost.central.cells.Progress;
import org.fingerpost.central.city.CityReader;
import org.fingerpost.central.city.Setting;
import org.fingerpost.central.city.Settings;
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
import org.fingerpost.protocol.frame.EditionId;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KeptEditionsTest {
  /** Release 0.1.0 wrote the directory, with its default destinations, for the map beside it. */
  private static final Path STORED = Path.of("src/test/resources/maps/village-0.1.0.directory");

  private static final Path MAP = Path.of("src/test/resources/maps/village.osm");

  private final Findings findings = new Findings();

  @TempDir Path folder;

  private static Directory stored() {
    return DirectoryFile.read(STORED, new DatagramReader((message, signature) -> true));
  }

  private Layout layOut(RoadGraph roads, Settings settings) {
    return new KeptEditions(folder)
        .layOut(roads, new CityReader(settings, Progress.UNSEEN, findings));
  }

  private Layout after(Path directory, RoadGraph roads) {
    DirectoryFile.FORMAT.write(folder.resolve("directory"), DirectoryFile.FORMAT.read(directory));
    return layOut(roads, Settings.USUAL);
  }

  /** As a central starts. */
  private Layout start(Object network) {
    Layout layout = layOut(roads(network), Settings.USUAL);
    new KeptEditions(folder).keep(layout.edition());
    DirectoryFile.write(
        folder.resolve("directory"), SigningKey.generate().endorsed(layout.directory()));
    return layout;
  }

  private static RoadGraph roads(Object name) {
    return new RoadGraph(Networks.read(name.toString()));
  }

  @Test
  void columnsNamesAndPlacesStayThoughSpeedsAndJunctionNumbersChange() {
    RoadGraph roads = roads(MAP);
    Directory kept = after(STORED, roads).directory();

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
    Layout before = after(STORED, roads(MAP));
    String gone = before.roads().network().node(before.columns().get(0).node()).id();
    Path map =
        Files.writeString(
            folder.resolve("map.osm"),
            Files.readString(MAP).replaceAll("<node id='" + gone + "'.*", ""));
    Layout after = after(STORED, roads(map));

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

    assertThat(layOut(roads, Settings.USUAL).directory()).isEqualTo(sent);
    assertThat(after(STORED, roads).directory()).isEqualTo(sent);
    assertThat(findings.all().toString()).contains("does not fit this network");
  }

  @Test
  void aDamagedFileIsReportedAndAMissingOneIsNot() throws IOException {
    Path file = folder.resolve("directory");
    Directory fresh = Layout.of(roads(MAP), Postorder::usualTargets).directory();
    assertThat(layOut(roads(MAP), Settings.USUAL).directory()).isEqualTo(fresh);
    assertThat(findings.all()).isEmpty();

    Files.writeString(file, "rubbish");
    assertThat(layOut(roads(MAP), Settings.USUAL).directory()).isEqualTo(fresh);
    assertThat(findings.all().toString()).contains("chosen afresh");
  }

  @Test
  void theFirstReleasesColumnsStayWithMoreDestinationsAndLeaveGapsOnASmallerMap() {
    Directory sent = Layout.of(roads("grid:6x2"), Postorder::everyNode).directory();
    DirectoryFile.write(folder.resolve("directory"), SigningKey.generate().endorsed(sent));
    List<String> names = sent.destinations().stream().map(Destination::name).toList();

    Layout larger = layOut(roads("grid:7x3"), Settings.USUAL.with(Setting.DESTINATIONS, "all"));
    Layout smaller = start("grid:4x2");

    assertThat(larger.directory().destinations())
        .hasSize(21)
        .map(Destination::name)
        .startsWith(names.toArray(String[]::new));
    assertThat(smaller.columns()).hasSize(12).filteredOn(Target::isRetired).hasSize(2);
    assertThat(smaller.edition().id().number()).isEqualTo(1);
    assertThat(start("grid:6x2").directory().destinations())
        .map(Destination::name)
        .isEqualTo(names);
  }

  @Test
  void aRestartIsTheSameEditionAndANewMapTheNext() {
    Layout first = start("grid:8x8");
    assertThat(start("grid:8x8").edition()).isEqualTo(first.edition());

    Layout second = start("grid:9x8");

    assertThat(second.edition().id()).isEqualTo(new EditionId(first.directory().id(), 2));
    assertThat(second.directory().destinations()).isEqualTo(first.directory().destinations());
    assertThat(start("grid:9x8").directory()).isEqualTo(second.directory());
    assertThat(findings.all()).isEmpty();
  }

  @Test
  void aStartWithTheWrongMapDoesNotEndTheLine() {
    start("grid:8x8");
    Layout second = start("grid:9x8");

    assertThat(start("town").directory())
        .isEqualTo(Layout.of(roads("town"), Postorder::usualTargets).directory());

    assertThat(findings.all().toString()).contains("is another network's", "kept as edition-");
    assertThat(start("grid:9x8").edition()).isEqualTo(second.edition());
    assertThat(folder.toFile().list()).hasSize(3);
  }

  @Test
  void withoutTheDirectoryDestinationsAreChosenAfreshInTheSameLine() throws IOException {
    long line = start("grid:8x8").edition().id().line();
    Files.delete(folder.resolve("directory"));

    Layout later = start("grid:12x9");

    assertThat(later.edition().id().line()).isEqualTo(line);
    assertThat(later.columns())
        .filteredOn(target -> !target.isRetired())
        .containsExactlyInAnyOrderElementsOf(new Postorder(later.roads()).usualTargets());
  }

  @Test
  void aDamagedEditionStopsTheStartAndSaysWhatToDo() throws IOException {
    Files.writeString(folder.resolve("edition"), "fingerpost edition 1\nrubbish");

    assertThatThrownBy(() -> start("town"))
        .hasMessageContainingAll("edition: the file is cut off or damaged", "delete it");
  }
}
