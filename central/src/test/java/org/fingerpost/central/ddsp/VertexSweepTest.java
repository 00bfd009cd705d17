package org.fingerpost.central.ddsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fingerpost.central.Networks;
import org.fingerpost.central.cells.Rows;
import org.fingerpost.central.cells.SearchEngine;
import org.fingerpost.central.cells.TableShape;
import org.fingerpost.central.forecast.Forecast;
import org.fingerpost.central.forecast.TravelTimes;
import org.fingerpost.central.lanes.Lanes;
import org.fingerpost.central.network.RoadGraph;
import org.fingerpost.central.search.HeapSearch;
import org.fingerpost.central.search.Search;
import org.fingerpost.central.tables.Layout;
import org.fingerpost.central.tables.Postorder;

class VertexSweepTest {
  @Property(tries = 25, seed = "32")
  void findsTheCostsOfThePlainSearchWhileTimesStandStill(@ForAll long seed) {
    RoadGraph roads = new RoadGraph(Networks.randomWithPenalties(new Random(seed)));
    TableShape stops = Layout.of(roads, Postorder::everyNode).stops();
    TravelTimes times =
        TravelTimes.sample(roads, Forecast.freeFlow(roads.network()), Networks.HORIZON, 60);
    Search search = new HeapSearch(roads.graph(), times);
    VertexSweep sweep = new VertexSweep(stops, times, new Rows(1, 60));
    int first = (sweep.blocks() - 1) * Lanes.COUNT;
    List<Integer> heard = new ArrayList<>();

    sweep.fill(
        sweep.blocks() - 1,
        (row, vertex, labels) -> {
          heard.add(stops.stop(vertex));
          int[] exact = SearchEngine.fill(stops, search, stops.stop(vertex), 0);
          for (int column = first; column < stops.columns(); column++) {
            if (!stops.isTarget(vertex, column)) {
              assertThat(labels.cost(column - first))
                  .isCloseTo(stops.labels().seconds(exact[column]), within(0.2f));
            }
          }
        });

    assertThat(heard).isEqualTo(stops.choices().boxed().toList());
  }
}
