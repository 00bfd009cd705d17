package org.fingerpost.protocol.frame;

import java.util.List;
import org.fingerpost.protocol.table.Cell;
import org.fingerpost.protocol.table.CellTable;

/** The guidance of one junction for a range of columns. It can be used without any other frame. */
public record Frame(
    long directoryId,
    Cycle cycle,
    Junction junction,
    int firstColumn,
    int columns,
    List<CellTable> tables)
    implements Content {
  public Frame {
    tables = List.copyOf(tables);
  }

  public boolean hasColumn(int column) {
    return column >= firstColumn && column < firstColumn + columns;
  }

  /** The cell for an approach: its table's, or its only exit where it has no choice. */
  public int cell(int approach, int row, int column) {
    Junction.Approach way = junction.approaches().get(approach);
    if (way.table() != Junction.Approach.NO_TABLE) {
      return tables.get(way.table()).cell(row, column - firstColumn);
    }
    return way.exits().isEmpty() ? Cell.NO_ROUTE : way.exits().get(0);
  }

  Frame slice(int from, int to) {
    List<CellTable> slices =
        tables.stream().map(table -> table.slice(from - firstColumn, to - firstColumn)).toList();
    return new Frame(directoryId, cycle, junction, from, to - from, slices);
  }
}
