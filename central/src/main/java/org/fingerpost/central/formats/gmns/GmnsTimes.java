package org.fingerpost.central.formats.gmns;

import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fingerpost.central.formats.text.Field;
import org.fingerpost.central.formats.text.Header;
import org.fingerpost.central.formats.text.Moment;
import org.fingerpost.central.formats.text.Row;
import org.fingerpost.central.formats.text.Table;
import org.fingerpost.central.network.Schedule;

/** The times of day that a GMNS row is for: a {@code time_day} pattern, or a named set. */
final class GmnsTimes {
  private static final Field PATTERN = Field.named("time_day");
  private static final Field SET = Field.named("timeday_id");
  private static final Field START = Field.named("start_time");
  private static final Field END = Field.named("end_time");

  /** Sunday to Saturday and holidays, then the hours. */
  private static final Pattern TIME_DAY =
      Pattern.compile("([01]{7})[01]?_(\\d\\d):?(\\d\\d)_(\\d\\d):?(\\d\\d)");

  private final Map<String, Schedule> sets = new HashMap<>();
  private final Map<String, Schedule> patterns = new HashMap<>();

  GmnsTimes(GmnsFolder folder) {
    List<Field> days =
        Arrays.stream(DayOfWeek.values())
            .map(day -> Field.named(day.name().toLowerCase(Locale.ROOT)))
            .toList();
    folder.read(
        "time_set_definitions",
        Table.with(SET, START, END),
        row ->
            sets.put(
                row.required(SET),
                schedule(
                    day -> row.parsed(days.get(day.getValue() - 1), GmnsTimes::isTrue),
                    minute(row, START),
                    minute(row, END))));
  }

  static boolean names(Header header) {
    return header.has(PATTERN) || header.has(SET);
  }

  Schedule of(Row row) {
    if (row.has(SET)) {
      return Optional.ofNullable(sets.get(row.text(SET)))
          .orElseThrow(() -> row.error(SET, "is not in time_set_definitions.csv"));
    }
    return row.parsed(PATTERN, text -> patterns.computeIfAbsent(text, GmnsTimes::parse));
  }

  static boolean isTrue(String text) {
    if (!text.matches("(?i)[01]([.,]0)?|true|false|yes|no|[tfyn]")) {
      throw new IllegalArgumentException("is neither true nor false");
    }
    return text.matches("(?i)[1ty].*");
  }

  private static Schedule parse(String text) {
    Matcher parts = TIME_DAY.matcher(text);
    if (!parts.matches()) {
      throw new IllegalArgumentException("is not like 01111100_0700_0900");
    }
    IntUnaryOperator minute =
        group ->
            60 * Integer.parseInt(parts.group(group)) + Integer.parseInt(parts.group(group + 1));
    return schedule(
        day -> parts.group(1).charAt(day.getValue() % 7) == '1',
        minute.applyAsInt(2),
        minute.applyAsInt(4));
  }

  private static Schedule schedule(Predicate<DayOfWeek> days, int fromMinute, int untilMinute) {
    return Arrays.stream(DayOfWeek.values())
        .filter(days)
        .map(day -> Schedule.of(day, fromMinute, untilMinute))
        .reduce(Schedule.NEVER, Schedule::with);
  }

  private static int minute(Row row, Field field) {
    if (row.moment(field) instanceof Moment.Clock clock) {
      return clock.secondOfDay() / 60;
    }
    throw row.error(field, "must be a clock time");
  }
}
