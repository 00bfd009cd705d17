package org.fingerpost.central.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.util.List;
import org.fingerpost.central.cells.Progress;
import org.fingerpost.central.formats.text.CsvOutput;

/** Travel times between places, as CSV: a line for each departure, origin and destination. */
public final class MatrixFile {
  private final CsvOutput csv;
  private final List<String> ids;

  /** Takes the id of each place's node. */
  public MatrixFile(OutputStream out, List<String> nodeIds) {
    csv =
        new CsvOutput(
            new OutputStreamWriter(out, UTF_8), "origin", "destination", "depart", "seconds");
    ids = nodeIds.stream().map(CsvOutput::guarded).toList();
  }

  /**
   * Writes one departure, and returns how many of its pairs have no route.
   *
   * @param seconds by origin and then destination; infinite where there is no route
   */
  public long write(String depart, float[][] seconds, Progress progress) throws IOException {
    long unreachable = 0;
    try (Progress.Task task = progress.start("Writing", ids.size())) {
      for (int origin = 0; origin < ids.size(); origin++) {
        for (int destination = 0; destination < ids.size(); destination++) {
          boolean hasRoute = Float.isFinite(seconds[origin][destination]);
          csv.guardedRow(
              ids.get(origin),
              ids.get(destination),
              depart,
              hasRoute ? tenths(seconds[origin][destination]) : "");
          unreachable += hasRoute ? 0 : 1;
        }
        task.step();
      }
    }
    csv.flush();
    return unreachable;
  }

  private static String tenths(float seconds) {
    long tenths = Math.round(10.0 * Math.max(0, seconds));
    return tenths / 10 + "." + tenths % 10;
  }
}
