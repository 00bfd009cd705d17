package org.fingerpost.hil;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntPredicate;
import org.fingerpost.central.Cli;
import org.fingerpost.central.Networks;
import org.fingerpost.central.SharedData;
import org.fingerpost.central.network.Network;
import org.fingerpost.hil.cli.Fingerpost;
import org.fingerpost.protocol.geo.Polyline;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The packaged programs, each in a process of its own, started by the launcher from another folder.
 */
class ProgramsIT {
  @TempDir Path folder;

  @Test
  void aUnitGetsItsAdviceFromTheCentralThroughTheBrokerAndABeacon() throws Exception {
    Files.writeString(folder.resolve("roster.csv"), "beacon_id,node_id\ncorner,25\n");
    Files.writeString(folder.resolve("to.csv"), "node_id,name\n29,Station\n");
    Cli.run("keys", "--out", folder, "--json").json();
    Network town = Networks.read("town");
    Polyline road = town.shape(town.findLinks("2025:2:25").get(0));
    try (Running central =
            new Running(
                folder,
                "central",
                "town",
                "--key",
                "signing.key",
                "--roster",
                "roster.csv",
                "--destinations",
                "to.csv",
                "--broker-port",
                0,
                "--http",
                0);
        Running unit =
            new Running(
                folder,
                "onboard",
                "--key",
                "root.pub",
                "--to",
                "station",
                "--listen",
                0,
                "--nmea",
                "-")) {
      String broker = central.await("Connected to (\\S+)").group(1);
      String radio = unit.await("Listening on (\\S+)").group(1);
      try (Running beacon =
              new Running(
                  folder,
                  "beacon",
                  "--id",
                  "corner",
                  "--key",
                  "root.pub",
                  "--broker",
                  broker,
                  "--send-to",
                  radio);
          Gps gps = new Gps(unit, road, 140)) {
        assertThat(unit.await("^In .*").group()).isEqualTo("In 150 m turn right onto Birch Street");
        gps.close();
        unit.await("No GPS fix");
        assertThat(beacon.stop()).isZero();
        assertThat(central.stop()).isZero();
      }
    }
  }

  @Test
  void aRefusalIsOneLineAndNothingElse() throws Exception {
    Process process =
        Running.launcher(folder, "tables", "missing.pbf", "--out", "t")
            .redirectErrorStream(true)
            .start();

    assertThat(process.inputReader().lines())
        .containsExactly("fingerpost: missing.pbf: no such file or folder");
    assertThat(process.waitFor()).isEqualTo(2);
  }

  @Test
  void theCellsAreTheSameWithVectorsOfEveryWidthAndWithoutAny() throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String scalar =
        benchAndDump(
            new ProcessBuilder(
                // Without its manifest, the program cannot load the vector module.
                java,
                "-cp",
                SharedData.root().resolve("hil-tests/target/fingerpost-hil-tests.jar").toString(),
                Fingerpost.class.getName()),
            bits -> bits == 0);

    assertThat(scalar.lines().count()).isGreaterThan(50_000);
    for (int widest : List.of(128, 256, 512)) {
      ProcessBuilder launcher =
          new ProcessBuilder(SharedData.root().resolve("fingerpost").toString());
      launcher.environment().put("JAVA_OPTS", "-XX:MaxVectorSize=" + widest / 8);
      assertThat(benchAndDump(launcher, bits -> bits >= 128 && bits <= widest).equals(scalar))
          .as("at up to %d bits", widest)
          .isTrue();
    }
  }

  @Test
  void withoutTheOptimisingCompilerThePlainLoopsAreUsed() throws Exception {
    ProcessBuilder bench = Running.launcher(folder, "bench", "grid:3x3", "--runs", 1, "--json");
    try (Running running = new Running(Running.withJavaOption(bench, "-XX:TieredStopAtLevel=1"))) {
      assertThat(running.await("\"vector_bits\":(\\d+)").group(1)).isEqualTo("0");
    }
  }

  private String benchAndDump(ProcessBuilder program, IntPredicate isExpectedWidth)
      throws Exception {
    program
        .command()
        .addAll(
            List.of("bench town --destinations all --runs 1 --sample 5 --out t --json".split(" ")));
    try (Running running = new Running(program.directory(folder.toFile()))) {
      assertThat(Integer.parseInt(running.await("\"vector_bits\":(\\d+)").group(1)))
          .matches(isExpectedWidth::test);
    }
    return Cli.run("dump", folder.resolve("t"), "--nodes", "30,100,142,200,330").out();
  }
}
