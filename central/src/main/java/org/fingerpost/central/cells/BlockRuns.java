package org.fingerpost.central.cells;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fingerpost.central.packing.Packer;
import org.fingerpost.central.packing.Unpacker;

/**
 * The finished cells of a block's sections. For each stop, each section has a cell to start from.
 * {@link Run Runs} then give the rest of row 0, and what changes in each later row. Immutable.
 */
public final class BlockRuns {
  private final int[][] columns;
  private final byte[][] cells;
  private final int[] firstRun;
  private final long[] runs;

  private BlockRuns(int[][] columns, byte[][] cells, int[] firstRun, long[] runs) {
    this.columns = columns;
    this.cells = cells;
    this.firstRun = firstRun;
    this.runs = runs;
  }

  /** Collects one block after another. Used by one thread. */
  public static final class Builder {
    private final int stops;
    private final List<int[]> columns = new ArrayList<>();
    private final List<byte[]> cells = new ArrayList<>();
    private final IntArrayList stopOfRun = new IntArrayList();
    private final LongArrayList unsorted = new LongArrayList();

    public Builder(TableShape shape) {
      stops = shape.count();
    }

    void section(int[] itsColumns, byte[] cellOfStop) {
      columns.add(itsColumns);
      cells.add(cellOfStop);
    }

    void change(int stop, long run) {
      stopOfRun.add(stop);
      unsorted.add(run);
    }

    /** Leaves the builder empty. */
    public BlockRuns build() {
      int[] firstRun = new int[stops + 1];
      for (int i = 0; i < unsorted.size(); i++) {
        firstRun[stopOfRun.buffer[i]]++;
      }
      for (int stop = 0; stop < stops; stop++) {
        firstRun[stop + 1] += firstRun[stop];
      }
      long[] runs = new long[unsorted.size()];
      for (int i = 0; i < runs.length; i++) {
        runs[--firstRun[stopOfRun.buffer[i]]] = unsorted.buffer[i];
      }
      BlockRuns block =
          new BlockRuns(
              columns.toArray(int[][]::new), cells.toArray(byte[][]::new), firstRun, runs);
      columns.clear();
      cells.clear();
      stopOfRun.elementsCount = 0;
      unsorted.elementsCount = 0;
      return block;
    }
  }

  public Packer pack(Packer out) {
    out.whole(columns.length);
    Arrays.stream(columns).forEach(out::ints);
    Arrays.stream(cells).forEach(out::bytes);
    return out.ints(firstRun).longs(runs);
  }

  public static BlockRuns unpack(Unpacker in) {
    int[][] columns = new int[in.whole()][];
    byte[][] cells = new byte[columns.length][];
    Arrays.setAll(columns, section -> in.ints());
    Arrays.setAll(cells, section -> in.bytes());
    return new BlockRuns(columns, cells, in.ints(), in.longs());
  }

  /** By section, the columns that start from its cell. */
  List<int[]> columns() {
    return List.of(columns);
  }

  /** By section and then stop, the cell to start from. */
  List<byte[]> cells() {
    return List.of(cells);
  }

  int runs(int stop) {
    return firstRun[stop + 1] - firstRun[stop];
  }

  /** In no particular order. */
  void copyRuns(int stop, long[] into, int at) {
    System.arraycopy(runs, firstRun[stop], into, at, runs(stop));
  }
}
