package org.fingerpost.protocol;

import java.util.Random;
import org.fingerpost.protocol.table.Cell;
import org.fingerpost.protocol.table.CellTable;

/** Tables from plain arrays of cells. */
public final class TestTables {
  private TestTables() {}

  /** Packs cells, given by row and then column. */
  public static CellTable of(int exits, int[]... cells) {
    CellTable.Builder table = new CellTable.Builder(cells[0].length, exits);
    for (int row = 0; row < cells.length; row++) {
      for (int column = 0; column < cells[row].length; column++) {
        if (cells[row][column] != (row == 0 ? Cell.UNKNOWN : cells[row - 1][column])) {
          table.change(row, column, 1, cells[row][column]);
        }
      }
    }
    return table.build();
  }

  /** Cells of every kind, in runs, with a random share changing from row to row. */
  public static int[][] random(Random random, int rows, int columns, int exits) {
    double change = random.nextDouble();
    int[][] cells = new int[rows][columns];
    for (int row = 0; row < rows; row++) {
      int cell = Cell.UNKNOWN;
      for (int column = 0; column < columns; column++) {
        cell = random.nextDouble() < change ? random.nextInt(Cell.UNKNOWN, exits) : cell;
        cells[row][column] =
            row == 0 || random.nextDouble() < change ? cell : cells[row - 1][column];
      }
    }
    return cells;
  }
}
