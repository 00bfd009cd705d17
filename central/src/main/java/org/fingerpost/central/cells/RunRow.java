package org.fingerpost.central.cells;

import java.util.Arrays;
import org.fingerpost.protocol.table.CellTable;

/** One row of one table, as its longest runs. Used by one thread. */
final class RunRow {
  private int[] ends;
  private byte[] cells;
  private int size;

  RunRow(int capacity) {
    ends = new int[capacity];
    cells = new byte[capacity];
  }

  /** Gives a cell to the columns from the row's present end up to this one. */
  void extend(int end, int cell) {
    if (size == 0 || cells[size - 1] != cell) {
      if (size == ends.length) {
        ends = Arrays.copyOf(ends, 2 * size + 1);
        cells = Arrays.copyOf(cells, ends.length);
      }
      cells[size++] = (byte) cell;
    }
    ends[size - 1] = end;
  }

  /** Becomes another row with some changes, which are in order. */
  void become(RunRow before, long[] changes, int from, int to) {
    size = 0;
    int old = 0;
    int done = 0;
    for (int i = from; i < to; i++) {
      old = copy(before, old, done, Run.column(changes[i]));
      done = Run.end(changes[i]);
      extend(done, Run.cell(changes[i]));
    }
    copy(before, old, done, before.ends[before.size - 1]);
  }

  /** Reports every run, as row 0. */
  void report(CellTable.Changes listener) {
    for (int run = 0, column = 0; run < size; column = ends[run++]) {
      listener.change(0, column, ends[run] - column, cells[run]);
    }
  }

  /**
   * Reports the changes that led to this row. Those within one run are joined, since passing over
   * cells that already had its value is shorter than two changes.
   */
  void report(long[] changes, int from, int to, CellTable.Changes listener) {
    int run = 0;
    for (int i = from; i < to; i++) {
      long first = changes[i];
      while (ends[run] <= Run.column(first)) {
        run++;
      }
      while (i + 1 < to && Run.column(changes[i + 1]) < ends[run]) {
        i++;
      }
      listener.change(
          Run.row(first), Run.column(first), Run.end(changes[i]) - Run.column(first), cells[run]);
    }
  }

  /** Looks for the columns from a given run on, and returns the run that it got to. */
  private int copy(RunRow source, int firstRun, int from, int to) {
    int run = firstRun;
    for (int column = from; column < to; ) {
      while (source.ends[run] <= column) {
        run++;
      }
      column = Math.min(to, source.ends[run]);
      extend(column, source.cells[run]);
    }
    return run;
  }
}
