package org.fingerpost.central.cells;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.fingerpost.protocol.table.Cell;

/**
 * A section's cells while an engine fills them, a few rows at a time, from either end. Only those
 * and the last finished one are held; the rest is kept as changes. It is reused from section to
 * section, by one thread.
 */
public final class Section {
  /**
   * What a cell's advice costs from there to the destination. Only asked where a walk is mended.
   */
  public interface CostToGo {
    float of(int stop, int column);
  }

  private final TableShape stops;

  /** The rows being filled, in the order in which they will be finished. */
  private final List<SectionRow> rows = new ArrayList<>();

  private SectionRow neighbour;
  private int neighbourNumber;
  private boolean neighbourIsSound;
  private final List<SectionRow> spare = new ArrayList<>();
  private BitSet nearTargets = new BitSet();
  private int[] columns = {};
  private long[] all = {};
  private long[] usual = {};

  /** The columns whose number in the tables does not follow on from the one before. */
  private long[] gaps = {};

  public Section(TableShape stops) {
    this.stops = stops;

    neighbour = new SectionRow(stops);
  }

  /**
   * Starts on some of the tables' columns, in rising order.
   *
   * @param usualColumns those of them, counted from 0, that most stops have a route to
   */
  public void begin(int[] tableColumns, BitSet usualColumns) {
    columns = tableColumns;
    int words = (columns.length + Long.SIZE - 1) / Long.SIZE;
    usual = Arrays.copyOf(usualColumns.toLongArray(), words);
    all = new long[words];
    gaps = new long[words];
    for (int column = 0; column < columns.length; column++) {
      all[column / Long.SIZE] |= 1L << column;
      gaps[column / Long.SIZE] |=
          column > 0 && columns[column] != columns[column - 1] + 1 ? 1L << column : 0;
    }
    neighbourNumber = -1;
    neighbourIsSound = false;
    rows.clear();
    nearTargets = new BitSet();
    Arrays.stream(columns)
        .flatMap(column -> Arrays.stream(stops.targets(column)))
        .map(stops::stop)
        .filter(stop -> !stops.hasChoice(stop))
        .flatMap(stop -> Arrays.stream(stops.choicesBefore(stop)))
        .forEach(nearTargets::set);
  }

  /** One more row to fill. Its cells say "no route" until then. */
  public SectionRow nextRow() {
    SectionRow row = spare.isEmpty() ? new SectionRow(stops) : spare.remove(spare.size() - 1);
    row.clear(all, usual, nearTargets);
    rows.add(row);
    return row;
  }

  /** Marks the arrivals in the oldest filled row, mends its loops, and keeps it. */
  public void finishRow(
      int number, CostToGo costs, LoopCheck loops, BlockRuns.Builder runs, StepTimings timings) {
    long start = System.nanoTime();
    SectionRow row = rows.remove(0);
    for (int column = 0; column < columns.length; column++) {
      for (int vertex : stops.targets(columns[column])) {
        row.set(stops.stop(vertex), column, Cell.ARRIVED);
      }
    }
    neighbourIsSound = loops.mend(row, neighbourIsSound ? neighbour : null, costs, number, timings);
    start = timings.spent(StepTimings.LOOP_CHECK, start);
    if (neighbourNumber > number) {
      keepChanges(row, neighbour, neighbourNumber, runs);
    } else if (neighbourNumber >= 0) {
      keepChanges(neighbour, row, number, runs);
    }
    if (number == 0) {
      keepFirstRow(row, runs);
    }
    spare.add(neighbour);
    neighbour = row;
    neighbourNumber = number;

    timings.spent(StepTimings.RUN_LENGTHS, start);
  }

  private void keepChanges(
      SectionRow before, SectionRow after, int number, BlockRuns.Builder runs) {
    for (int stop = after.nextUnlike(before, 0);
        stop < stops.count();
        stop = after.nextUnlike(before, stop + 1)) {
      for (int cell = Cell.UNKNOWN; stops.hasChoice(stop) && cell < stops.exits(stop); cell++) {
        for (int word = 0; word < all.length; word++) {
          long changed = after.mask(stop, cell, word) & ~before.mask(stop, cell, word);
          if (changed != 0) {
            keep(stop, number, cell, word, changed, runs);
          }
        }
      }
    }
  }

  /** A mixed stop starts from its most frequent cell. */
  private void keepFirstRow(SectionRow row, BlockRuns.Builder runs) {
    byte[] cells = new byte[stops.count()];
    for (int stop = 0; stop < cells.length; stop++) {
      boolean isMixed = row.common(stop) == SectionRow.MIXED && stops.hasChoice(stop);
      cells[stop] = (byte) (isMixed ? mostFrequent(row, stop) : row.common(stop));
      for (int cell = Cell.UNKNOWN; isMixed && cell < stops.exits(stop); cell++) {
        for (int word = 0; word < all.length; word++) {
          long others =
              row.mask(stop, cell, word) & ~row.maskOfCommon(stop, cells[stop], cell, word);
          keep(stop, 0, cell, word, others, runs);
        }
      }
    }
    runs.section(BitSet.valueOf(usual).stream().map(column -> columns[column]).toArray(), cells);
  }

  private int mostFrequent(SectionRow row, int stop) {
    int best = Cell.NO_ROUTE;
    int most = 0;
    for (int cell = Cell.UNKNOWN; cell < stops.exits(stop); cell++) {
      int count = 0;
      for (int word = 0; word < all.length; word++) {
        count += Long.bitCount(row.mask(stop, cell, word) & usual[word]);
      }
      if (count > most) {
        best = cell;
        most = count;
      }
    }
    return best;
  }

  private void keep(int stop, int number, int cell, int word, long bits, BlockRuns.Builder runs) {
    long goesOn = bits & (bits << 1) & ~gaps[word];
    for (long starts = bits & ~goesOn; starts != 0; starts &= starts - 1) {
      int first = Long.numberOfTrailingZeros(starts);
      int length = 1 + Long.numberOfTrailingZeros(~(goesOn >>> first >>> 1));
      runs.change(stop, Run.of(number, columns[word * Long.SIZE + first], length, cell));
    }
  }
}
