package org.fingerpost.central.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.fingerpost.central.Cli;
import org.fingerpost.central.EditedMap;
import org.fingerpost.central.SharedData;
import org.fingerpost.protocol.frame.DatagramReader;
import org.fingerpost.protocol.frame.Destination;
import org.fingerpost.protocol.frame.DirectoryFile;
import org.fingerpost.protocol.io.StoredFormat;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code tables --previous}, as a city uses it. */
class EditionsTest {
  @TempDir Path folder;
  private Path tables;

  @BeforeEach
  void name() {
    tables = folder.resolve("city.tables");
  }

  /** Follows the last tables, if there are any. */
  private Cli next(Object network, Object... options) {
    Stream<Object> previous = Files.exists(tables) ? Stream.of("--previous", tables) : Stream.of();
    return Cli.run(
        Stream.<Stream<Object>>of(
                Stream.of("tables", network, "--out", tables, "--rows", 1, "--json"),
                Stream.of("--directory-out", folder.resolve("directory")),
                previous,
                Stream.of(options))
            .flatMap(each -> each)
            .toArray());
  }

  private List<String> names(Object network, Object... options) {
    next(network, options).json();
    return DirectoryFile.read(folder.resolve("directory"), new DatagramReader((body, mark) -> true))
        .destinations()
        .stream()
        .map(Destination::name)
        .toList();
  }

  private List<String> namesWith(String... rows) throws IOException {
    Path file =
        Files.writeString(folder.resolve("d.csv"), "node_id,name\n" + String.join("\n", rows));
    return names("grid:5x1", "--destinations", file);
  }

  private static List<String> dump(Path file) {
    return Cli.run("dump", file).out().lines().toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--engine=ddsp",
        "--engine=heap --early-stop",
        "--engine=ddsp-1993",
        "--fill=postorder",
        "--fill=rha-1",
        "--fill=rha-2"
      })
  void aLaterEditionDumpsTheSameCellsAsAFirstOne(String method) {
    EditedMap map = EditedMap.town(3);
    Object[] options = (method + " --destinations=all").split(" ");
    Path later = folder.resolve("later.tables");
    next(map.write(folder.resolve("old.osm")), options).json();
    Path edited = map.edit(6).write(folder.resolve("new.osm"));

    JsonNode made = next(edited, options).json();
    assertThat(made.get("edition").asInt()).isEqualTo(2);
    assertThat(made.get("columns").asInt()).isGreaterThan(made.get("destinations").asInt());
    assertThat(tables.toFile().renameTo(later.toFile())).isTrue();
    next(edited, options).json();

    assertThat(dump(later).stream().sorted().toList())
        .hasSizeGreaterThan(5000)
        .isEqualTo(dump(tables).stream().sorted().toList());
    assertThat(dump(later).stream().map(line -> line.split(",")[0]).distinct())
        .isEqualTo(dump(tables).stream().map(line -> line.split(",")[0]).distinct().toList());
  }

  @Test
  void aFilesDestinationsAreAppendedRetiredRenamedAndComeBack() throws IOException {
    assertThat(namesWith("1,Farm")).containsExactly("Farm");
    assertThat(namesWith("5,Mill", "1,Farm")).containsExactly("Farm", "Mill");
    assertThat(namesWith("5,Old Mill", "3,Inn")).containsExactly("", "Old Mill", "Inn");
    assertThat(namesWith("1,Farm", "4,Inn")).as("200 m on").containsExactly("Farm", "", "Inn");
    assertThat(namesWith("1,Farm", "2,Inn")).as("400 m on").containsExactly("Farm", "", "", "Inn");
    assertThat(names("grid:5x1")).as("by default").containsExactly("Farm", "", "", "Inn");
    assertThat(namesWith("1,")).containsExactly("Street 1", "", "", "");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--seed=1", "--destinations=12"})
  void destinationsThatWeChoseStayOnALargerMap(String option) {
    assertThat(names("grid:8x8", option)).isEqualTo(names("grid:12x9", option));
    assertThat(next("grid:12x9", "--destinations", 20).json().get("destinations").asInt())
        .isEqualTo(20);
  }

  @Test
  void oneWhoseJunctionIsFarGoneIsRetiredUntilItIsBack() {
    List<String> all = names("grid:6x2", "--destinations", "all");

    Cli cropped = next("grid:4x2");

    assertThat(cropped.json().get("destinations").asInt()).isEqualTo(10);
    assertThat(cropped.err()).contains("can be reached: 2", "were retired: 2");
    assertThat(names("grid:6x2")).isEqualTo(all);
  }

  @Test
  void theSameInputIsTheSameEditionFromEitherFile() {
    Path edition = folder.resolve("edition");
    JsonNode first = next("town", "--edition-out", edition).json();

    JsonNode again =
        Cli.run("tables", "town", "--out", tables, "--previous", edition, "--json").json();

    assertThat(List.of(again, next("town").json()))
        .allSatisfy(
            made -> {
              assertThat(made.get("edition").asInt()).isEqualTo(1);
              assertThat(made.get("edition_line")).isEqualTo(first.get("edition_line"));
            });
  }

  @Test
  void anotherCitysEditionIsRefusedAndLeftAlone() throws IOException {
    next("town").json();
    byte[] before = Files.readAllBytes(tables);

    assertThat(next("grid:9x9").refusal())
        .contains("city.tables: this is another network's edition", "junctions are among");
    assertThat(tables).hasBinaryContent(before);
  }

  @Test
  void soIsOneWithTheSameIdsAndNoCoordinates() throws IOException {
    next(tntp("1 2", "2 3", "3 4", "4 5", "5 1")).json();

    assertThat(next(tntp("1 3", "3 5", "5 2", "2 4", "4 1")).refusal())
        .contains("0 of its 5 links are among this map's 5");
  }

  private Path tntp(String... links) throws IOException {
    StringBuilder text =
        new StringBuilder(
            "<NUMBER OF ZONES> 5\n<NUMBER OF NODES> 5\n<FIRST THRU NODE> 1\n<NUMBER OF LINKS> 5\n"
                + "<END OF METADATA>\n");
    Stream.of(links).forEach(link -> text.append(link).append(" 100 1 1 0.15 4 0 0 1 ;\n"));
    return Files.writeString(folder.resolve("x_net.tntp"), text);
  }

  @Test
  void whatHoldsNoEditionIsRefusedWithTheCause() throws IOException {
    Path edition = folder.resolve("edition");
    next("grid:3x3", "--edition-out", edition).json();
    byte[] whole = Files.readAllBytes(edition);

    assertThat(refusal(folder.resolve("directory"))).contains("holds no edition");
    assertThat(refusal(folder.resolve("absent"))).contains("absent: no such file");
    assertThat(refusal(SharedData.root().resolve("samples/0.1.0/full.tables")))
        .contains("release 0.1.0 wrote no edition");
    assertThat(refusal(Files.write(edition, Arrays.copyOf(whole, whole.length - 9))))
        .contains("cut off or damaged");
    new StoredFormat("edition", 1).write(edition, new byte[9]);
    assertThat(refusal(edition)).contains("damaged");
    new StoredFormat("edition", 3).write(edition, new byte[0]);
    assertThat(refusal(edition)).contains("version 3 is newer");
  }

  private String refusal(Path previous) {
    return Cli.run("tables", "grid:3x3", "--out", tables, "--previous", previous).refusal();
  }
}
