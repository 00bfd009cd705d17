package org.fingerpost.protocol.atlas;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.fingerpost.protocol.TestKeys;
import org.fingerpost.protocol.frame.EditionId;
import org.fingerpost.protocol.io.InputException;
import org.fingerpost.protocol.signing.Verifier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtlasFileTest {
  private static final EditionId EDITION = new EditionId(77, 3);

  private final TestKeys root = new TestKeys();
  private final TestKeys signing = new TestKeys();

  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void write() {
    file = folder.resolve("city.atlas");
    AtlasFile.write(
        file,
        99,
        EDITION,
        Map.of("first", "one".getBytes(UTF_8), "of a later release", "another".getBytes(UTF_8)),
        signing::sign,
        List.of(root.endorse(signing, 1)));
  }

  @Test
  void aReaderTakesTheSectionsThatItKnows() {
    try (AtlasFile atlas = open(root)) {
      assertThat(atlas.edition()).isEqualTo(EDITION);
      assertThat(atlas.section("first").read(1, 2).array()).asString(UTF_8).isEqualTo("ne");
      assertThatThrownBy(() -> atlas.section("roads"))
          .hasMessageContaining("lacks its section \"roads\"");
    }
  }

  @Test
  void noCutAndNoChangedByteGoesUnnoticed() throws IOException {
    byte[] whole = Files.readAllBytes(file);
    int header = "fingerpost atlas 1\n".length();
    for (int at = 0; at < whole.length; at++) {
      Files.write(file, Arrays.copyOf(whole, at));
      assertRefused(at < header ? "not a Fingerpost atlas file" : "cut off");

      byte[] altered = whole.clone();
      altered[at] ^= 2;
      Files.write(file, altered);
      assertRefused(
          at >= whole.length - "another".length()
              ? "in its section \"of a later release\""
              : "atlas");
    }
    Files.write(file, Arrays.copyOf(whole, whole.length + 1));
    assertRefused("goes on after its last section");
  }

  @Test
  void anotherCitysIsRefused() {
    assertThatThrownBy(() -> open(new TestKeys()))
        .hasMessageContaining("not signed with the given key");
  }

  private AtlasFile open(TestKeys trusted) {
    return AtlasFile.open(file, Verifier.of(trusted.pair().getPublic()));
  }

  private void assertRefused(String cause) {
    assertThatThrownBy(() -> open(root))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(file.toString())
        .hasMessageContaining(cause);
  }
}
