package org.fingerpost.protocol.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import org.slf4j.LoggerFactory;

/** A temporary folder that goes, with all that is in it, when it is closed. */
public final class ScratchFolder implements AutoCloseable {
  private final Path path;

  public ScratchFolder(String purpose) {
    try {
      path = Files.createTempDirectory("fingerpost-" + purpose);
    } catch (IOException e) {
      throw InputException.of(Path.of(System.getProperty("java.io.tmpdir")), e);
    }
  }

  public Path path() {
    return path;
  }

  /** A shutdown hook and the folder's owner may both call it. */
  @Override
  public synchronized void close() {
    if (Files.notExists(path)) {
      return;
    }
    try (Stream<Path> files = Files.walk(path)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    } catch (IOException | UncheckedIOException e) {
      LoggerFactory.getLogger(ScratchFolder.class)
          .warn("{} could not be removed: {}", path, e.toString());
    }
  }
}
