package org.fingerpost.central.cells;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fingerpost.protocol.table.Cell;
import org.fingerpost.protocol.table.CellTable;

/**
 * One cycle's cells for every vertex with a choice. An exit is one of the vertex's own arcs,
 * counting from 0. A section's columns may lie anywhere in the tables, and a column that is in no
 * section has no route. Immutable.
 */
public final class Cells {
  private final TableShape stops;
  private final Rows rows;
  private final List<BlockRuns> blocks;
  private final double coverage;
  private final StepTimings timings;
  private final byte[][] cellsOfSection;

  /**
   * The tables' columns as ranges that each lie in one section. None is the number after the last.
   */
  private final int[] rangeEnds;

  private final int[] sectionOfRange;

  public Cells(
      TableShape stops, Rows rows, List<BlockRuns> blocks, double coverage, StepTimings timings) {
    this.stops = stops;
    this.rows = rows;
    this.blocks = blocks;
    this.coverage = coverage;
    this.timings = timings;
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

  public TableShape stops() {
    return stops;
  }

  public Rows rows() {
    return rows;
  }

  public List<BlockRuns> blocks() {
    return blocks;
  }

  /** The share of cells that the engine computed, as opposed to copying from another row. */
  public double coverage() {
    return coverage;
  }

  public StepTimings timings() {
    return timings;
  }

  /** Reports the table of a vertex that has a choice. */
  public void replay(int vertex, CellTable.Changes listener) {
    int stop = stops.stop(vertex);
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
        row.report(listener);
      } else {
        row.report(changes, from, to, listener);
      }
      from = to;
    }
  }

  public CellTable table(int vertex) {
    CellTable.Builder table = new CellTable.Builder(stops.columns(), stops.graph().degree(vertex));
    replay(vertex, table);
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
      row.extend(rangeEnds[range], cells[sectionOfRange[range]]);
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
