package org.fingerpost.protocol.io;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.fingerpost.protocol.Stable;

/** Something the user gave us is wrong. The message says where and why, and is shown as it is. */
@Stable
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public InputException(String message) {
    super(message);
  }

  /** A fault in a whole file, or in an input that has no lines. */
  public static InputException in(Object source, String problem) {
    return new InputException(source + ": " + problem);
  }

  public static InputException at(Object source, long line, String problem) {
    return new InputException(source + ":" + line + ": " + problem);
  }

  /** Says in plain words why a file could not be read or written. */
  public static InputException of(Path file, IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return in(file, "no such file or folder");
    }
    if (cause instanceof AccessDeniedException) {
      return in(file, "permission denied");
    }
    if (cause instanceof EOFException) {
      return in(file, "the file is cut off");
    }
    if (Files.isDirectory(file)) {
      return in(file, "this is a folder, not a file");
    }
    String reason =
        cause instanceof FileSystemException system ? system.getReason() : cause.getMessage();
    return in(file, reason == null ? "cannot be read or written" : reason);
  }
}
