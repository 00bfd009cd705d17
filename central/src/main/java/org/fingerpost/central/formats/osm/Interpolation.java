package org.fingerpost.central.formats.osm;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fingerpost.central.addresses.Label;
import org.fingerpost.central.addresses.Site;
import org.fingerpost.protocol.geo.Polyline;

/** The houses that a line stands for between two numbered ones. */
final class Interpolation {
  private static final int MOST_HOUSES = 1000;
  private static final Pattern WHOLE = Pattern.compile("\\d{1,9}");
  private static final Pattern LETTERED = Pattern.compile("(\\d{1,9} ?)([a-zA-Z]?)");

  private Interpolation() {}

  /**
   * Without the two ends. Empty if the numbers do not fit the rule, or are too far apart.
   *
   * @param rule the value of {@code addr:interpolation}
   */
  static Optional<List<Site>> between(String rule, Label from, Label to, Polyline line) {
    Optional<List<String>> numbers =
        rule.equals("alphabetic")
            ? letters(from.number(), to.number())
            : numbers(rule, from.number(), to.number());
    return numbers.map(
        all ->
            IntStream.range(0, all.size())
                .mapToObj(
                    i ->
                        Site.at(
                            from.house(all.get(i)),
                            line.at(line.metres() * (i + 1) / (all.size() + 1))))
                .toList());
  }

  private static Optional<List<String>> numbers(String rule, String from, String to) {
    Matcher first = LETTERED.matcher(from);
    Matcher last = LETTERED.matcher(to);
    int step =
        switch (rule) {
          case "odd", "even" -> 2;
          case "all" -> 1;
          default -> WHOLE.matcher(rule).matches() ? Integer.parseInt(rule) : 0;
        };
    if (step == 0 || !first.matches() || !last.matches()) {
      return Optional.empty();
    }
    int start = Integer.parseInt(first.group(1).strip());
    int span = Integer.parseInt(last.group(1).strip()) - start;
    if (span % step != 0
        || Math.abs(span) / step > MOST_HOUSES
        || rule.equals(start % 2 == 0 ? "odd" : "even")) {
      return Optional.empty();
    }
    return Optional.of(
        IntStream.range(1, Math.abs(span) / step)
            .mapToObj(i -> Integer.toString(start + Integer.signum(span) * step * i))
            .toList());
  }

  /** A number without a letter comes before its "a". */
  private static Optional<List<String>> letters(String from, String to) {
    Matcher first = LETTERED.matcher(from);
    Matcher last = LETTERED.matcher(to);
    if (!first.matches()
        || !last.matches()
        || !first.group(1).strip().equals(last.group(1).strip())) {
      return Optional.empty();
    }
    int start = rank(first.group(2));
    int span = rank(last.group(2)) - start;
    String letters = first.group(2) + last.group(2);
    char a = letters.equals(letters.toLowerCase(Locale.ROOT)) ? 'a' : 'A';
    String stem = (start == 0 ? last : first).group(1);
    return Optional.of(
        IntStream.range(1, Math.abs(span))
            .mapToObj(i -> stem + (char) (a + start - 1 + Integer.signum(span) * i))
            .toList());
  }

  private static int rank(String letter) {
    return letter.isEmpty() ? 0 : Character.toLowerCase(letter.charAt(0)) - 'a' + 1;
  }
}
