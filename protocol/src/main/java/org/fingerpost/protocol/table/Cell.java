package org.fingerpost.protocol.table;

/** The values of a table cell. One that is not negative is the number of an exit. */
public final class Cell {
  public static final int ARRIVED = -1;
  public static final int NO_ROUTE = -2;

  /** Nothing was computed for this cell. The unit stays silent. */
  public static final int UNKNOWN = -3;

  private Cell() {}

  public static boolean isExit(int cell) {
    return cell >= 0;
  }
}
