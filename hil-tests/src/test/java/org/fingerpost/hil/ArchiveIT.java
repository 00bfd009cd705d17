package org.fingerpost.hil;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fingerpost.central.Ports;
import org.fingerpost.central.SharedData;
import org.fingerpost.hil.bench.SampleFiles;
import org.fingerpost.hil.cli.Fingerpost;
import org.fingerpost.protocol.geo.Polyline;
import org.fingerpost.protocol.geo.Position;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

/** The release archive, away from the checkout and from Maven. */
class ArchiveIT {
  private static final String VERSION = System.getProperty("fingerpost.version");

  private static final Set<String> IN_THE_FIRST_CITY =
      Set.of("inspect", "roster", "keys", "atlas", "central", "beacon", "onboard");

  /** The commands that end by themselves, in an order in which each finds what it needs. */
  private static final Map<String, String> ANSWERS = new LinkedHashMap<>();

  static {
    ANSWERS.put("route grid:3x3 --from 1 --to 9 --json", "\"reachable\"");
    ANSWERS.put("matrix grid:3x3 --out m.csv --json", "\"pairs\"");
    ANSWERS.put("tables grid:3x3 --out t.tables --json", "\"coverage\"");
    ANSWERS.put("dump t.tables", "node,from_link,row,destination,next_link");
    ANSWERS.put("simulate grid:4x4 --vehicles 2 --json", "\"arrived\"");
    ANSWERS.put("bench grid:6x6 --runs 1 --json", "\"times_faster\"");
    ANSWERS.put("bench-closures grid:6x6 --links 2 --json", "\"during_cycle_seconds\"");
    ANSWERS.put("bench-readers --nodes 200 --json", "\"reports\"");
    ANSWERS.put("study --small --json", "\"conclusions\"");
  }

  @TempDir static Path folder;
  private static Path home;

  @BeforeAll
  static void unpack() throws IOException, InterruptedException {
    Path place = Files.createDirectory(folder.resolve("my tools"));
    run(
        place,
        "tar",
        "xzf",
        SharedData.root().resolve("target/fingerpost-" + VERSION + ".tar.gz").toString());
    home = place.resolve("fingerpost-" + VERSION);
  }

  private static String run(Path in, String... command) throws IOException, InterruptedException {
    try (Running running = new Running(new ProcessBuilder(command).directory(in.toFile()))) {
      assertThat(running.exit()).as(running::log).isZero();
      return running.log();
    }
  }

  @Test
  void theDemoRunsAndTheLicencesAreListed() throws IOException, InterruptedException {
    assertThat(run(folder, home + "/fingerpost", "--version"))
        .isEqualTo("fingerpost " + VERSION + "\n");
    assertThat(run(folder, home + "/fingerpost", "demo", "grid:5x5", "--vehicles", "5"))
        .contains("5 of 5 vehicles arrived")
        .doesNotContain("WARN");
    assertThat(home.resolve("THIRD-PARTY.txt"))
        .content()
        .contains("netty", "paho", "leaflet")
        .doesNotContain("Unknown license", "junit");
  }

  /** As a shell would run it, with only the archive on the path to it. */
  private static Running start(String line) throws IOException {
    return new Running(new ProcessBuilder("sh", "-c", "exec " + line).directory(home.toFile()));
  }

  @Test
  void everyCommandHasATestHere() {
    Stream<String> withTheirOwn = Stream.of("demo", "completion", "worker", "sumo");
    Stream<String> listed = ANSWERS.keySet().stream().map(line -> line.split(" ")[0]);

    assertThat(Stream.of(IN_THE_FIRST_CITY.stream(), listed, withTheirOwn).flatMap(names -> names))
        .containsExactlyInAnyOrderElementsOf(
            new CommandLine(new Fingerpost()).getSubcommands().keySet());
  }

  /** Only the ports, the receiver, the address and the way id are this test's own. */
  @Test
  void theFirstCityOfTheManualGuidesAUnitAndClosesARoad() throws Exception {
    SharedData.needProgram("curl");
    String page = Files.readString(home.resolve("docs/first-city.md"));
    Files.move(new SampleFiles(folder, 8, 8).osmPbf(), home.resolve("city.osm.pbf"));
    Files.writeString(
        home.resolve("central.toml"), ManualTest.blocks("first-city.md", "toml").get(0));
    for (String line : String.join("", ManualTest.blocks("first-city.md", "sh")).split("\n")) {
      run(home, "sh", "-c", line);
    }
    List<String> steps =
        Pattern.compile("(?m)^    ((?:.*\\\\\n)*.*)")
            .matcher(page)
            .results()
            .map(step -> step.group(1))
            .toList();
    assertThat(
            Pattern.compile("(?m)^ *\\./fingerpost (\\w+)")
                .matcher(page)
                .results()
                .map(name -> name.group(1)))
        .containsAll(IN_THE_FIRST_CITY);

    Position firstBeacon = new Position(52 + 1 / 1024.0, 5 + 1 / 640.0);
    Polyline road = new Polyline(List.of(new Position(firstBeacon.latitude(), 5), firstBeacon));
    try (Running central = start(steps.get(0) + " --broker-port 0 --http 0")) {
      String http = central.find("Listening on (http\\S+)");
      String broker = central.find("Connected to (\\S+)");
      try (Running unit =
              start(
                  steps
                      .get(2)
                      .replace("Hauptstr 12", "52.0068,5.0102")
                      .replace("--page --serial /dev/ttyACM0", "--nmea - --listen 0 --json"));
          Running beacon =
              start(
                  steps.get(1)
                      + " --broker "
                      + broker
                      + " --send-to "
                      + unit.find("Listening on (\\S+)"));
          Gps gps = new Gps(unit, road, 60)) {
        unit.await("\"arrival_time\".*\"source\":\"live\"");
        assertThat(run(home, "curl", "-sS", http + "/health")).contains("\"status\":\"ok\"");
        assertThat(
                run(
                    home,
                    "sh",
                    "-c",
                    steps.get(3).replace("http://127.0.0.1:8093", http).replace("4225001", "2")))
            .contains("\"accepted\":1");
        central.await("Closure .* entered by http");
        central.await("Cycle \\d+ .* is out");
        gps.close();
        assertThat(List.of(beacon.stop(), central.stop())).containsOnly(0);
      }
    }
  }

  @Test
  @Tag("slow")
  void theOtherCommandsRun() throws IOException, InterruptedException {
    for (Map.Entry<String, String> command : ANSWERS.entrySet()) {
      assertThat(run(home, "sh", "-c", "./fingerpost " + command.getKey()))
          .contains(command.getValue());
    }
    int port = Ports.free().getPort();
    try (Running worker = start("./fingerpost worker --listen " + port + " --workers " + port)) {
      worker.await("Working on");
      assertThat(worker.stop()).isZero();
    }
  }

  /** SUMO listens on every address until it is connected to, hence the namespace. */
  @Test
  @Tag("slow")
  void sumoRunsItsExample() throws IOException, InterruptedException {
    SharedData.needProgram("sumo");
    Path example = home.resolve("examples/lane-closure");
    run(example, "netgenerate", "-X", "never", "-c", "grid.netgcfg", "-o", "grid.net.xml");
    try (Running sumo =
        Running.isolated(
            new ProcessBuilder(home + "/fingerpost", "sumo", "grid.sumocfg", "--json")
                .directory(example.toFile()))) {
      assertThat(sumo.exit()).as(sumo::log).isZero();
      assertThat(sumo.log()).contains("\"mean_seconds\"");
    }
  }

  @Test
  void bashCompletesAnOption() throws IOException, InterruptedException {
    SharedData.needProgram("bash");
    assertThat(
            run(
                home,
                "bash",
                "-c",
                "source <(./fingerpost completion); COMP_LINE='fingerpost sumo --sh';"
                    + " COMP_WORDS=($COMP_LINE); COMP_CWORD=2; _complete_fingerpost 2>/dev/null;"
                    + " echo ${COMPREPLY[*]}"))
        .isEqualTo("--share\n");
  }

  @Test
  void theLibraryExampleRunsAgainstIt() throws IOException, InterruptedException {
    assertThat(
            run(
                home,
                System.getProperty("java.home") + "/bin/java",
                "-cp",
                "fingerpost.jar",
                SharedData.root()
                    .resolve("examples/library/src/main/java/example/Guide.java")
                    .toString()))
        .containsPattern("\\d+ s by \\[")
        .containsPattern("In \\d+ m ");
  }
}
