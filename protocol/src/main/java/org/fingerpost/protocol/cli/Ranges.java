package org.fingerpost.protocol.cli;

import org.fingerpost.protocol.io.InputException;

/** Holds numeric options to what makes sense. */
public final class Ranges {
  private Ranges() {}

  public static int check(String option, int value, int least, int most) {
    return (int) check(option, (double) value, least, most);
  }

  public static double check(String option, double value, int least, int most) {
    if (value >= least && value <= most) {
      return value;
    }
    throw new InputException(option + " must be from " + least + " to " + most);
  }
}
