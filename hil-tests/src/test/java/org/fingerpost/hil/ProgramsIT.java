package org.fingerpost.hil;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fingerpost.central.Cli;
import org.fingerpost.central.Networks;
import org.fingerpost.central.SharedData;
import org.fingerpost.central.network.Network;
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
                folder, "onboard", "--key", "signing.pub", "--to", "station", "--listen", 0)) {
      String broker = central.await("Connected to (\\S+)").group(1);
      String radio = unit.await("Listening on (\\S+)").group(1);
      try (Running beacon =
              new Running(
                  folder,
                  "beacon",
                  "--id",
                  "corner",
                  "--key",
                  "signing.pub",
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
  void theLauncherUsesVectorsAndWithoutThemTheCellsAreTheSame() throws Exception {
    List<String> dumps = new ArrayList<>();
    for (boolean vectors : List.of(true, false)) {
      List<String> command =
          new ArrayList<>(
              vectors
                  ? List.of(SharedData.root().resolve("fingerpost").toString())
                  : List.of(
                      Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                      "-jar",
                      SharedData.root()
                          .resolve("hil-tests/target/fingerpost-hil-tests.jar")
                          .toString()));
      command.addAll(
          List.of("bench town --destinations all --runs 1 --sample 5 --out t --json".split(" ")));
      ProcessBuilder bench = new ProcessBuilder(command).directory(folder.toFile());
      try (Running running = new Running(bench)) {
        assertThat(Integer.parseInt(running.await("\"vector_bits\":(\\d+)").group(1)) > 0)
            .isEqualTo(vectors);
      }
      dumps.add(Cli.run("dump", folder.resolve("t"), "--nodes", "30,100,142,200,330").out());
    }

    assertThat(dumps.get(0).lines().count()).isGreaterThan(50_000);
    assertThat(dumps.get(1).equals(dumps.get(0))).isTrue();
  }
}
