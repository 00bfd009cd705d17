package org.fingerpost.central.formats.text;

import static java.util.Objects.requireNonNullElse;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the usual spellings of times, and refuses those that could mean two things. */
public final class Times {
  private static final String CLOCK =
      "(?<hour>\\d{1,2})(?:[:h.](?<minute>\\d{2})(?:[:.](?<second>\\d{2})(?<fraction>[.,]\\d{1,9})?)?)?\\s*(?:(?<half>[ap])\\.?m\\.?|uhr)?";
  private static final String OFFSET =
      "\\s*(?:(?<utc>z|utc|gmt)?\\s*(?<offset>[-+]\\d{2}(?::?\\d{2})?)?)(?:\\[[\\w/+-]+])?";
  private static final Pattern CLOCK_ONLY = Pattern.compile(CLOCK, Pattern.CASE_INSENSITIVE);
  private static final Pattern DATED =
      Pattern.compile(
          "(?<date>.{6,30}?)(?:t|_|,?\\s+(?:at\\s+)?)" + CLOCK + OFFSET, Pattern.CASE_INSENSITIVE);
  private static final Pattern COMPACT =
      Pattern.compile("(\\d{4})(\\d{2})(\\d{2})[T ]?(\\d{2})(\\d{2})(\\d{2})(Z|[-+]\\d+)?");
  private static final Pattern UNIX = Pattern.compile("\\d{10}(\\d{3}|\\.\\d+)?");
  private static final int LONGEST = 64;

  private final ZoneId zone;
  private final Dates dates;

  private Times(ZoneId zone, Dates dates) {
    this.zone = zone;
    this.dates = dates;
  }

  public static Times of(Conventions conventions) {
    return learn(conventions, List.of());
  }

  static Times learn(Conventions conventions, List<String> values) {
    return new Times(conventions.zone(), Dates.learn(conventions.dateOrder(), values));
  }

  /**
   * Reads a time.
   *
   * @throws IllegalArgumentException with words that follow the value in a message
   */
  public Moment parse(String written) {
    String text = written.replace('\u202f', ' ').strip();
    try {
      Matcher clock = CLOCK_ONLY.matcher(text);
      if (clock.matches() && isClock(clock, text)) {
        return new Moment.Clock(secondOfDay(clock));
      }
      if (UNIX.matcher(text).matches()) {
        return new Moment.Dated(
            Instant.ofEpochMilli(
                Math.round(
                    Double.parseDouble(text)
                        * (text.length() == 13 && !text.contains(".") ? 1 : 1000))));
      }
      Matcher compact = COMPACT.matcher(text);
      Matcher dated =
          DATED.matcher(compact.matches() ? compact.replaceFirst("$1-$2-$3T$4:$5:$6$7") : text);
      if (text.length() <= LONGEST && dated.matches() && isClock(dated, "")) {
        return new Moment.Dated(instant(dated));
      }
    } catch (DateTimeException e) {
      throw new IllegalArgumentException("is not a time that exists", e);
    }
    throw new IllegalArgumentException(
        "is not a time; write it like 08:30, 2027-03-04 08:30 or 2027-03-04T08:30:00+01:00");
  }

  /** A clock time is taken on the given day. */
  public Instant instant(Moment moment, LocalDate day) {
    return moment instanceof Moment.Clock clock
        ? inZone(day.atStartOfDay().plusSeconds(clock.secondOfDay()))
        : ((Moment.Dated) moment).instant();
  }

  /** A bare "8" is no clock time, and "8.30" is as likely a number of hours. */
  private static boolean isClock(Matcher parts, String alone) {
    return parts.group("half") != null
        || (parts.group("minute") != null && !alone.matches("\\d+\\.\\d+"));
  }

  private static int secondOfDay(Matcher parts) {
    int hour = Integer.parseInt(parts.group("hour"));
    int minute = Integer.parseInt(requireNonNullElse(parts.group("minute"), "0"));
    int second = Integer.parseInt(requireNonNullElse(parts.group("second"), "0"));
    String half = parts.group("half");
    if (half != null) {
      hour =
          ChronoField.CLOCK_HOUR_OF_AMPM.checkValidIntValue(hour) % 12
              + (half.equalsIgnoreCase("p") ? 12 : 0);
    }
    return hour == 24 && minute == 0 && second == 0
        ? 24 * 3600
        : LocalTime.of(hour, minute, second).toSecondOfDay();
  }

  private Instant instant(Matcher parts) {
    double fraction =
        Double.parseDouble(requireNonNullElse(parts.group("fraction"), "0").replace(',', '.'));
    LocalDateTime local =
        dates
            .parse(parts.group("date"))
            .atStartOfDay()
            .plusSeconds(secondOfDay(parts))
            .plusNanos(Math.round(fraction * 1e9));
    if (parts.group("offset") != null) {
      return local.toInstant(ZoneOffset.of(parts.group("offset")));
    }
    return parts.group("utc") != null ? local.toInstant(ZoneOffset.UTC) : inZone(local);
  }

  private Instant inZone(LocalDateTime local) {
    List<ZoneOffset> offsets = zone.getRules().getValidOffsets(local);
    if (offsets.isEmpty()) {
      throw new IllegalArgumentException(
          "does not exist in "
              + zone
              + ", where the clocks go forward then; give the offset, or check --zone");
    }
    if (offsets.size() > 1) {
      throw new IllegalArgumentException(
          "comes twice in %s, where the clocks go back then; give the offset: %s or %s"
              .formatted(zone, local.atOffset(offsets.get(0)), local.atOffset(offsets.get(1))));
    }
    return local.toInstant(offsets.get(0));
  }
}
