package org.fingerpost.protocol.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class ScratchFolderTest {
  @Test
  void twoThreadsMayCloseItAtOnce() throws IOException {
    for (int round = 0; round < 20; round++) {
      ScratchFolder folder = new ScratchFolder("test");
      for (int i = 0; i < 50; i++) {
        Files.createDirectories(folder.path().resolve(i + "/inner"));
      }
      CompletableFuture<Void> other = CompletableFuture.runAsync(folder::close);
      folder.close();

      assertThat(folder.path()).doesNotExist();
      other.join();
    }
  }
}
