package org.fingerpost.protocol.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fingerpost.protocol.TestTables;
import org.junit.jupiter.api.Test;

class CellTableTest {
  @Property(tries = 300, seed = "1")
  void everyCellSurvivesPackingAndSlicing(@ForAll long seed) {
    Random random = new Random(seed);
    int rows = random.nextInt(1, 16);
    int columns = random.nextInt(1, 200);
    int exits = random.nextInt(1, 40);
    int[][] cells = TestTables.random(random, rows, columns, exits);
    CellTable table = CellTable.ofRuns(rows, columns, exits, TestTables.of(exits, cells).runs());
    int from = random.nextInt(columns);
    int to = random.nextInt(from, columns) + 1;

    assertThat(table.unpack(rows)).isDeepEqualTo(cells);
    CellTable slice = table.slice(from, to);
    for (int row = 0; row < rows; row++) {
      int r = row;
      assertThat(IntStream.range(0, to - from).map(column -> slice.cell(r, column)).toArray())
          .isEqualTo(Arrays.copyOfRange(cells[row], from, to));
    }
  }

  @Test
  void aRowThatChangesNothingCostsNothing() {
    int[] row = {0, 0, 0, 1, 1, Cell.ARRIVED};

    // Two exits make six symbols: three of exit 0, two of exit 1, one "arrived".
    assertThat(TestTables.of(2, row, row, row).runs()).containsExactly(3, 2 * 6 + 4, 6 + 5, 3);
  }

  @Test
  void runsThatOverrunTheTableAreRefused() {
    for (int[] runs : new int[][] {{2, 4}, {1, 6 * 3 + 4}, {0, 0, 0}, {-1}, {1, -7}}) {
      assertThatThrownBy(() -> CellTable.ofRuns(2, 3, 2, runs))
          .isInstanceOf(IllegalArgumentException.class);
    }
  }

  @Test
  void theExampleInTheProtocolMeansWhatItSays() {
    assertThat(CellTable.ofRuns(3, 5, 2, new int[] {2, 16, 11, 2, 6, 5}).unpack(3))
        .isDeepEqualTo(new int[][] {{0, 0, 0, 1, 1}, {0, 0, 1, 1, 1}, {0, 0, 1, 1, 1}});
  }
}
