package org.fingerpost.central.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fingerpost.central.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each of these would keep a backtracking pattern busy for hours. */
class LongValuesTest {
  private static final String LINKS = "~ init_node term_node free_flow_time\n1 2 3\n";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"1002,Mon,08:00,DIGITSx", "1002,MonSPACESx,08:00,30"})
  void aValueOfAMillionCharactersIsRefused(String row) throws IOException {
    Path times =
        Files.writeString(
            folder.resolve("times.csv"), "link_id,weekday,time,travel_time\n" + stretched(row));

    assertThat(Cli.run("inspect", "town", "--times", times).err())
        .contains("times.csv:2", "longer than the limit of 500 characters")
        .hasSizeLessThan(500);
  }

  @ParameterizedTest
  @ValueSource(strings = {"~ WORDS", "<NOTE>SPACES\u2028x"})
  void aCommentOfAMillionCharactersIsSkipped(String comment) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("net.tntp"), "<END OF METADATA>\n" + stretched(comment) + "\n" + LINKS);

    assertThat(Cli.run("inspect", file, "--json").json().get("links").asInt()).isEqualTo(1);
  }

  @Test
  void zonesWithoutANodeAreCountedAndNotVisited() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("net.tntp"), "<NUMBER OF ZONES> 111111111\n<END OF METADATA>\n" + LINKS);

    assertThat(Cli.run("inspect", file).out())
        .contains("zones that match no node: 111111109 (zone 3, …)");
  }

  private static String stretched(String text) {
    return text.replace("DIGITS", "1".repeat(999_000))
        .replace("SPACES", " ".repeat(999_000))
        .replace("WORDS", "from".repeat(249_000));
  }
}
