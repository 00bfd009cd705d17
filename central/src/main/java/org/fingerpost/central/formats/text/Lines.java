package org.fingerpost.central.formats.text;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.function.UnaryOperator;
import org.fingerpost.protocol.io.InputException;
import org.jspecify.annotations.Nullable;

/** Reads text by the line, whatever ends them, and refuses a line without end. */
final class Lines implements Closeable {
  static final int LONGEST = 1_000_000;

  private final Input input;
  private final Reader in;
  private final char[] buffer = new char[1 << 14];
  private int at;
  private int end;
  private boolean afterReturn;
  private long number;

  Lines(Input input, Charset charset) throws IOException {
    this.input = input;
    in = new InputStreamReader(input.bytes(), charset);
  }

  /** Null at the end. */
  @Nullable String next() throws IOException {
    StringBuilder line = new StringBuilder();
    while (at < end || refill()) {
      char c = buffer[at++];
      boolean secondHalf = afterReturn && c == '\n';
      afterReturn = c == '\r';
      if (secondHalf || c == '\uFEFF' || c == '\u001a') {
        continue;
      }
      if (c == '\r' || c == '\n') {
        number++;
        return line.toString();
      }
      if (line.length() == LONGEST) {
        throw InputException.at(
            input, number + 1, "the line is longer than the limit of 1,000,000 characters");
      }
      line.append(c);
    }
    return line.isEmpty() ? null : line.toString();
  }

  /** The remaining lines as a stream of characters, each changed by the filter. */
  Reader through(UnaryOperator<String> filter) {
    return new Reader() {
      private String line = "";
      private int done;

      @Override
      public int read(char[] target, int offset, int length) throws IOException {
        if (done == line.length()) {
          String next = next();
          if (next == null) {
            return -1;
          }
          line = filter.apply(next) + "\n";
          done = 0;
        }
        int count = Math.min(length, line.length() - done);
        line.getChars(done, done + count, target, offset);
        done += count;
        return count;
      }

      @Override
      public void close() throws IOException {
        in.close();
      }
    };
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private boolean refill() throws IOException {
    at = 0;
    end = Math.max(0, in.read(buffer));
    return end > 0;
  }
}
