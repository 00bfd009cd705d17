package org.fingerpost.central.formats.text;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.Flushable;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.fingerpost.protocol.io.PlainText;

/**
 * Writes CSV in which text stays text: a spreadsheet runs none of it, and a terminal obeys none.
 */
public final class CsvOutput implements Flushable {
  private static final String FORMULA_STARTS = "=+-@";
  private static final Pattern NUMBER = Pattern.compile("[-+]?\\d+(\\.\\d+)?");

  private final CsvWriter csv;

  public CsvOutput(Writer out, String... header) {
    csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
    csv.writeRecord(header);
  }

  public void row(String... values) {
    csv.writeRecord(Arrays.stream(values).map(CsvOutput::guarded).toList());
  }

  /** For values that have been through {@link #guarded}, where the same ones come very often. */
  public void guardedRow(String... values) {
    csv.writeRecord(values);
  }

  /** Puts an apostrophe before what a spreadsheet would take for a formula. */
  public static String guarded(String value) {
    String text = PlainText.line(value);
    return looksLikeFormula(text.stripLeading(), 0) && !NUMBER.matcher(text).matches()
        ? "'" + text
        : text;
  }

  /** So that what we write reads back the same. */
  static String unguarded(String text) {
    return text.startsWith("'") && looksLikeFormula(text, 1) ? text.substring(1) : text;
  }

  @Override
  public void flush() throws IOException {
    csv.flush();
  }

  private static boolean looksLikeFormula(String text, int from) {
    return text.length() > from && FORMULA_STARTS.indexOf(text.charAt(from)) >= 0;
  }
}
