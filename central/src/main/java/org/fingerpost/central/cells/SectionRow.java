package org.fingerpost.central.cells;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.BitSet;
import org.fingerpost.protocol.table.Cell;

/**
 * One row's cells for a section: some columns that lie close together, so that most stops have the
 * same cell for all of them. Such a stop takes a byte. A <em>mixed</em> one has a mask of columns
 * for each of its cells. Columns count from 0 within the section. Used by one thread.
 *
 * <p>A stop without a choice is not filled. It leads on for all columns that do not arrive there.
 */
public final class SectionRow {
  static final int MIXED = Byte.MIN_VALUE;

  private static final VarHandle EIGHT =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long LOW_BITS = 0x0101010101010101L;
  private static final long SIGN_BITS = LOW_BITS << 7;

  private final TableShape stops;
  private final byte[] common;
  private final int[] firstMask;
  private long[] masks = new long[1024];
  private int masksUsed;
  private int words;
  private long[] all = {};

  /** The columns that a stop's common cell is for. The others have "no route" there. */
  private long[] usual = {};

  /** The choices from which a road without one leads to a destination of the section. */
  private BitSet nearTargets = new BitSet();

  SectionRow(TableShape stops) {
    this.stops = stops;
    common = new byte[stops.count()];
    firstMask = new int[stops.count()];
  }

  /** Empties it, but for the stops without a choice. */
  void clear(long[] allColumns, long[] usualColumns, BitSet choicesNearTargets) {
    nearTargets = choicesNearTargets;
    all = allColumns;
    usual = usualColumns;
    words = all.length;
    masksUsed = 0;
    System.arraycopy(stops.unfilledCells(), 0, common, 0, common.length);
  }

  /** Gives a stop one cell for all the usual columns. */
  public void setCommon(int stop, int cell) {
    common[stop] = (byte) cell;
  }

  /** The same for some neighbouring stops. */
  public void setCommon(int firstStop, byte[] cells, int count) {
    System.arraycopy(cells, 0, common, firstStop, count);
  }

  /** Gives a stop masks that are empty, to {@link #add} to and then {@link #simplify}. */
  public void beginMixed(int stop) {
    int length = (stops.exits(stop) - Cell.UNKNOWN) * words;
    if (masksUsed + length > masks.length) {
      masks = Arrays.copyOf(masks, 2 * (masksUsed + length));
    }
    Arrays.fill(masks, masksUsed, masksUsed + length, 0);
    common[stop] = MIXED;
    firstMask[stop] = masksUsed;
    masksUsed += length;
  }

  /** Gives a cell to the columns whose bits are set, counted from a column in the same word. */
  public void add(int stop, int cell, int firstColumn, long bits) {
    masks[at(stop, cell) + firstColumn / Long.SIZE] |= bits << firstColumn;
  }

  /** Drops the masks of the stop that was begun last, if they say no more than this common cell. */
  public void simplify(int stop, int cell) {
    for (int word = 0; word < words; word++) {
      if (masks[at(stop, cell) + word] != usual[word]
          || (masks[at(stop, Cell.NO_ROUTE) + word] | usual[word]) != all[word]) {
        return;
      }
    }
    masksUsed = firstMask[stop];
    common[stop] = (byte) cell;
  }

  /** The stop's cell for all the usual columns, or {@link #MIXED}. */
  int common(int stop) {
    return common[stop];
  }

  /** The next stop by an exit whose cells may matter, or {@link TableShape#NONE}. */
  int next(int stop, int exit) {
    return nearTargets.get(stop) ? stops.next(stop, exit) : stops.nextFromAfar(stop, exit);
  }

  int words() {
    return words;
  }

  /** One word of the usual columns. */
  long usual(int word) {
    return usual[word];
  }

  /** One word of the columns for which a stop has this cell. */
  long mask(int stop, int cell, int word) {
    return common[stop] == MIXED
        ? masks[at(stop, cell) + word]
        : maskOfCommon(stop, common[stop], cell, word);
  }

  /** What {@link #mask} would be if the stop had a common cell. */
  long maskOfCommon(int stop, int commonCell, int cell, int word) {
    long covered = stops.hasChoice(stop) ? usual[word] : all[word];
    return (cell == commonCell ? covered : 0) | (cell == Cell.NO_ROUTE ? all[word] & ~covered : 0);
  }

  public int cell(int stop, int column) {
    int cell = stops.exits(stop) - 1;
    while (cell > Cell.UNKNOWN && (mask(stop, cell, column / Long.SIZE) & (1L << column)) == 0) {
      cell--;
    }
    return cell;
  }

  void set(int stop, int column, int cell) {
    int before = common[stop];
    if (before != MIXED) {
      beginMixed(stop);
      for (int word = 0; word < words; word++) {
        masks[at(stop, before) + word] = maskOfCommon(stop, before, before, word);
        masks[at(stop, Cell.NO_ROUTE) + word] = maskOfCommon(stop, before, Cell.NO_ROUTE, word);
      }
    }
    masks[at(stop, cell(stop, column)) + column / Long.SIZE] &= ~(1L << column);
    add(stop, cell, column, 1);
  }

  /**
   * The first stop from this one on whose cells may differ from another row's; else their count.
   */
  int nextUnlike(SectionRow other, int from) {
    int stop = nextMixedOrUnlike(other, from);
    while (stop < common.length && hasTheMasksOf(other, stop)) {
      stop = nextMixedOrUnlike(other, stop + 1);
    }
    return stop;
  }

  private boolean hasTheMasksOf(SectionRow other, int stop) {
    int length = (stops.exits(stop) - Cell.UNKNOWN) * words;
    int mine = firstMask[stop];
    int theirs = other.firstMask[stop];
    return common[stop] == other.common[stop]
        && Arrays.equals(masks, mine, mine + length, other.masks, theirs, theirs + length);
  }

  /** Eight stops at a time. Flipping its sign bit makes a mixed one a zero byte, which borrows. */
  private int nextMixedOrUnlike(SectionRow other, int from) {
    int stop = from;
    for (; stop + Long.BYTES <= common.length; stop += Long.BYTES) {
      long mine = (long) EIGHT.get(common, stop);
      long flipped = mine ^ SIGN_BITS;
      long unlike =
          (mine ^ (long) EIGHT.get(other.common, stop))
              | ((flipped - LOW_BITS) & ~flipped & SIGN_BITS);
      if (unlike != 0) {
        return stop + Long.numberOfTrailingZeros(unlike) / Byte.SIZE;
      }
    }
    while (stop < common.length && common[stop] != MIXED && common[stop] == other.common[stop]) {
      stop++;
    }
    return stop;
  }

  private int at(int stop, int cell) {
    return firstMask[stop] + (cell - Cell.UNKNOWN) * words;
  }
}
