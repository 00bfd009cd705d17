package org.fingerpost.protocol.table;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The cells of one vertex: a column for each destination and a row for each arrival time.
 *
 * <p>Row 0 is whole, and a later row holds only what changed (thesis 4.4). Both are runs of
 * columns, which postorder numbering makes long (4.3). The form is that of {@code Table} in {@code
 * wire.proto}, so it is never unpacked. Immutable.
 */
public final class CellTable {
  private static final int BLANK = 0;
  private static final int FIRST_EXIT_SYMBOL = 4;

  private final int columns;
  private final int exits;
  private final int[] runs;

  private CellTable(int columns, int exits, int[] runs) {
    this.columns = columns;
    this.exits = exits;
    this.runs = runs;
  }

  /**
   * A table as it was received.
   *
   * @throws IllegalArgumentException if the runs do not fit the rows and columns
   */
  public static CellTable ofRuns(int rows, int columns, int exits, int[] runs) {
    CellTable table = new CellTable(columns, exits, runs.clone());
    int at = 0;
    for (int row = 0; at < runs.length; row++) {
      int count = runs[at++];
      if (row == rows || count < 0 || count > runs.length - at) {
        throw new IllegalArgumentException("row " + row + " overruns its table");
      }
      long column = 0;
      for (int end = at + count; at < end; at++) {
        column += table.length(runs[at]);
        if (runs[at] < 0 || column > columns) {
          throw new IllegalArgumentException("a run overruns row " + row);
        }
      }
    }
    return table;
  }

  public int[] runs() {
    return runs.clone();
  }

  /** A value of {@link Cell}, or the number of an exit. */
  public int cell(int row, int column) {
    int cell = Cell.UNKNOWN;
    int at = 0;
    for (int r = 0; r <= row && at < runs.length; r++) {
      int end = at + 1 + runs[at];
      int left = column;
      for (at++; at < end && left >= 0; at++) {
        left -= length(runs[at]);
        if (left < 0 && symbol(runs[at]) != BLANK) {
          cell = symbol(runs[at]) - FIRST_EXIT_SYMBOL;
        }
      }
      at = end;
    }
    return cell;
  }

  /** The cells of the first rows, by row and then column. */
  public int[][] unpack(int rows) {
    int[][] cells = new int[rows][columns];
    for (int[] row : cells) {
      Arrays.fill(row, Cell.UNKNOWN);
    }
    forEachChange(
        (row, column, length, cell) -> {
          for (int r = row; r < rows; r++) {
            Arrays.fill(cells[r], column, column + length, cell);
          }
        });
    return cells;
  }

  /** The columns from {@code from} up to {@code to}, renumbered from 0. */
  public CellTable slice(int from, int to) {
    Builder slice = new Builder(to - from, exits);
    forEachChange(
        (row, column, length, cell) -> {
          int first = Math.max(column, from);
          int end = Math.min(column + length, to);
          if (first < end) {
            slice.change(row, first - from, end - first, cell);
          }
        });
    return slice.build();
  }

  /** The column at which each change begins, row after row. They show where the bytes are. */
  public int[] changeColumns() {
    IntStream.Builder starts = IntStream.builder();
    forEachChange((row, column, length, cell) -> starts.add(column));
    return starts.build().toArray();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CellTable table
        && columns == table.columns
        && exits == table.exits
        && Arrays.equals(runs, table.runs);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(runs);
  }

  public void forEachChange(Changes changes) {
    int at = 0;
    for (int row = 0; at < runs.length; row++) {
      int end = at + 1 + runs[at];
      int column = 0;
      for (at++; at < end; at++) {
        if (symbol(runs[at]) != BLANK) {
          changes.change(row, column, length(runs[at]), symbol(runs[at]) - FIRST_EXIT_SYMBOL);
        }
        column += length(runs[at]);
      }
    }
  }

  private int length(int run) {
    return run / (exits + FIRST_EXIT_SYMBOL) + 1;
  }

  private int symbol(int run) {
    return run % (exits + FIRST_EXIT_SYMBOL);
  }

  /** Receives the runs of cells that differ from the row before, by row and then column. */
  public interface Changes {
    void change(int row, int column, int length, int cell);
  }

  /** Builds a table from its changes, joining those that touch. */
  public static final class Builder implements Changes {
    private final int columns;
    private final int exits;
    private int[] runs = new int[16];
    private int size;
    private int row = -1;
    private int countIndex;
    private int nextColumn;
    private int lastSymbol;

    public Builder(int columns, int exits) {
      this.columns = columns;
      this.exits = exits;
    }

    @Override
    public void change(int row, int column, int length, int cell) {
      for (; this.row < row; this.row++) {
        countIndex = size;
        append(0);
        nextColumn = 0;
        lastSymbol = BLANK;
      }
      if (row < this.row || column < nextColumn || column + length > columns || cell >= exits) {
        throw new IllegalArgumentException(
            "change out of order or range at row " + row + ", column " + column);
      }
      if (column > nextColumn) {
        addRun(column - nextColumn, BLANK);
      }
      int symbol = cell + FIRST_EXIT_SYMBOL;
      if (symbol == lastSymbol) {
        runs[size - 1] += length * (exits + FIRST_EXIT_SYMBOL);
      } else {
        addRun(length, symbol);
      }
      nextColumn = column + length;
    }

    public CellTable build() {
      return new CellTable(columns, exits, Arrays.copyOf(runs, size));
    }

    private void addRun(int length, int symbol) {
      append((length - 1) * (exits + FIRST_EXIT_SYMBOL) + symbol);
      runs[countIndex]++;
      lastSymbol = symbol;
    }

    private void append(int value) {
      if (size == runs.length) {
        runs = Arrays.copyOf(runs, 2 * size);
      }
      runs[size++] = value;
    }
  }
}
