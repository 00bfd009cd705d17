package org.fingerpost.central.mend;

import java.util.Arrays;

/**
 * Some cells of a table: runs of columns in rising order, each with a bit for each row of a {@link
 * Band} that it covers. Immutable.
 */
final class CellSet {
  static final long ALL_ROWS = -1L;
  static final CellSet EMPTY = new Builder().build();

  /** The first column of each run, and one past its last. */
  private final int[] bounds;

  private final long[] rows;
  private final int count;

  private CellSet(int[] bounds, long[] rows, int count) {
    this.bounds = bounds;
    this.rows = rows;
    this.count = count;
  }

  static CellSet of(int from, int to, long rows) {
    return new Builder(1).add(from, to, rows).build();
  }

  boolean isEmpty() {
    return count == 0;
  }

  int runs() {
    return count;
  }

  int from(int run) {
    return bounds[2 * run];
  }

  int to(int run) {
    return bounds[2 * run + 1];
  }

  long rows(int run) {
    return rows[run];
  }

  /** Whether it has a cell in any of these columns. */
  boolean touches(int from, int to) {
    int run = firstEndingAfter(from, 0);
    return run < count && from(run) < to;
  }

  /** Takes time in proportion to the smaller set and the result. */
  CellSet and(CellSet other) {
    if (other.count < count) {
      return other.and(this);
    }
    if (other == this) {
      return this;
    }
    if (count == 0 || !other.touches(from(0), to(count - 1))) {
      return EMPTY;
    }
    Builder both = new Builder();
    int first = 0;
    for (int run = 0; run < count && first < other.count; run++) {
      first = other.firstEndingAfter(from(run), first);
      for (int at = first; at < other.count && other.from(at) < to(run); at++) {
        both.add(
            Math.max(from(run), other.from(at)),
            Math.min(to(run), other.to(at)),
            rows[run] & other.rows[at]);
      }
    }
    return both.count == 0 ? EMPTY : both.build();
  }

  CellSet without(CellSet other) {
    if (other == this) {
      return EMPTY;
    }
    if (isEmpty() || !other.touches(from(0), to(count - 1))) {
      return this;
    }
    Builder rest = new Builder(count + 1);
    int first = 0;
    for (int run = 0; run < count; run++) {
      int column = from(run);
      first = other.firstEndingAfter(column, first);
      for (int at = first; at < other.count && other.from(at) < to(run); at++) {
        int start = Math.max(column, other.from(at));
        rest.add(column, start, rows[run]);
        column = Math.min(to(run), other.to(at));
        rest.add(start, column, rows[run] & ~other.rows[at]);
      }
      rest.add(column, to(run), rows[run]);
    }
    return rest.build();
  }

  CellSet or(CellSet other) {
    if (isEmpty() || other.isEmpty()) {
      return isEmpty() ? other : this;
    }
    Builder either = new Builder(count + other.count);
    int mine = 0;
    int theirs = 0;
    for (int column = 0; mine < count || theirs < other.count; ) {
      int end = Math.min(nextBound(mine, column), other.nextBound(theirs, column));
      either.add(column, end, rowsAt(mine, column) | other.rowsAt(theirs, column));
      column = end;
      mine += mine < count && to(mine) == end ? 1 : 0;
      theirs += theirs < other.count && other.to(theirs) == end ? 1 : 0;
    }
    return either.build();
  }

  private int nextBound(int run, int column) {
    if (run == count) {
      return Integer.MAX_VALUE;
    }
    return column < from(run) ? from(run) : to(run);
  }

  private long rowsAt(int run, int column) {
    return run < count && from(run) <= column ? rows[run] : 0;
  }

  private int firstEndingAfter(int column, int least) {
    if (least == count || to(least) > column) {
      return least;
    }
    int low = least + 1;
    int high = count;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (to(middle) > column) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  /** Takes runs in rising order, drops empty ones and joins like ones. It builds one set. */
  static final class Builder {
    private static final int[] NO_BOUNDS = {};
    private static final long[] NO_ROWS = {};

    private int[] bounds = NO_BOUNDS;
    private long[] rows = NO_ROWS;
    private int count;

    Builder() {}

    /** Takes the number of runs to make room for at once. */
    Builder(int runs) {
      bounds = new int[2 * runs];
      rows = new long[runs];
    }

    Builder add(int from, int to, long inRows) {
      if (from >= to || inRows == 0) {
        return this;
      }
      if (count == 0 || bounds[2 * count - 1] != from || rows[count - 1] != inRows) {
        if (count == rows.length) {
          rows = Arrays.copyOf(rows, 2 * count + 2);
          bounds = Arrays.copyOf(bounds, 2 * rows.length);
        }
        bounds[2 * count] = from;
        rows[count++] = inRows;
      }
      bounds[2 * count - 1] = to;
      return this;
    }

    CellSet build() {
      return new CellSet(bounds, rows, count);
    }
  }
}
