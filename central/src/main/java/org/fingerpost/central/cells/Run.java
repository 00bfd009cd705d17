package org.fingerpost.central.cells;

/**
 * Neighbouring columns of one row that get one cell, in a long. Runs sort by row, then column.
 *
 * <pre>
 * | row: 8 bits | first column: 24 | length: 16 | cell: 8, signed |
 * </pre>
 */
final class Run {
  private Run() {}

  static long of(int row, int column, int length, int cell) {
    return (long) row << 48 | (long) column << 24 | (long) length << 8 | (cell & 0xff);
  }

  static int row(long run) {
    return (int) (run >>> 48);
  }

  static int column(long run) {
    return (int) (run >>> 24) & 0xffffff;
  }

  /** The column after its last. */
  static int end(long run) {
    return column(run) + ((int) (run >>> 8) & 0xffff);
  }

  static int cell(long run) {
    return (byte) run;
  }
}
