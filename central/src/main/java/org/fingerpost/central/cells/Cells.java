package org.fingerpost.central.cells;

import java.util.List;
import java.util.stream.IntStream;
import org.fingerpost.protocol.table.CellTable;

/**
 * One cycle's cells for every vertex with a choice. An exit is one of the vertex's own arcs,
 * counting from 0.
 *
 * @param tables by stop
 * @param coverage the share of cells that the engine computed, as opposed to copying from another
 *     row
 */
public record Cells(
    TableShape stops, Rows rows, List<CellTable> tables, double coverage, StepTimings timings) {
  /** A stop's runs are next to its neighbours' in every block, so a job takes many stops. */
  private static final int STOPS_IN_A_JOB = 256;

  /** Joins what the blocks say of each stop. */
  public static Cells of(
      TableShape stops,
      Rows rows,
      List<BlockRuns> blocks,
      double coverage,
      Threads threads,
      StepTimings timings) {
    TableJoiner joiner = new TableJoiner(stops, blocks);
    CellTable none = new CellTable.Builder(stops.columns(), 0).build();
    List<List<CellTable>> tables =
        threads.map(
            "Tables",
            (stops.count() + STOPS_IN_A_JOB - 1) / STOPS_IN_A_JOB,
            job -> {
              long start = System.nanoTime();
              List<CellTable> some =
                  IntStream.range(
                          job * STOPS_IN_A_JOB, Math.min(stops.count(), (job + 1) * STOPS_IN_A_JOB))
                      .mapToObj(stop -> stops.hasChoice(stop) ? joiner.table(stop) : none)
                      .toList();
              timings.spent(StepTimings.RUN_LENGTHS, start);
              return some;
            });
    return new Cells(
        stops, rows, tables.stream().flatMap(List::stream).toList(), coverage, timings);
  }

  /** Of a vertex that has a choice. */
  public CellTable table(int vertex) {
    return tables.get(stops.stop(vertex));
  }

  /** Reports the table of a vertex that has a choice. */
  public void replay(int vertex, CellTable.Changes changes) {
    table(vertex).forEachChange(changes);
  }
}
