package org.fingerpost.protocol.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.KeyPair;
import java.util.Arrays;
import java.util.List;
import org.fingerpost.protocol.TestKeys;
import org.fingerpost.protocol.signing.KeyFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FilesTest {
  private static final StoredFormat FORMAT = new StoredFormat("tables", 1);

  @TempDir Path folder;

  @Test
  void aFailedWriteLeavesTheOldFileAndNothingElse() throws IOException {
    Path file = Files.writeString(folder.resolve("a"), "old");

    assertThatThrownBy(
            () ->
                AtomicFile.write(
                    file,
                    out -> {
                      out.write(new byte[100_000]);
                      throw new IOException("No space left on device");
                    }))
        .hasMessage(file + ": No space left on device");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("a");
  }

  @Test
  void aStoredFileCutAnywhereIsRefused() throws IOException {
    Path file = folder.resolve("a");
    FORMAT.write(file, new byte[] {1, 2, 3});
    byte[] whole = Files.readAllBytes(file);

    assertThat(FORMAT.read(file)).containsExactly(1, 2, 3);
    for (int length = 0; length < whole.length; length++) {
      Files.write(file, Arrays.copyOf(whole, length));
      assertThatThrownBy(() -> FORMAT.read(file))
          .isInstanceOf(InputException.class)
          .hasMessageStartingWith(file.toString());
    }
  }

  @Test
  void aNewerVersionIsRefusedByName() {
    new StoredFormat("tables", 2).write(folder.resolve("a"), new byte[0]);

    assertThatThrownBy(() -> FORMAT.read(folder.resolve("a")))
        .hasMessageContaining("tables format version 2 is newer");
  }

  @Test
  void keysComeBackAndThePrivateOneIsForItsOwnerAlone() throws IOException {
    KeyPair pair = new TestKeys().pair();
    KeyFiles.write(folder.resolve("key"), pair.getPrivate(), List.of());
    KeyFiles.write(folder.resolve("pub"), pair.getPublic());

    assertThat(KeyFiles.readPrivate(folder.resolve("key"))).isEqualTo(pair.getPrivate());
    assertThat(KeyFiles.readPublic(folder.resolve("pub"))).isEqualTo(pair.getPublic());
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(folder.resolve("key"))))
        .isEqualTo("rw-------");
    assertThatThrownBy(() -> KeyFiles.readPublic(folder.resolve("key")))
        .hasMessageContaining("holds no whole PUBLIC KEY");
  }

  @Test
  void textFromOutsideCannotSteerATerminal() {
    assertThat(PlainText.line("Haupt\033[2J\nstraße")).isEqualTo("Haupt [2J straße");
  }
}
