package org.fingerpost.hil;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.Stream;
import org.fingerpost.central.SharedData;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * SUMO listens on every address until it is connected to, so each run has a network namespace of
 * its own.
 */
class SumoIT {
  @TempDir Path scenario;
  @TempDir Path work;
  private Path configuration;

  /**
   * Streams of cars cross a grid on their own routes. The busiest road loses one of two lanes, and
   * the other is slowed.
   */
  @BeforeEach
  void generateAGrid() throws IOException, InterruptedException {
    SharedData.needProgram("sumo");
    assumeTrue(
        new ProcessBuilder(SharedData.needProgram("unshare").toString(), "-rn", "true")
                .start()
                .waitFor()
            == 0,
        "needs network namespaces");
    assertThat(
            new ProcessBuilder(
                    "netgenerate",
                    "-X",
                    "never",
                    "--grid",
                    "--grid.number",
                    "5",
                    "--grid.length",
                    "200",
                    "-L",
                    "2",
                    "--tls.guess",
                    "--no-turnarounds",
                    "-o",
                    "grid.net.xml")
                .directory(scenario.toFile())
                .start()
                .waitFor())
        .isZero();
    Files.writeString(
        scenario.resolve("grid.rou.xml"),
        """
        <routes>
          <vType id="bus" vClass="bus"/>
          <route id="east" edges="A2B2 B2C2 C2D2 D2E2"/>
          <route id="west" edges="E3D3 D3C3 C3B3 B3A3"/>
          <route id="north" edges="C0C1 C1C2 C2C3 C3C4"/>
          <route id="corner" edges="B0B1 B1B2 B2C2 C2D2 D2D3 D3D4"/>
          <flow id="east" route="east" end="1200" probability="0.22" departLane="best"/>
          <flow id="west" route="west" end="1200" probability="0.1" departLane="best"/>
          <flow id="north" route="north" end="1200" probability="0.1" departLane="best"/>
          <flow id="corner" route="corner" end="1200" probability="0.1" departLane="best"/>
          <flow id="bus" type="bus" route="east" end="1200" period="300"/>
        </routes>
        """);
    Files.writeString(
        scenario.resolve("works.add.xml"),
        """
        <additional>
          <rerouter id="works" edges="C2D2">
            <interval begin="200" end="1400"><closingLaneReroute id="C2D2_0" allow="authority"/></interval>
          </rerouter>
          <variableSpeedSign id="slow" lanes="C2D2_1"><step time="200" speed="4"/><step time="1400"/></variableSpeedSign>
          <edgeData id="flows" file="flows.xml"/>
        </additional>
        """);
    configuration =
        Files.writeString(
            scenario.resolve("grid.sumocfg"),
            """
            <configuration>
              <net-file value="grid.net.xml"/>
              <route-files value="grid.rou.xml"/>
              <additional-files value="works.add.xml"/>
              <summary-output value="summary.xml"/>
              <log value="log.txt"/>
            </configuration>
            """);
  }

  @Test
  void guidanceShortensTripsAroundALaneClosureAndLeavesTheFolderAlone()
      throws IOException, InterruptedException {
    try (Running run = sumo("--share", 1, "--compare", "--json")) {
      assertThat(run.exit()).as(run.log()).isZero();
      JsonNode result = new ObjectMapper().readTree(run.log().substring(run.log().indexOf('{')));

      assertThat(result.get("mean_seconds").asDouble())
          .isLessThan(0.9 * result.get("unguided_mean_seconds").asDouble());
      assertThat(result.get("finished")).isEqualTo(result.get("vehicles"));
      assertThat(result.get("guided").asInt())
          .as("all but the buses")
          .isEqualTo(result.get("vehicles").asInt() - 4);
      assertThat(result.get("wrong_ends").asInt()).isZero();
    }
    assertThat(scenario.toFile().list())
        .containsExactlyInAnyOrder("grid.net.xml", "grid.rou.xml", "works.add.xml", "grid.sumocfg");
    assertThat(work.resolve("fingerpost-sumo.html")).content().contains("<svg", "Unguided");
  }

  @Test
  void aMissingSumoIsNamed() throws IOException, InterruptedException {
    try (Running run = sumo("--share", 0, "--sumo", "no-such-sumo")) {
      assertThat(run.exit()).isEqualTo(1);
      assertThat(run.log()).contains("cannot start \"no-such-sumo\"; install SUMO").hasLineCount(1);
    }
  }

  @Test
  void sumosOwnErrorIsPassedOn() throws IOException, InterruptedException {
    Files.writeString(
        scenario.resolve("grid.rou.xml"), "<routes><route id='r' edges='A2B2 nowhere'/></routes>");
    try (Running run = sumo("--share", 0)) {
      assertThat(run.exit()).isEqualTo(1);
      assertThat(run.log()).contains("SUMO ended early", "nowhere").hasLineCount(1);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void whicheverOfTheTwoIsEndedTheOtherEnds(boolean isSumo)
      throws IOException, InterruptedException {
    Path routes = scenario.resolve("grid.rou.xml");
    Files.writeString(routes, Files.readString(routes).replace("1200", "1000000"));
    try (Running run = sumo("--share", 0)) {
      run.await("Simulated up to minute");
      ProcessHandle sumo = run.children().findFirst().orElseThrow();
      if (isSumo) {
        sumo.destroyForcibly();
        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.log())
            .contains("SUMO ended early, with exit code 137")
            .doesNotContain("Exception");
      } else {
        run.stop();
      }
      assertThat(sumo.onExit()).succeedsWithin(Duration.ofSeconds(30));
    }
  }

  private Running sumo(Object... options) throws IOException {
    ProcessBuilder command =
        Running.launcher(
            work, Stream.concat(Stream.of("sumo", configuration), Stream.of(options)).toArray());
    return new Running(
        command.command(
            Stream.concat(
                    Stream.of(
                        "unshare",
                        "-rn",
                        "sh",
                        "-c",
                        "PATH=$PATH:/usr/sbin ip link set lo up; exec \"$@\"",
                        "sh"),
                    command.command().stream())
                .toList()));
  }
}
