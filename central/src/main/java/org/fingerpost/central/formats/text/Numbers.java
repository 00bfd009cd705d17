package org.fingerpost.central.formats.text;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads numbers with a decimal point or comma, and with or without marks between thousands. */
public final class Numbers {
  /** A number and what was written after it, in lower case. */
  public record Measure(double value, String unit) {}

  private static final Pattern PLAIN =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
  private static final Pattern EITHER_WAY = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern ONE_MARK = Pattern.compile("[-+]?\\d*[.,]\\d+([eE][-+]?\\d+)?");
  private static final Pattern GROUPED =
      Pattern.compile("[-+]?\\d{1,3}([., '’\u202f])\\d{3}(?:\\1\\d{3}){0,5}(?:(?!\\1)[.,]\\d+)?");
  private static final Pattern WITH_UNIT = Pattern.compile("(.*\\d)\\s*(\\p{L}[\\p{L}/]*)");

  /** What 1.234 and 1,234 mean in this file; null where nothing settles it. */
  private final @Nullable Boolean pointIsDecimal;

  private final @Nullable Boolean commaIsDecimal;

  private Numbers(@Nullable Boolean pointIsDecimal, @Nullable Boolean commaIsDecimal) {
    this.pointIsDecimal = pointIsDecimal;
    this.commaIsDecimal = commaIsDecimal;
  }

  /** Takes the user's word, else what the file's other numbers show. */
  static Numbers learn(Conventions.@Nullable Decimal stated, char separator, List<String> values) {
    if (stated != null) {
      return new Numbers(stated == Conventions.Decimal.POINT, stated == Conventions.Decimal.COMMA);
    }
    List<String> telling =
        values.stream()
            .map(String::strip)
            .filter(
                value -> ONE_MARK.matcher(value).matches() && !EITHER_WAY.matcher(value).matches())
            .toList();
    boolean points = telling.stream().anyMatch(value -> value.contains("."));
    boolean commas = telling.stream().anyMatch(value -> value.contains(","));
    if (commas) {
      return new Numbers(null, points ? null : true);
    }
    if (points) {
      return new Numbers(true, false);
    }
    return new Numbers(true, separator == ';' ? true : null);
  }

  double parse(String written) {
    String text = written.replace('−', '-');
    if (EITHER_WAY.matcher(text).matches()) {
      Boolean isDecimal = text.contains(",") ? commaIsDecimal : pointIsDecimal;
      if (isDecimal == null) {
        throw new IllegalArgumentException(
            "could be a fraction or thousands; say which with --decimal point or --decimal comma");
      }
      return Double.parseDouble(text.replaceAll("[.,]", isDecimal ? "." : ""));
    }
    if (PLAIN.matcher(text).matches() || ONE_MARK.matcher(text).matches()) {
      return Double.parseDouble(text.replace(',', '.'));
    }
    Matcher grouped = GROUPED.matcher(text);
    if (grouped.matches()) {
      return Double.parseDouble(text.replace(grouped.group(1), "").replace(',', '.'));
    }
    if (text.equalsIgnoreCase("inf") || text.equalsIgnoreCase("infinity")) {
      return Double.POSITIVE_INFINITY;
    }
    throw new IllegalArgumentException("is not a number");
  }

  Measure measure(String text) {
    Matcher parts = WITH_UNIT.matcher(text);
    return parts.matches()
        ? new Measure(parse(parts.group(1)), parts.group(2).toLowerCase(Locale.ROOT))
        : new Measure(parse(text), "");
  }
}
