package org.fingerpost.central.formats.tntp;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fingerpost.central.formats.text.Field;

/**
 * Makes TNTP lines into those of an ordinary table. It takes out the metadata, the comments, the
 * tilde before the header and the semicolon after a row, and keeps empty fields in their places.
 */
final class TntpLines implements UnaryOperator<String> {
  private static final Pattern METADATA =
      Pattern.compile("(?s)[\\s\"]*<([^>]{1,40})>[\\s,;\"]*(-?\\d{1,9})?.*");
  private static final Pattern BEGINNING = Pattern.compile("^(?:\"?~\"?|\"\")?[\\s,;]*");
  private static final Pattern SPACES = Pattern.compile(" +");

  /** The patterns for a header take the square of a comment's length. */
  private static final int LONGEST_HEADER = 500;

  private final Map<String, Integer> metadata = new HashMap<>();
  private final Predicate<String> isHeader;

  /** The predicate sees a comment without letter case, spaces or punctuation. */
  TntpLines(Predicate<String> isHeader) {
    this.isHeader = isHeader;
  }

  /** A number from the metadata that has been read so far. */
  int metadata(String name, int absent) {
    return metadata.getOrDefault(Field.plain(name), absent);
  }

  @Override
  public String apply(String line) {
    Matcher entry = METADATA.matcher(line);
    if (entry.matches()) {
      if (entry.group(2) != null && metadata.size() < 100) {
        metadata.put(Field.plain(entry.group(1)), Integer.valueOf(entry.group(2)));
      }
      return "";
    }
    String text = line.strip();
    if ((text.startsWith("~") || text.startsWith("\"~"))
        && !isHeader.test(
            Field.plain(text.substring(0, Math.min(text.length(), LONGEST_HEADER))))) {
      return "";
    }
    text = BEGINNING.matcher(text).replaceFirst("");
    text = (text.endsWith(";") ? text.substring(0, text.length() - 1) : text).stripTrailing();
    boolean separated =
        text.indexOf('\t') >= 0
            || text.indexOf(';') >= 0
            || (text.indexOf(',') >= 0 && text.indexOf(',') < (text + " ").indexOf(' '))
            || text.chars().filter(c -> c == ',').count()
                > text.chars().filter(c -> c == ' ').count();
    return separated ? text : SPACES.matcher(text).replaceAll("\t");
  }
}
