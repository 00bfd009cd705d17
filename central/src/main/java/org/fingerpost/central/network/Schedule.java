package org.fingerpost.central.network;

import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.util.BitSet;

/** A set of minutes of the week, in local time. Immutable. */
public final class Schedule {
  public static final int MINUTES_A_DAY = 24 * 60;
  private static final int MINUTES_A_WEEK = 7 * MINUTES_A_DAY;

  public static final Schedule NEVER = new Schedule(new BitSet());
  public static final Schedule ALWAYS = NEVER.opposite();

  private final BitSet minutes;

  private Schedule(BitSet minutes) {
    this.minutes = minutes;
  }

  /** A period that begins on a day. One that ends no later than it begins runs past midnight. */
  public static Schedule of(DayOfWeek day, int fromMinute, int untilMinute) {
    BitSet minutes = new BitSet();
    int end = untilMinute > fromMinute ? untilMinute : untilMinute + MINUTES_A_DAY;
    for (int minute = fromMinute; minute < end; minute++) {
      minutes.set(((day.getValue() - 1) * MINUTES_A_DAY + minute) % MINUTES_A_WEEK);
    }
    return new Schedule(minutes);
  }

  public Schedule with(Schedule other) {
    if (isAlways() || other.isNever()) {
      return this;
    }
    if (isNever()) {
      return other;
    }
    BitSet both = (BitSet) minutes.clone();
    both.or(other.minutes);
    return new Schedule(both);
  }

  public Schedule without(Schedule other) {
    return opposite().with(other).opposite();
  }

  public Schedule opposite() {
    BitSet others = (BitSet) minutes.clone();
    others.flip(0, MINUTES_A_WEEK);
    return new Schedule(others);
  }

  public boolean isAlways() {
    return minutes.nextClearBit(0) == MINUTES_A_WEEK;
  }

  public boolean isNever() {
    return minutes.isEmpty();
  }

  public boolean contains(LocalDateTime time) {
    return minutes.get(
        (time.getDayOfWeek().getValue() - 1) * MINUTES_A_DAY
            + time.getHour() * 60
            + time.getMinute());
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Schedule schedule && minutes.equals(schedule.minutes);
  }

  @Override
  public int hashCode() {
    return minutes.hashCode();
  }
}
