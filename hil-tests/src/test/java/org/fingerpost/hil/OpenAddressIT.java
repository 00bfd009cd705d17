package org.fingerpost.hil;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OpenAddressIT {
  private static final String GET =
      "exec 3<>/dev/tcp/127.0.0.1/8093; printf 'GET /v1/status HTTP/1.1\\r"
          + "\\n"
          + "Host: 127.0.0.1\\r"
          + "\\n"
          + "%s\\r"
          + "\\n"
          + "' >&3; head -n 1 <&3";

  @Test
  void beyondLoopbackReadingNeedsTheToken(@TempDir Path folder)
      throws IOException, InterruptedException {
    try (Running central =
        Running.isolated(
            folder, "central", "grid:3x3", "--state", "state", "--http", "0.0.0.0:8093")) {
      String token = Http.of(central, folder.resolve("state")).token();
      try (Running without = central.beside(GET.formatted(""));
          Running with =
              central.beside(GET.formatted("Authorization: Bearer " + token + "\\r\\n"))) {
        assertThat(without.find("HTTP/1.1 (\\d+)")).isEqualTo("401");
        assertThat(with.find("HTTP/1.1 (\\d+)")).isEqualTo("200");
      }
    }
  }
}
