package org.fingerpost.central.ddsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fingerpost.central.Networks;
import org.fingerpost.central.cells.Labels;
import org.fingerpost.central.forecast.Forecast;
import org.fingerpost.central.forecast.TravelTimes;
import org.fingerpost.central.lanes.DepartureLanes;
import org.fingerpost.central.network.RoadGraph;
import org.fingerpost.central.search.HeapSearch;
import org.fingerpost.central.search.Search;

class LaneSearchTest {
  @Property(tries = 80, seed = "33")
  void eachLaneFindsWhatAPlainSearchFinds(@ForAll long seed) {
    Random random = new Random(seed);
    RoadGraph roads = new RoadGraph(Networks.random(random));
    Forecast jumping = Networks.jumping(roads.network(), seed, 3);
    TravelTimes times =
        TravelTimes.sample(
            roads, Networks.closingAtRandom(jumping, seed, 15), Networks.HORIZON, 60);
    int step = List.of(7, 20, 60, 120, 400).get(random.nextInt(5));
    double[] moments = IntStream.range(0, 20).mapToDouble(number -> number * step).toArray();
    int origin = random.nextInt(roads.graph().vertices());
    LaneSearch lanes = new LaneSearch(roads.graph(), times);
    Search plain = new HeapSearch(roads.graph(), times);
    List<Integer> searched = new ArrayList<>();

    for (Departures departures : Departures.of(moments, 60)) {
      lanes.from(origin, departures, true);
      for (int lane = 0; lane < DepartureLanes.COUNT; lane++) {
        int number = departures.numbers()[lane];
        if (number != Departures.NONE) {
          searched.add(number);
          plain.from(origin, moments[number]);
          for (int vertex = 0; vertex < roads.graph().vertices(); vertex++) {
            double exact =
                Math.min(plain.arrival(vertex) - moments[number], Labels.NO_ROUTE_SECONDS);
            assertThat((double) lanes.found().cost(vertex, lane)).isCloseTo(exact, within(0.1));
          }
        }
      }
    }

    assertThat(searched).hasSize(moments.length).doesNotHaveDuplicates();
  }
}
