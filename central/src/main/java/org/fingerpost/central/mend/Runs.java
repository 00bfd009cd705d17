package org.fingerpost.central.mend;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.Map;
import java.util.function.Consumer;
import org.fingerpost.protocol.table.Cell;
import org.fingerpost.protocol.table.CellTable;

/**
 * One vertex's table as the runs that differ from the row before, with all of row 0. It takes 12
 * bytes a run. Immutable.
 */
final class Runs {
  /** A run is its first column, one past its last, and its cell above its row. */
  private static final int STRIDE = 3;

  private static final int ROW_BITS = 8;

  private final int[] runs;

  private Runs(int[] runs) {
    this.runs = runs;
  }

  /** Collects one table after another. */
  static final class Reader implements CellTable.Changes {
    private final int columns;
    private int[] runs = new int[STRIDE];
    private int size;
    private int endOfFirstRow;

    Reader(int columns) {
      this.columns = columns;
    }

    Runs read(Consumer<CellTable.Changes> table) {
      size = 0;
      endOfFirstRow = 0;
      table.accept(this);
      fillFirstRow(columns);
      return new Runs(Arrays.copyOf(runs, size));
    }

    @Override
    public void change(int row, int column, int length, int cell) {
      fillFirstRow(row == 0 ? column : columns);
      add(row, column, column + length, cell);
      endOfFirstRow = Math.max(endOfFirstRow, column + length);
    }

    private void fillFirstRow(int to) {
      if (endOfFirstRow < to) {
        add(0, endOfFirstRow, to, Cell.UNKNOWN);
        endOfFirstRow = to;
      }
    }

    private void add(int row, int from, int to, int cell) {
      if (size == runs.length) {
        runs = Arrays.copyOf(runs, 2 * size);
      }
      runs[size++] = from;
      runs[size++] = to;
      runs[size++] = cell << ROW_BITS | row;
    }
  }

  void replay(CellTable.Changes changes) {
    for (int at = 0; at < runs.length; at += STRIDE) {
      if (row(at) > 0 || cell(at) != Cell.UNKNOWN) {
        changes.change(row(at), runs[at], runs[at + 1] - runs[at], cell(at));
      }
    }
  }

  /** Sorts some cells by the exit that they advise. The last set has those that advise none. */
  CellSet[] byExit(CellSet cells, int exits, Band band) {
    IntArrayList touching = new IntArrayList();
    int from = cells.from(0);
    int to = cells.to(cells.runs() - 1);
    boolean isOneExit = true;
    for (int at = 0; at < runs.length; at += STRIDE) {
      if (runs[at] < to && runs[at + 1] > from && cells.touches(runs[at], runs[at + 1])) {
        touching.add(at);
        isOneExit &= cell(at) == cell(touching.get(0));
      }
    }
    CellSet[] sets = new CellSet[exits + 1];
    if (isOneExit) {
      Arrays.fill(sets, CellSet.EMPTY);
      sets[slot(touching.get(0), exits)] = cells;
      return sets;
    }
    int[] cuts = cuts(touching, new IntArrayList());
    long[][] rows = paint(touching, cuts, exits, band);
    for (int slot = 0; slot <= exits; slot++) {
      CellSet.Builder advising = new CellSet.Builder();
      for (int cut = 0; cut + 1 < cuts.length; cut++) {
        advising.add(cuts[cut], cuts[cut + 1], rows[slot][cut]);
      }
      sets[slot] = advising.build().and(cells);
    }
    return sets;
  }

  /** For each slot and each stretch between two cuts, the rows that have it. */
  private long[][] paint(IntArrayList chosen, int[] cuts, int exits, Band band) {
    long[][] rows = new long[exits + 1][cuts.length];
    for (int i = 0; i < chosen.size(); i++) {
      int at = chosen.get(i);
      long painted = band.rowsFrom(row(at));
      for (int cut = Arrays.binarySearch(cuts, runs[at]); cuts[cut] < runs[at + 1]; cut++) {
        for (long[] ofSlot : rows) {
          ofSlot[cut] &= ~painted;
        }
        rows[slot(at, exits)][cut] |= painted;
      }
    }
    return rows;
  }

  /** Reports the table with other values in some of a band's cells, which are given by value. */
  void replayWith(Map<Integer, CellSet> edits, Band band, int rows, CellTable.Changes changes) {
    IntArrayList all = new IntArrayList();
    for (int at = 0; at < runs.length; at += STRIDE) {
      all.add(at);
    }
    IntArrayList bounds = new IntArrayList();
    for (CellSet cells : edits.values()) {
      for (int run = 0; run < cells.runs(); run++) {
        bounds.add(cells.from(run), cells.to(run));
      }
    }
    int[] cuts = cuts(all, bounds);
    int[] plain = new int[cuts.length - 1];
    int[] last = new int[plain.length];
    Arrays.fill(last, Cell.UNKNOWN);
    for (int row = 0, at = 0; row < rows; row++) {
      for (; at < runs.length && row(at) == row; at += STRIDE) {
        fill(plain, cuts, runs[at], runs[at + 1], cell(at));
      }
      int[] edited = edited(plain, cuts, edits, band.rowsFrom(row) & ~band.rowsFrom(row + 1));
      for (int from = 0, to = 1; from < edited.length; from = to++) {
        if (last[from] != edited[from]) {
          while (to < edited.length && edited[to] == edited[from] && last[to] != edited[to]) {
            to++;
          }
          changes.change(row, cuts[from], cuts[to] - cuts[from], edited[from]);
        }
      }
      last = edited;
    }
  }

  private static int[] edited(int[] plain, int[] cuts, Map<Integer, CellSet> edits, long rowBit) {
    int[] edited = plain.clone();
    edits.forEach(
        (cell, cells) -> {
          for (int run = 0; run < cells.runs(); run++) {
            if ((cells.rows(run) & rowBit) != 0) {
              fill(edited, cuts, cells.from(run), cells.to(run), cell);
            }
          }
        });
    return edited;
  }

  private static void fill(int[] row, int[] cuts, int from, int to, int cell) {
    for (int cut = Arrays.binarySearch(cuts, from); cuts[cut] < to; cut++) {
      row[cut] = cell;
    }
  }

  /** The bounds of the chosen runs and some more, each once, in rising order. */
  private int[] cuts(IntArrayList chosen, IntArrayList bounds) {
    for (int i = 0; i < chosen.size(); i++) {
      bounds.add(runs[chosen.get(i)], runs[chosen.get(i) + 1]);
    }
    int[] cuts = bounds.buffer;
    Arrays.sort(cuts, 0, bounds.size());
    int count = 1;
    for (int i = 1; i < bounds.size(); i++) {
      if (cuts[i] != cuts[count - 1]) {
        cuts[count++] = cuts[i];
      }
    }
    return Arrays.copyOf(cuts, count);
  }

  private int slot(int at, int exits) {
    return Cell.isExit(cell(at)) ? cell(at) : exits;
  }

  private int row(int at) {
    return runs[at + 2] & ((1 << ROW_BITS) - 1);
  }

  private int cell(int at) {
    return runs[at + 2] >> ROW_BITS;
  }
}
