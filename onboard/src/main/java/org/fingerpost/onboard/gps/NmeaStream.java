package org.fingerpost.onboard.gps;

import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.time.Instant;
import java.util.function.Consumer;
import org.fingerpost.onboard.Fix;

/** Reads fixes from a pipe or a device as they come, or from a log at the pace it was recorded. */
public final class NmeaStream {
  private static final int LONGEST_LINE = 1024;
  private static final Duration LONGEST_PAUSE = Duration.ofSeconds(10);

  private NmeaStream() {}

  /** Returns at the end of the input. */
  public static void read(InputStream in, boolean paced, Consumer<Fix> fixes)
      throws IOException, InterruptedException {
    Nmea nmea = new Nmea();
    Instant last = null;
    StringBuilder line = new StringBuilder();
    for (int next = in.read(); next >= 0; next = in.read()) {
      if (next != '\n' && next != '\r' && line.length() < LONGEST_LINE) {
        line.append((char) next);
        continue;
      }
      Fix fix = nmea.read(line.toString()).orElse(null);
      line.setLength(0);
      if (fix != null) {
        if (paced && last != null) {
          Thread.sleep(
              Math.max(
                  0,
                  Math.min(
                      LONGEST_PAUSE.toMillis(), Duration.between(last, fix.time()).toMillis())));
        }
        last = fix.time();
        fixes.accept(fix);
      }
    }
  }
}
