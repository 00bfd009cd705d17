package org.fingerpost.central.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fingerpost.central.Cli;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KeysCommandTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "mqtt, --beacons=b1, --revoke=b1",
    "mqtt, --beacons=b1, --beacons=b2",
    "cluster, --cluster=north, --cluster=south"
  })
  void anAuthorityThatIsInTheSafeIsNeverReplaced(String part, String first, String later)
      throws IOException {
    Cli.run("keys", "--out", folder, first, "--json").json();
    Path key = folder.resolve(part).resolve("authority.key");
    Path safe = Files.move(key, folder.resolve("safe"));

    assertThat(Cli.run("keys", "--out", folder, later).refusal())
        .contains(key + ": no such file", "bring it back");
    assertThat(key).doesNotExist();

    Files.move(safe, key);
    assertThat(Cli.run("keys", "--out", folder, later).exit()).isZero();
  }
}
