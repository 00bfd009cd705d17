package org.fingerpost.protocol.frame;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.fingerpost.protocol.table.Cell;
import org.fingerpost.protocol.table.CellTable;
import org.fingerpost.protocol.table.PostorderPage;
import org.jspecify.annotations.Nullable;

/**
 * The guidance of one junction for a range of columns. It can be used without any other frame.
 *
 * @param postorder null except with postorder routing, which has pages in place of tables
 * @param closures null except in the frames that carry the list of closed roads
 */
public record Frame(
    long directoryId,
    Cycle cycle,
    Junction junction,
    int firstColumn,
    int columns,
    List<CellTable> tables,
    @Nullable PostorderPage postorder,
    @Nullable ClosurePage closures)
    implements Content {
  public Frame(
      long directoryId,
      Cycle cycle,
      Junction junction,
      int firstColumn,
      int columns,
      List<CellTable> tables,
      @Nullable PostorderPage postorder) {
    this(directoryId, cycle, junction, firstColumn, columns, tables, postorder, null);
  }

  public Frame(
      long directoryId,
      Cycle cycle,
      Junction junction,
      int firstColumn,
      int columns,
      List<CellTable> tables) {
    this(directoryId, cycle, junction, firstColumn, columns, tables, null);
  }

  public Frame {
    tables = List.copyOf(tables);
  }

  /** Tells apart the frames of one junction and cycle. */
  public int part() {
    return postorder == null ? firstColumn : postorder.page();
  }

  /**
   * All the cells of one table, by row and column, from all of a junction's frames in their order.
   * Postorder routing has one row: that of a vehicle that enters the system there.
   */
  public static int[][] unpack(List<Frame> frames, int table, List<Destination> destinations) {
    Frame first = frames.get(0);
    if (first.postorder != null) {
      List<PostorderPage> pages =
          frames.stream()
              .map(Frame::postorder)
              .filter(Objects::nonNull)
              .filter(page -> page.table() == table)
              .toList();
      int approach =
          first.junction.approaches().stream()
              .map(Junction.Approach::table)
              .toList()
              .indexOf(table);
      return new int[][] {
        IntStream.range(0, first.columns)
            .map(
                column ->
                    first.junction.isEndOf(column, destinations.get(column), approach)
                        ? Cell.ARRIVED
                        : PostorderPage.cellOnEntering(pages, column))
            .toArray()
      };
    }
    List<int[][]> parts =
        frames.stream().map(frame -> frame.tables.get(table).unpack(first.cycle.rows())).toList();
    return IntStream.range(0, first.cycle.rows())
        .mapToObj(row -> parts.stream().flatMapToInt(part -> Arrays.stream(part[row])).toArray())
        .toArray(int[][]::new);
  }

  public boolean hasColumn(int column) {
    return column >= firstColumn && column < firstColumn + columns;
  }

  /** The cell for an approach: its table's, or its only exit where it has no choice. */
  public int cell(int approach, int row, int column) {
    Junction.Approach way = junction.approaches().get(approach);
    if (way.table() != Junction.Approach.NO_TABLE) {
      return postorder != null
          ? Cell.UNKNOWN
          : tables.get(way.table()).cell(row, column - firstColumn);
    }
    return way.exits().isEmpty() ? Cell.NO_ROUTE : way.exits().get(0);
  }

  Frame slice(int from, int to) {
    List<CellTable> slices =
        tables.stream().map(table -> table.slice(from - firstColumn, to - firstColumn)).toList();
    return new Frame(directoryId, cycle, junction, from, to - from, slices);
  }
}
