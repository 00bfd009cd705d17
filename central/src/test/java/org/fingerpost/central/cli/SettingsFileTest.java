package org.fingerpost.central.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.fingerpost.central.Cli;
import org.fingerpost.central.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsFileTest {
  @TempDir Path folder;

  private Cli check(String settings, Object... options) throws IOException {
    Path file = Files.writeString(folder.resolve("central.toml"), settings);
    return Cli.run(
        Stream.concat(Stream.of("central", "--config", file, "--check"), Stream.of(options))
            .toArray());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "destinatons = 5|\"destinatons\" is not a setting; did you mean destinations?",
        "fade_minutes = 5|\"fade_minutes\" is not a setting; did you mean fade?",
        "rows = 0|rows must be from 1 to 240",
        "rows = \"many\"|rows cannot be \"many\"",
        "zone = \"Mars\"|zone cannot be \"Mars\"",
        "broker = \"localhost\"|broker \"localhost\" must be written tcp://HOST:PORT",
        "zone = Europe/Berlin|not valid TOML"
      })
  void aWrongSettingIsNamedWithItsLine(String line, String message) throws IOException {
    assertThat(check("network = \"grid:3x3\"\n" + line).refusal())
        .contains("central.toml:2: " + message);
  }

  @Test
  void pathsStartFromTheFilesFolderAndTheCommandLineWins() throws IOException {
    Files.writeString(folder.resolve("times.csv"), "link_id,time,travel_time\n1,08:00,30\n");

    assertThat(check("network = \"grid:3x3\"\ntimes = \"times.csv\"\nrows = 0", "--rows", 5).out())
        .contains("in order");
    assertThat(check("network = \"missing.pbf\"").refusal())
        .contains(folder.resolve("missing.pbf") + ": no such file");
  }

  @Test
  void theExampleIsValidWithItsDefaultsSwitchedOnAndIsTheOneInTheManual() throws IOException {
    String example = Cli.run("central", "--example-config").out();

    assertThat(check(example.replaceAll("#(\\w+ = (\\d+|false))", "$1")).exit()).isZero();
    assertThat(SharedData.root().resolve("docs/central.toml")).hasContent(example);
  }
}
