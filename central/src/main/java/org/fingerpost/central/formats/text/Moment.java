package org.fingerpost.central.formats.text;

import java.time.Instant;

/** A time as a file gives it: with a date, or on the clock alone. */
public sealed interface Moment {
  /** One instant. */
  record Dated(Instant instant) implements Moment {}

  /** A local time of any day. 24:00 is 86,400. */
  record Clock(int secondOfDay) implements Moment {}
}
