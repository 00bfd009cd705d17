package org.fingerpost.central.cells;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.fingerpost.central.forecast.TravelTimes;

/**
 * Collects the cells of an engine that works stop by stop, and so needs every column of a row at
 * once. It takes about 6 bytes for each stop and column.
 */
public final class WholeRows {
  private final TableShape stops;
  private final Rows rows;
  private final StepTimings timings;
  private final LoopCheck loops;
  private final BlockRuns.Builder runs;
  private final Section section;

  /** By stop and column. */
  private final int[][] labels;

  private int row;

  public WholeRows(TableShape stops, TravelTimes times, Rows rows, StepTimings timings) {
    this.stops = stops;
    this.rows = rows;
    this.timings = timings;
    loops = new LoopCheck(stops, times, rows);
    runs = new BlockRuns.Builder(stops);
    labels = new int[stops.count()][stops.columns()];
    Arrays.stream(labels).forEach(ofStop -> Arrays.fill(ofStop, stops.labels().noRoute()));
    BitSet usual = new BitSet();
    usual.set(0, stops.columns());
    section = new Section(stops);
    section.begin(usual.stream().toArray(), usual);
  }

  /**
   * Takes a stop's labels, by column, wherever they are lower than those it has. Any thread may.
   */
  public synchronized void offer(int stop, int[] offered) {
    for (int column = 0; column < offered.length; column++) {
      labels[stop][column] = Math.min(labels[stop][column], offered[column]);
    }
  }

  /** What a stop has been offered in this row, by column. */
  public synchronized int[] labels(int stop) {
    return labels[stop].clone();
  }

  public synchronized void finishRow() {
    long start = System.nanoTime();
    Labels form = stops.labels();
    SectionRow cells = section.nextRow();
    for (int stop : stops.choices().toArray()) {
      cells.beginMixed(stop);
      for (int column = 0; column < stops.columns(); column++) {
        cells.add(stop, form.cell(labels[stop][column]), column, 1);
      }
    }
    timings.spent(StepTimings.RUN_LENGTHS, start);
    section.finishRow(
        row++, (stop, column) -> form.seconds(labels[stop][column]), loops, runs, timings);
    Arrays.stream(labels).forEach(ofStop -> Arrays.fill(ofStop, form.noRoute()));
  }

  public Cells finish(double coverage) {
    return Cells.of(stops, rows, List.of(runs.build()), coverage, new Threads(1), timings);
  }
}
