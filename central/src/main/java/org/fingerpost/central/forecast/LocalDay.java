package org.fingerpost.central.forecast;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.zone.ZoneOffsetTransition;
import java.util.List;

/**
 * One day of the city's calendar, measured against a horizon.
 *
 * @param midnight seconds from the horizon's start to the day's
 * @param clockChange the second of the day from which the clocks have changed; past its end if not
 * @param clockGain how far they went forward, in seconds
 */
record LocalDay(DayOfWeek weekday, double midnight, int clockChange, int clockGain) {
  /** From the day before the horizon starts to the day after it ends. */
  static List<LocalDay> around(Horizon horizon) {
    LocalDate first = LocalDate.ofInstant(horizon.start(), horizon.zone()).minusDays(1);
    LocalDate last = LocalDate.ofInstant(horizon.at(horizon.seconds()), horizon.zone()).plusDays(1);
    return first.datesUntil(last.plusDays(1)).map(date -> of(date, horizon)).toList();
  }

  private static LocalDay of(LocalDate date, Horizon horizon) {
    ZoneOffsetTransition change =
        horizon
            .zone()
            .getRules()
            .nextTransition(
                date.minusDays(1).atTime(LocalTime.NOON).atZone(horizon.zone()).toInstant());
    if (change == null || !change.getDateTimeAfter().toLocalDate().equals(date)) {
      return new LocalDay(
          date.getDayOfWeek(),
          horizon.secondsTo(date.atStartOfDay(horizon.zone()).toInstant()),
          Integer.MAX_VALUE,
          0);
    }
    // A clock time that comes twice means the first; one that is skipped means the moment after.
    LocalDateTime from = change.isGap() ? change.getDateTimeAfter() : change.getDateTimeBefore();
    return new LocalDay(
        date.getDayOfWeek(),
        horizon.secondsTo(date.atStartOfDay().toInstant(change.getOffsetBefore())),
        from.toLocalTime().toSecondOfDay(),
        (int) change.getDuration().toSeconds());
  }

  /** Seconds from the horizon's start to a clock time of this day. */
  double secondsAt(int secondOfDay) {
    return midnight
        + (secondOfDay >= clockChange
            ? secondOfDay - clockGain
            : Math.min(secondOfDay, clockChange - Math.max(0, clockGain)));
  }
}
