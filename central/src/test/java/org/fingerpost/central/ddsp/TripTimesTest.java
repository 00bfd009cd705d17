package org.fingerpost.central.ddsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fingerpost.central.Networks;
import org.fingerpost.central.cells.TableShape;
import org.fingerpost.central.cells.Threads;
import org.fingerpost.central.forecast.Forecast;
import org.fingerpost.central.forecast.RushHour;
import org.fingerpost.central.forecast.TravelTimes;
import org.fingerpost.central.network.Network;
import org.fingerpost.central.network.RoadGraph;
import org.fingerpost.central.network.Schedule;
import org.fingerpost.central.partition.Partition;
import org.fingerpost.central.search.Route;
import org.junit.jupiter.api.Test;

class TripTimesTest {
  private record Pair(double computed, double exact) {
    boolean isWithin(double seconds, double share) {
      return computed == exact || Math.abs(computed - exact) <= Math.max(seconds, share * exact);
    }
  }

  /** Some nodes to each other, by the engine and by {@link Route}. */
  private static List<Pair> pairs(Network network, Forecast forecast, Random random) {
    int oneIn = random.nextBoolean() ? 1 : 6;
    RoadGraph roads = new RoadGraph(network, node -> node % oneIn == 0);
    int[] nodes =
        IntStream.range(0, network.nodes().size()).filter(node -> node % oneIn == 0).toArray();
    TableShape shape =
        new TableShape(
            roads.graph(), Arrays.stream(nodes).mapToObj(roads::verticesOf).toArray(int[][]::new));
    int[] origins = Arrays.stream(nodes).map(roads::startVertex).toArray();
    TravelTimes times = TravelTimes.sample(roads, forecast, Networks.HORIZON, 60);
    float[][] seconds =
        new TripTimes(
                Decomposition.of(roads, shape, Partition.ofSize(roads, random.nextInt(8, 120))),
                origins,
                new Threads(2))
            .compute(times);
    List<Pair> pairs = new ArrayList<>();
    for (int i = 0; i < 200; i++) {
      int origin = random.nextInt(nodes.length);
      int column = random.nextInt(nodes.length);
      pairs.add(
          new Pair(
              seconds[origin][column],
              Route.find(roads.graph(), times, origins[origin], 0, shape.targets(column))
                  .map(Route::seconds)
                  .orElse(Double.POSITIVE_INFINITY)));
    }
    return pairs;
  }

  @Property(tries = 40, seed = "31")
  void aPenaltyChoosesTheWayButIsNoPartOfItsTime(@ForAll long seed) {
    Random random = new Random(seed);
    Network network = Networks.randomWithPenalties(random);

    assertThat(pairs(network, Forecast.freeFlow(network), random))
        .allMatch(pair -> pair.isWithin(0.1, 0));
  }

  /** Close to that moment it may take the other way, which is minutes longer and not hours. */
  @Property(tries = 30, seed = "36")
  void norIsOneThatBeginsOnTheWay(@ForAll long seed) {
    Random random = new Random(seed);
    Schedule when = Schedule.of(DayOfWeek.MONDAY, 8 * 60 + random.nextInt(1, 6), 10 * 60);
    Network network = Networks.randomWithPenalties(random, when);

    assertThat(pairs(network, Forecast.freeFlow(network), random))
        .allMatch(pair -> pair.isWithin(900, 0));
  }

  @Test
  void inTheRushHourNearlyAllAreWithinOnePercentOrTwoSecondsOfTheExactRoute() {
    List<Pair> pairs = new ArrayList<>();
    for (int seed = 0; seed < 30; seed++) {
      Random random = new Random(seed);
      Network network =
          seed % 2 == 0 ? Networks.random(random) : Networks.randomWithPenalties(random);
      pairs.addAll(pairs(network, new RushHour(network, Networks.START, seed), random));
    }

    assertThat(pairs)
        .allMatch(pair -> Double.isFinite(pair.computed()) == Double.isFinite(pair.exact()));
    assertThat(pairs.stream().filter(pair -> pair.isWithin(2, 0.01)).count())
        .isGreaterThan(pairs.size() * 99L / 100);
  }
}
