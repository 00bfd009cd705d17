package org.fingerpost.hil;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fingerpost.central.SharedData;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The release archive, away from the checkout and from Maven. */
class ArchiveIT {
  private static final String VERSION = System.getProperty("fingerpost.version");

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
