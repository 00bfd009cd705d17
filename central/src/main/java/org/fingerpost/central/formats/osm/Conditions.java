package org.fingerpost.central.formats.osm;

import static java.util.Objects.requireNonNullElse;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fingerpost.central.formats.text.Dates;
import org.fingerpost.central.network.Schedule;
import org.jspecify.annotations.Nullable;

/**
 * Conditional tags, such as {@code no @ (Mo-Fr 07:00-09:00,16:00-18:00)}. Weekdays and clock times
 * are understood. Public holidays count as ordinary days.
 */
final class Conditions {
  /** A value, and when it applies. */
  record Rule(String value, Schedule when) {}

  private static final Pattern RULE =
      Pattern.compile("\\G[;,\\s]*+([^@]++)@\\s*+(?:\\(([^)]*)\\)(?!\\s*(?i:and))|([^;]*))");
  private static final String PERIOD = "(\\d{1,2})(?::(\\d{2}))?\\s*-\\s*(\\d{1,2})(?::(\\d{2}))?";
  private static final Pattern DAYS_AND_PERIODS =
      Pattern.compile("\\G[;,\\s]*+(?<days>[A-Za-z][A-Za-z,\\s-]*+)?(?<periods>[\\d:,\\s-]*+)");
  private static final Pattern FOR_LORRIES =
      Pattern.compile("\\b(weight|length|height|width|axleload|maxweight\\w*)\\s*>");

  private Conditions() {}

  /**
   * The rules that can apply to a car, in order. Those not understood are reported and left out.
   */
  static List<Rule> parse(@Nullable String tag, Runnable notUnderstood) {
    List<Rule> rules = new ArrayList<>();
    if (tag == null) {
      return rules;
    }
    Matcher rule = RULE.matcher(tag);
    if (!tag.contains("@")) {
      notUnderstood.run();
    }
    while (rule.find()) {
      String condition = requireNonNullElse(rule.group(2), rule.group(3));
      if (!FOR_LORRIES.matcher(condition).find()) {
        schedule(condition)
            .ifPresentOrElse(
                when -> rules.add(new Rule(rule.group(1).strip(), when)), notUnderstood);
      }
    }
    return rules;
  }

  static Optional<Schedule> schedule(String condition) {
    String text =
        condition
            .replaceAll("(?<=[a-z]),\\s*PH|PH,\\s*", "")
            .replaceAll("(^|[;,])\\s*PH[^;]*", "")
            .replace("24/7", "00:00-24:00")
            .strip();
    Schedule schedule = Schedule.NEVER;
    Matcher part = DAYS_AND_PERIODS.matcher(text);
    int end = 0;
    try {
      while (part.find() && !part.group().matches("[;,\\s]*")) {
        String days = requireNonNullElse(part.group("days"), "daily").replaceAll("[,\\s]+$", "");
        Schedule named =
            periods(Dates.weekdays(days.replaceFirst(" off$", "")), part.group("periods"));
        schedule = days.endsWith(" off") ? schedule.without(named) : schedule.with(named);
        end = part.end();
      }
    } catch (IllegalArgumentException notWeekly) {
      return Optional.empty();
    }
    return end > 0 && text.substring(end).matches("[;,\\s]*")
        ? Optional.of(schedule)
        : Optional.empty();
  }

  private static Schedule periods(Set<DayOfWeek> days, String text) {
    Schedule schedule = Schedule.NEVER;
    for (String period :
        (text.isBlank() ? "0-24" : text.replaceAll("[,\\s]+$", "")).split(",", -1)) {
      Matcher ends = Pattern.compile(PERIOD).matcher(period.strip());
      if (!ends.matches()) {
        throw new IllegalArgumentException(period);
      }
      for (DayOfWeek day : days) {
        schedule = schedule.with(Schedule.of(day, minute(ends, 1), minute(ends, 3)));
      }
    }
    return schedule;
  }

  private static int minute(Matcher ends, int group) {
    return 60 * Integer.parseInt(ends.group(group))
        + Integer.parseInt(requireNonNullElse(ends.group(group + 1), "0"));
  }
}
