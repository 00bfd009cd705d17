package org.fingerpost.central.cells;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import org.fingerpost.central.packing.Packer;
import org.fingerpost.central.packing.Unpacker;
import org.fingerpost.protocol.table.CellTable;

/**
 * The finished cells of one block: for each stop, the runs that differ from the row before, by row
 * and then column. Immutable.
 *
 * <pre>
 * | row: 8 bits | first lane: 8 | length: 8 | cell: 8, signed |
 * </pre>
 */
public final class BlockRuns {
  private final int[] firstRun;
  private final int[] runs;

  private BlockRuns(int[] firstRun, int[] runs) {
    this.firstRun = firstRun;
    this.runs = runs;
  }

  static BlockRuns byStop(int stops, IntArrayList stopOfRun, IntArrayList unsorted) {
    int[] firstRun = new int[stops + 1];
    for (int i = 0; i < unsorted.size(); i++) {
      firstRun[stopOfRun.get(i) + 1]++;
    }
    for (int stop = 0; stop < stops; stop++) {
      firstRun[stop + 1] += firstRun[stop];
    }
    int[] next = firstRun.clone();
    int[] runs = new int[unsorted.size()];
    for (int i = 0; i < runs.length; i++) {
      runs[next[stopOfRun.get(i)]++] = unsorted.get(i);
    }
    return new BlockRuns(firstRun, runs);
  }

  public Packer pack(Packer out) {
    return out.ints(firstRun).ints(runs);
  }

  public static BlockRuns unpack(Unpacker in) {
    return new BlockRuns(in.ints(), in.ints());
  }

  static int run(int row, int lane, int length, int cell) {
    return row << 24 | lane << 16 | length << 8 | (cell & 0xff);
  }

  int first(int stop) {
    return firstRun[stop];
  }

  /** Reports a stop's runs of one row, from a given run on, and returns the run after them. */
  int replayRow(int stop, int row, int from, int firstColumn, CellTable.Changes changes) {
    int at = from;
    for (; at < firstRun[stop + 1] && runs[at] >>> 24 == row; at++) {
      changes.change(
          row, firstColumn + ((runs[at] >> 16) & 0xff), (runs[at] >> 8) & 0xff, (byte) runs[at]);
    }
    return at;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof BlockRuns block
        && Arrays.equals(firstRun, block.firstRun)
        && Arrays.equals(runs, block.runs);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(runs);
  }
}
