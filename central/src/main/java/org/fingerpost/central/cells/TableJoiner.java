package org.fingerpost.central.cells;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fingerpost.protocol.table.Cell;
import org.fingerpost.protocol.table.CellTable;

/**
 * Makes a stop's table from its runs in all blocks. A section's columns may lie anywhere in the
 * tables, and a column that is in no section has no route. Any thread may call it.
 */
final class TableJoiner {
  private final TableShape stops;
  private final List<BlockRuns> blocks;
  private final byte[][] cellsOfSection;

  /** The columns, as ranges that each lie in one section. The number after the last means none. */
  private final int[] rangeEnds;

  private final int[] sectionOfRange;

  TableJoiner(TableShape stops, List<BlockRuns> blocks) {
    this.stops = stops;
    this.blocks = blocks;
    cellsOfSection =
        blocks.stream().flatMap(block -> block.cells().stream()).toArray(byte[][]::new);
    List<int[]> sections = blocks.stream().flatMap(block -> block.columns().stream()).toList();
    int[] sectionOf = new int[stops.columns()];
    Arrays.fill(sectionOf, sections.size());
    for (int section = 0; section < sections.size(); section++) {
      for (int column : sections.get(section)) {
        sectionOf[column] = section;
      }
    }
    rangeEnds =
        IntStream.rangeClosed(1, sectionOf.length)
            .filter(end -> end == sectionOf.length || sectionOf[end] != sectionOf[end - 1])
            .toArray();
    sectionOfRange = Arrays.stream(rangeEnds).map(end -> sectionOf[end - 1]).toArray();
  }

  CellTable table(int stop) {
    CellTable.Builder table = new CellTable.Builder(stops.columns(), stops.exits(stop));
    long[] changes = changes(stop);
    RunRow row = start(stop, changes.length);
    RunRow next = new RunRow(changes.length);
    for (int number = 0, from = 0; number == 0 || from < changes.length; number++) {
      int to = from;
      while (to < changes.length && Run.row(changes[to]) == number) {
        to++;
      }
      if (from < to) {
        RunRow before = row;
        row = next;
        row.become(before, changes, from, to);
        next = before;
      }
      if (number == 0) {
        row.report(table);
      } else {
        row.report(changes, from, to, table);
      }
      from = to;
    }
    return table.build();
  }

  private RunRow start(int stop, int capacity) {
    byte[] cells = new byte[cellsOfSection.length + 1];
    for (int section = 0; section < cellsOfSection.length; section++) {
      cells[section] = cellsOfSection[section][stop];
    }
    cells[cellsOfSection.length] = Cell.NO_ROUTE;
    RunRow row = new RunRow(capacity);
    for (int range = 0; range < rangeEnds.length; range++) {
      byte cell = cells[sectionOfRange[range]];
      if (range + 1 == rangeEnds.length || cell != cells[sectionOfRange[range + 1]]) {
        row.extend(rangeEnds[range], cell);
      }
    }
    return row;
  }

  private long[] changes(int stop) {
    int count = 0;
    for (BlockRuns block : blocks) {
      count += block.runs(stop);
    }
    long[] changes = new long[count];
    for (BlockRuns block : blocks) {
      count -= block.runs(stop);
      block.copyRuns(stop, changes, count);
    }
    Arrays.sort(changes);
    return changes;
  }
}
