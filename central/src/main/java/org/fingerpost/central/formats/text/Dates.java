package org.fingerpost.central.formats.text;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the usual spellings of a date, and the names of weekdays. */
public final class Dates {
  private static final Pattern YEAR_FIRST =
      Pattern.compile("(\\d{4})[-/.](\\d{1,2})[-/.](\\d{1,2})");
  private static final Pattern YEAR_LAST =
      Pattern.compile("(\\d{1,2})([-/.])\\s?(\\d{1,2})\\2\\s?(\\d{4}|\\d{2})(?!\\d)");
  private static final Pattern DAY_THEN_NAME =
      Pattern.compile("(\\d{1,2})(?:st|nd|rd|th|\\.)?[- ]?([a-z]{3,9})[-., ]*(\\d{4}|\\d{2})");
  private static final Pattern NAME_THEN_DAY =
      Pattern.compile("([a-z]{3,9})[-. ]+(\\d{1,2})(?:st|nd|rd|th)?[-, ]+(\\d{4})");
  private static final Pattern WEEKDAY_FIRST =
      Pattern.compile("^(mon|tue|wed|thu|fri|sat|sun)[a-z]*,?\\s+");

  private final Conventions.@Nullable DateOrder order;

  private Dates(Conventions.@Nullable DateOrder order) {
    this.order = order;
  }

  /** Takes the user's word, else what the file's dates after the 12th show. */
  static Dates learn(Conventions.@Nullable DateOrder stated, List<String> values) {
    Set<Conventions.DateOrder> shown = EnumSet.noneOf(Conventions.DateOrder.class);
    for (String value : values) {
      Matcher date = YEAR_LAST.matcher(value.strip());
      if (date.lookingAt()) {
        shownBy(date).ifPresent(shown::add);
      }
    }
    return new Dates(stated == null && shown.size() == 1 ? shown.iterator().next() : stated);
  }

  /** Reads a day, a range or a list, such as "Mo-Fr", "sat, sun" or "weekdays". */
  public static Set<DayOfWeek> weekdays(String text) {
    Set<DayOfWeek> days = EnumSet.noneOf(DayOfWeek.class);
    String ranges =
        text.toLowerCase(Locale.ROOT)
            .replaceAll("(week|work)days?", "mo-fr")
            .replaceAll("weekends?", "sa-su")
            .replaceAll("daily|all|every ?day", "mo-su")
            .replaceAll("\\s*[-–]\\s*", "-");
    for (String range : ranges.strip().split("[,;+\\s]+", -1)) {
      int dash = range.indexOf('-');
      DayOfWeek day = weekday(dash < 0 ? range : range.substring(0, dash));
      for (DayOfWeek last = weekday(range.substring(dash + 1)); day != last; day = day.plus(1)) {
        days.add(day);
      }
      days.add(day);
    }
    return days;
  }

  private static DayOfWeek weekday(String name) {
    return named(DayOfWeek.values(), name, 2)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "is not a weekday; write it like Mon, Mon-Fri or weekend"));
  }

  LocalDate parse(String written) {
    String text = WEEKDAY_FIRST.matcher(written.toLowerCase(Locale.ROOT).strip()).replaceFirst("");
    Matcher parts = YEAR_FIRST.matcher(text);
    if (parts.matches()) {
      return date(parts.group(1), Integer.parseInt(parts.group(2)), parts.group(3));
    }
    if (parts.usePattern(DAY_THEN_NAME).matches()) {
      return date(parts.group(3), month(parts.group(2)), parts.group(1));
    }
    if (parts.usePattern(NAME_THEN_DAY).matches()) {
      return date(parts.group(3), month(parts.group(1)), parts.group(2));
    }
    if (!parts.usePattern(YEAR_LAST).matches()) {
      throw new IllegalArgumentException("has no date that can be read; write it like 2027-03-04");
    }
    boolean dayFirst = orderOf(parts) == Conventions.DateOrder.DMY;
    return date(
        parts.group(4),
        Integer.parseInt(parts.group(dayFirst ? 3 : 1)),
        parts.group(dayFirst ? 1 : 3));
  }

  private Conventions.DateOrder orderOf(Matcher date) {
    if (order != null) {
      return order;
    }
    if (Integer.parseInt(date.group(1)) == Integer.parseInt(date.group(3))) {
      return Conventions.DateOrder.DMY;
    }
    return shownBy(date)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "could have the day or the month first; say which with --date-order dmy or"
                        + " --date-order mdy"));
  }

  /** Dots are only ever written with the day first. */
  private static Optional<Conventions.DateOrder> shownBy(Matcher date) {
    if (date.group(2).equals(".") || Integer.parseInt(date.group(1)) > 12) {
      return Optional.of(Conventions.DateOrder.DMY);
    }
    return Integer.parseInt(date.group(3)) > 12
        ? Optional.of(Conventions.DateOrder.MDY)
        : Optional.empty();
  }

  private static int month(String name) {
    return named(Month.values(), name, 3)
        .orElseThrow(() -> new IllegalArgumentException("names no month"))
        .getValue();
  }

  private static <E extends Enum<E>> Optional<E> named(E[] values, String beginning, int shortest) {
    return Arrays.stream(values)
        .filter(
            value ->
                beginning.length() >= shortest
                    && value.name().startsWith(beginning.toUpperCase(Locale.ROOT)))
        .findFirst();
  }

  private static LocalDate date(String year, int month, String day) {
    return LocalDate.of(
        Integer.parseInt(year) + (year.length() == 2 ? 2000 : 0), month, Integer.parseInt(day));
  }
}
