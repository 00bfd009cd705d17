package org.fingerpost.central.thesis.trees;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fingerpost.central.CellJudge;
import org.fingerpost.central.Networks;
import org.fingerpost.central.cells.Cells;
import org.fingerpost.central.cells.Rows;
import org.fingerpost.central.cells.SearchEngine;
import org.fingerpost.central.cells.TableShape;
import org.fingerpost.central.cells.Threads;
import org.fingerpost.central.forecast.Forecast;
import org.fingerpost.central.forecast.Profile;
import org.fingerpost.central.forecast.TravelTimes;
import org.fingerpost.central.formats.Grid;
import org.fingerpost.central.network.Network;
import org.fingerpost.central.network.RoadGraph;
import org.fingerpost.central.search.DequeSearch;
import org.fingerpost.central.search.HeapSearch;
import org.fingerpost.central.search.Search;
import org.fingerpost.central.tables.Layout;
import org.fingerpost.central.tables.Postorder;
import org.junit.jupiter.api.Test;

class TreesTest {
  private static final Rows ROWS = new Rows(6, 30);

  private record City(RoadGraph roads, Layout layout, TravelTimes times) {
    static City of(Network network, Forecast forecast) {
      RoadGraph roads = new RoadGraph(network);
      return new City(
          roads,
          Layout.of(roads, Postorder::everyNode),
          TravelTimes.sample(roads, forecast, Networks.HORIZON, 30));
    }

    static City random(long seed) {
      Network network = Networks.random(new Random(seed));
      return of(network, Networks.jumping(network, seed, 4));
    }

    Forest forest() {
      return new Forest(layout.stops(), DequeSearch::new, new Threads(2));
    }

    Search searchFrom(int origin, double departure) {
      Search search = new HeapSearch(roads.graph(), times);
      search.from(origin, departure);
      return search;
    }
  }

  /**
   * Thesis 2.1.1: held constant through each interval, 100 s and then 50 s lets a later car
   * overtake.
   */
  @Test
  void interpolationKeepsTheFifoOrderThatConstantIntervalsBreak() {
    Profile link = Profile.everyInterval(60, 100, 50);

    assertThat(59 + link.secondsAt(0)).isGreaterThan(60 + link.secondsAt(60));
    assertThat(IntStream.rangeClosed(0, 60).mapToObj(time -> time + link.secondsAt(time)).toList())
        .isSorted();
  }

  /** Thesis 4.3: number 6 lies in [5,9] at node 3, in [6,8] at node 2, and in [6,6] at node 5. */
  @Test
  void theNumbersBeyondEachLinkFormAnInterval() {
    Network network =
        Networks.of(
            "3>2 1", "2>5 1", "5>f 1", "5>g 1", "2>e 1", "3>a 1", "a>b 1", "a>c 1", "a>d 1");
    RoadGraph roads = new RoadGraph(network);
    TableShape stops =
        new TableShape(
            roads.graph(),
            Stream.of("g", "f", "e", "5", "2", "b", "c", "d", "a", "3")
                .map(id -> new int[] {network.findNode(id).orElseThrow()})
                .toArray(int[][]::new));

    Tree tree =
        Tree.grow(
            stops,
            new DequeSearch(
                roads.graph(),
                TravelTimes.sample(roads, Forecast.freeFlow(network), Networks.HORIZON, 60)),
            0,
            0);

    assertThat(tree.branches())
        .filteredOn(branch -> branch.first() < 6 && branch.end() >= 6)
        .map(
            branch ->
                network.link(roads.link(branch.arc())).id()
                    + " ["
                    + (branch.first() + 1)
                    + ","
                    + branch.end()
                    + "]")
        .containsExactly("5f [6,6]", "25 [6,8]", "32 [5,9]");
  }

  @Property(tries = 60, seed = "13")
  void lemmaOneASubtreeIsPartOfItsRootsOwnTreeForTheTimeItIsReached(@ForAll long seed) {
    City city = City.random(seed);
    TableShape stops = city.layout().stops();
    Tree tree =
        Tree.grow(
            stops,
            new DequeSearch(stops.graph(), city.times()),
            Math.floorMod(seed, stops.graph().vertices()),
            0);
    for (Tree.Branch branch : tree.branches()) {
      Search own = city.searchFrom(stops.graph().tail(branch.arc()), branch.time());
      for (int number = branch.first(); number < branch.end(); number++) {
        assertThat(own.arrival(own.cheapest(stops.targets(tree.columns()[number]))))
            .isCloseTo(tree.costs()[number], within(1e-3));
      }
    }
  }

  @Property(tries = 60, seed = "14")
  void lemmaTwoTreesThatReachANodeAtOneTimeAgreeOnItsDescendants(@ForAll long seed) {
    // Origins J and K reach node 1 of the grid after the same time, by different ways.
    List<String> links =
        Grid.of(5, 5).links().stream()
            .map(link -> (link.from() + 1) + ">" + (link.to() + 1) + " " + link.freeFlowSeconds())
            .collect(Collectors.toCollection(ArrayList::new));
    links.addAll(0, List.of("J>1 40", "K>L 15", "L>1 25", "J>13 130", "K>21 120"));
    Network network = Networks.of(links.toArray(String[]::new));
    Forecast jumping = Networks.jumping(network, seed, 2);
    City city =
        City.of(
            network,
            horizon ->
                link ->
                    (link < 5 ? Forecast.freeFlow(network) : jumping).over(horizon).apply(link));
    Search fromJ = city.searchFrom(network.findNode("J").orElseThrow(), 0);
    Search fromK = city.searchFrom(network.findNode("K").orElseThrow(), 0);
    IntPredicate descendsInBoth =
        vertex ->
            Stream.of(fromJ, fromK)
                .allMatch(
                    search ->
                        search.arrival(vertex) < Search.NEVER
                            && Arrays.stream(search.path(vertex))
                                .anyMatch(arc -> city.roads().graph().tail(arc) == 1));

    assertThat(IntStream.range(0, network.nodes().size()).filter(descendsInBoth))
        .isNotEmpty()
        .allSatisfy(
            vertex ->
                assertThat(fromK.arrival(vertex)).isCloseTo(fromJ.arrival(vertex), within(1e-6)));
  }

  @Property(tries = 60, seed = "15")
  void noStrategyPutsALoopOnTheAirAndTheFirstLeavesNoGap(@ForAll long seed) {
    City city = City.random(seed);
    int[] origins =
        IntStream.range(0, city.roads().graph().vertices())
            .filter(vertex -> vertex % 6 == 0)
            .toArray();
    for (RollingHorizon.Strategy strategy : RollingHorizon.Strategy.values()) {
      RollingHorizon engine = new RollingHorizon(city.forest(), strategy, origins, 3);
      engine.compute(city.times(), ROWS);
      CellJudge second = new CellJudge(engine.compute(city.times(), ROWS), city.times());

      assertThat(second.badWalks()).isEmpty();
      if (strategy == RollingHorizon.Strategy.ONE) {
        assertThat(second.lostSeconds()).doesNotContain(Search.NEVER);
      }
    }
  }

  @Test
  void theHybridFillsItsGapsFromItsLastFullCycle() {
    Network grid = Grid.of(8, 8);
    City city = City.of(grid, Forecast.freeFlow(grid));
    int[] corner = {0};
    RollingHorizon hybrid =
        new RollingHorizon(city.forest(), RollingHorizon.Strategy.HYBRID, corner, 3);
    List<Cells> cycles =
        Stream.generate(() -> hybrid.compute(city.times(), ROWS)).limit(4).toList();
    Cells alone =
        new RollingHorizon(city.forest(), RollingHorizon.Strategy.THREE, corner, 3)
            .compute(city.times(), ROWS);

    assertThat(cycles)
        .map(Cells::coverage)
        .containsExactly(
            cycles.get(0).coverage(), alone.coverage(), alone.coverage(), cycles.get(0).coverage());
    assertThat(alone.coverage()).isLessThan(cycles.get(0).coverage());
    assertThat(new CellJudge(alone, city.times()).lostSeconds())
        .as("unknown cells")
        .contains(Search.NEVER);
    assertThat(new CellJudge(cycles.get(2), city.times()).shareWithin(0.01)).isEqualTo(1);
  }

  @Property(tries = 40, seed = "16")
  void endingTheHeapSearchEarlyChangesNoCell(@ForAll long seed) {
    City city = City.random(seed);
    TableShape stops = Layout.of(city.roads(), order -> order.spread(3)).stops();

    assertThat(
            new SearchEngine(
                    stops,
                    (graph, times) -> HeapSearch.endingEarly(graph, times, stops.targets()),
                    new Threads(1))
                .compute(city.times(), ROWS)
                .tables())
        .isEqualTo(
            new SearchEngine(stops, HeapSearch::new, new Threads(1))
                .compute(city.times(), ROWS)
                .tables());
  }

  @Test
  void aSearchThatEndsEarlyLeavesFarVerticesUnreached() {
    Network grid = Grid.of(8, 8);
    City city = City.of(grid, Forecast.freeFlow(grid));
    Search search =
        HeapSearch.endingEarly(city.roads().graph(), city.times(), new int[][] {{1}, {9}});
    search.from(0, 0);

    assertThat(search.arrival(9)).isEqualTo(city.searchFrom(0, 0).arrival(9));
    assertThat(search.arrival(63)).isInfinite();
  }
}
