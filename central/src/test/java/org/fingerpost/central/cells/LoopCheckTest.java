package org.fingerpost.central.cells;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fingerpost.central.CellJudge;
import org.fingerpost.central.Networks;
import org.fingerpost.central.forecast.Forecast;
import org.fingerpost.central.forecast.TravelTimes;
import org.fingerpost.central.network.RoadGraph;
import org.fingerpost.central.search.DequeSearch;
import org.fingerpost.central.search.Search;
import org.fingerpost.central.tables.Layout;

class LoopCheckTest {
  private static final Rows ROWS = new Rows(4, 60);

  /** Each row differs from the one before in a few cells, as a real one does. */
  @Property(tries = 150, seed = "10")
  void cellsThatPointAnywhereAreMendedWithoutLosingARoute(@ForAll long seed) {
    Random random = new Random(seed);
    RoadGraph roads = new RoadGraph(Networks.random(random));
    TableShape stops = Layout.of(roads, order -> order.spread(random.nextInt(1, 80))).stops();
    TravelTimes times =
        TravelTimes.sample(roads, Forecast.freeFlow(roads.network()), Networks.HORIZON, 60);
    Cells right = new SearchEngine(stops, DequeSearch::new, new Threads(1)).compute(times, ROWS);
    BitSet all = new BitSet();
    all.set(0, stops.columns());
    Section section = new Section(stops);
    section.begin(all.stream().toArray(), all);
    BlockRuns.Builder runs = new BlockRuns.Builder(stops);
    LoopCheck loops = new LoopCheck(stops, times, ROWS);

    for (int row = ROWS.count() - 1; row >= 0; row--) {
      double wrong = random.nextInt(3) == 0 ? 0 : Math.pow(random.nextDouble(), 3);
      SectionRow cells = section.nextRow();
      for (int stop : stops.choices().toArray()) {
        fill(cells, right, stop, random.nextDouble() < wrong, random);
      }
      section.finishRow(row, (stop, column) -> 1 + stop * 7 % 50, loops, runs, new StepTimings());
    }

    CellJudge judge =
        new CellJudge(
            Cells.of(stops, ROWS, List.of(runs.build()), 1, new Threads(1), new StepTimings()),
            times);
    assertThat(judge.badWalks()).isEmpty();
    assertThat(judge.lostSeconds()).doesNotContain(Search.NEVER);
  }

  private static void fill(SectionRow row, Cells right, int stop, boolean isWrong, Random random) {
    int exits = right.stops().exits(stop);
    if (isWrong && random.nextBoolean()) {
      row.setCommon(stop, random.nextInt(exits));
      return;
    }
    int[] cells = right.table(right.stops().vertex(stop)).unpack(1)[0];
    row.beginMixed(stop);
    for (int column = 0; column < cells.length; column++) {
      row.add(stop, isWrong ? random.nextInt(exits) : cells[column], column, 1);
    }
    row.simplify(stop, cells[0]);
  }
}
