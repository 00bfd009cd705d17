package org.fingerpost.central.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.fingerpost.central.cells.Cells;
import org.fingerpost.central.cells.Engine;
import org.fingerpost.central.cells.Rows;
import org.fingerpost.central.cells.StepTimings;
import org.fingerpost.central.forecast.TravelTimes;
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
    return new CellFrames(layout, engine.compute(times, rows));
  }

  @Override
  public Optional<Engine.Split> split() {
    return engine.split();
  }

  @Override
  public void rememberBetweenCycles() {
    engine.rememberBetweenCycles();
  }

  /** Renumbers each vertex's exits as its junction's. */
  public record CellFrames(Layout layout, Cells cells) implements Filled {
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
      Junction junction = junctions.junction(node);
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
