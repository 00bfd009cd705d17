package org.fingerpost.central.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fingerpost.central.Cli;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Faults that route guidance has had in the field, each on every engine. */
class RoutingCasesTest {
  @TempDir Path folder;

  /**
   * Returns the advice at a node for a destination, row by row from 08:00. Links are "from to
   * minutes".
   */
  private List<String> advice(
      String engine, String node, String destination, String links, String... times)
      throws IOException {
    Path network =
        Files.writeString(
            folder.resolve("net.tntp"),
            "<END OF METADATA>\n~ init_node term_node free_flow_time ;\n"
                + links.replace(", ", "\n"));
    Path file =
        Files.writeString(
            folder.resolve("times.csv"), "link_id,time,travel_time\n" + String.join("\n", times));
    Cli.run(
            "tables",
            network,
            "--times",
            file,
            "--start",
            "08:00",
            "--zone",
            "UTC",
            "--rows",
            6,
            "--step",
            300,
            "--destinations",
            "all",
            "--engine",
            engine,
            "--out",
            folder.resolve("t"),
            "--json")
        .json();
    return Cli.run("dump", folder.resolve("t"), "--nodes", node)
        .out()
        .lines()
        .map(line -> line.split(","))
        .filter(row -> row[3].equals(destination))
        .map(row -> row[4])
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"ddsp", "heap", "deque"})
  void aLinkThatHasReopenedByTheTimeItIsReachedIsUsed(String engine) throws IOException {
    // Link 2 is closed until 08:20, and lies 15 minutes along link 1. The other way takes 18.
    assertThat(advice(engine, "1", "3", "1 2 15, 2 3 1, 1 3 18", "2,08:00,closed", "2,08:20,60"))
        .containsExactly("3", "1", "1", "1", "1", "1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"ddsp", "heap", "deque"})
  void noRowAdvisesALinkThatIsClosedThenEvenIfWaitingWouldBeBest(String engine) throws IOException {
    assertThat(advice(engine, "1", "2", "1 2 1, 1 2 60", "1,08:04,closed", "1,08:11,60"))
        .containsExactly("1", "2", "2", "1", "1", "1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"ddsp", "heap", "deque"})
  void aDestinationWithEveryWayInClosedHasNoRouteButIsStillLeft(String engine) throws IOException {
    String links = "1 2 1, 1 3 1, 3 2 1, 3 1 1, 2 1 1, 2 3 5";
    String[] closed = {"1,07:00,closed", "3,07:00,closed"};

    assertThat(advice(engine, "1", "2", links, closed)).hasSize(6).containsOnly("none");
    assertThat(advice(engine, "2", "3", links, closed)).hasSize(6).containsOnly("5");
    assertThat(advice(engine, "2", "2", links, closed)).hasSize(6).containsOnly("arrived");
  }

  @ParameterizedTest
  @ValueSource(strings = {"ddsp", "heap", "deque"})
  void twoNodesWithNoTimeBetweenThemDoNotPointAtEachOther(String engine) throws IOException {
    String links = "1 2 0, 2 1 0, 1 3 10, 2 3 10";

    assertThat(advice(engine, "1", "3", links)).hasSize(6).containsOnly("3");
    assertThat(advice(engine, "2", "3", links)).hasSize(6).containsOnly("4");
  }
}
