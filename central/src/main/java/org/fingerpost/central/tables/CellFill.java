package org.fingerpost.central.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.IntToDoubleFunction;
import org.fingerpost.central.cells.Cells;
import org.fingerpost.central.cells.Engine;
import org.fingerpost.central.cells.Rows;
import org.fingerpost.central.cells.StepTimings;
import org.fingerpost.central.forecast.TravelTimes;
import org.fingerpost.central.network.RoadGraph;
import org.fingerpost.protocol.frame.Cycle;
import org.fingerpost.protocol.frame.Frame;
import org.fingerpost.protocol.frame.Junction;
import org.fingerpost.protocol.table.Cell;
import org.fingerpost.protocol.table.CellTable;

/**
 * Frames with an engine's cells: a column for each destination, and a row for each arrival time.
 */
public record CellFill(Layout layout, Engine engine) implements Fill {
  @Override
  public CellFrames compute(TravelTimes times, Rows rows) {
    RoadGraph roads = layout.roads();
    float[] linkSeconds = new float[roads.network().links().size()];
    int sample =
        Math.min(times.samples() - 1, (int) (rows.stepSeconds() / times.intervalSeconds()));
    for (int arc = 0; arc < roads.graph().arcs(); arc++) {
      linkSeconds[roads.link(arc)] = times.sampled(arc, sample) - roads.delaySeconds(arc);
    }
    return new CellFrames(layout, engine.compute(times, rows), link -> linkSeconds[link]);
  }

  @Override
  public Optional<Engine.Split> split() {
    return engine.split();
  }

  @Override
  public void rememberBetweenCycles() {
    engine.rememberBetweenCycles();
  }

  /**
   * Renumbers each vertex's exits as its junction's.
   *
   * @param linkSeconds the forecast for each link, one step after the start
   */
  public record CellFrames(Layout layout, Cells cells, IntToDoubleFunction linkSeconds)
      implements Filled {
    /** Frames that give no forecast. */
    public CellFrames(Layout layout, Cells cells) {
      this(layout, cells, link -> 0);
    }

    @Override
    public double coverage() {
      return cells.coverage();
    }

    @Override
    public StepTimings timings() {
      return cells.timings();
    }

    @Override
    public List<Frame> frames(Cycle cycle, int node) {
      return frames(cycle, node, cells::replay);
    }

    /** The same with other tables, each of which is replayed by its vertex. */
    public List<Frame> frames(
        Cycle cycle, int node, BiConsumer<Integer, CellTable.Changes> replay) {
      Junctions junctions = layout.junctions();
      int[] links = junctions.exitLinks(node);
      Junction junction =
          junctions.junction(node).withForecast(exit -> linkSeconds.applyAsDouble(links[exit]));
      int columns = layout.columns().size();
      List<CellTable> tables = new ArrayList<>();
      for (int vertex : junctions.verticesWithTables(node)) {
        CellTable.Builder table = new CellTable.Builder(columns, junction.exits().size());
        int firstArc = layout.roads().graph().firstArc(vertex);
        replay.accept(
            vertex,
            (row, column, length, cell) ->
                table.change(
                    row,
                    column,
                    length,
                    Cell.isExit(cell) ? junctions.exit(firstArc + cell) : cell));
        tables.add(table.build());
      }
      return List.of(new Frame(layout.directory().id(), cycle, junction, 0, columns, tables));
    }
  }
}
