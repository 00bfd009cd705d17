package org.fingerpost.hil.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.fingerpost.central.SharedData;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TargetsTest {
  static List<Path> inputs() throws IOException {
    try (Stream<Path> files =
        Files.walk(SharedData.root().resolve("hil-tests/src/test/resources/fuzz"))) {
      return files.filter(Files::isRegularFile).sorted().toList();
    }
  }

  /**
   * The seeds are sound, so that fuzzing starts deep in each parser. What it found is named "bad".
   */
  @ParameterizedTest
  @MethodSource("inputs")
  void seedsAreAcceptedAndFindingsAreRefusedInGoodOrder(Path file) throws IOException {
    assertThat(Targets.accepts(file.getParent().getFileName().toString(), Files.readAllBytes(file)))
        .isEqualTo(!file.getFileName().toString().startsWith("bad"));
  }
}
