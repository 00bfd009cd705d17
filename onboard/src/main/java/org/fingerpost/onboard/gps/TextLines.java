package org.fingerpost.onboard.gps;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/**
 * The lines of a stream that may never send a line end. One that is too long is cut into pieces.
 */
final class TextLines {
  /** gpsd's longest message has 10,240 bytes. */
  private static final int LONGEST = 16_384;

  private final InputStream in;
  private final StringBuilder line = new StringBuilder();

  TextLines(InputStream in) {
    this.in = new BufferedInputStream(in);
  }

  /** Null at the end of the stream. */
  @Nullable String next() throws IOException {
    line.setLength(0);
    for (int next = in.read(); next >= 0; next = in.read()) {
      if (next == '\n' || next == '\r' || line.length() == LONGEST) {
        return line.toString();
      }
      line.append((char) next);
    }
    return line.isEmpty() ? null : line.toString();
  }
}
