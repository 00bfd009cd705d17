package org.fingerpost.central.ddsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fingerpost.central.CellJudge;
import org.fingerpost.central.Networks;
import org.fingerpost.central.cells.Cells;
import org.fingerpost.central.cells.Engine;
import org.fingerpost.central.cells.Rows;
import org.fingerpost.central.cells.SearchEngine;
import org.fingerpost.central.cells.TableShape;
import org.fingerpost.central.cells.Threads;
import org.fingerpost.central.forecast.Forecast;
import org.fingerpost.central.forecast.Profile;
import org.fingerpost.central.forecast.RushHour;
import org.fingerpost.central.forecast.TravelTimes;
import org.fingerpost.central.forecast.WithIncidents;
import org.fingerpost.central.formats.Grid;
import org.fingerpost.central.network.Network;
import org.fingerpost.central.network.RoadGraph;
import org.fingerpost.central.network.Schedule;
import org.fingerpost.central.partition.Partition;
import org.fingerpost.central.search.DequeSearch;
import org.fingerpost.central.search.HeapSearch;
import org.fingerpost.central.search.Search;
import org.fingerpost.central.tables.Layout;
import org.fingerpost.central.tables.Postorder;
import org.fingerpost.protocol.table.CellTable;
import org.junit.jupiter.api.Test;

class DdspTest {
  private static final Rows ROWS = new Rows(4, 60);

  private record Case(RoadGraph roads, TableShape stops, Decomposition decomposition) {
    /** Small subnetworks, so that many paths leave theirs and come back. */
    static Case random(long seed) {
      Random random = new Random(seed);
      return of(Networks.random(random), random.nextInt(4, 40));
    }

    static Case withPenalties(long seed) {
      Random random = new Random(seed);
      return of(Networks.randomWithPenalties(random), random.nextInt(4, 40));
    }

    static Case of(Network network, int size) {
      return of(new RoadGraph(network), Postorder::everyNode, size);
    }

    static Case of(RoadGraph roads, Layout.Choice destinations, int size) {
      TableShape stops = Layout.of(roads, destinations).stops();
      return new Case(roads, stops, Decomposition.of(roads, stops, Partition.ofSize(roads, size)));
    }

    TravelTimes times(Forecast forecast) {
      return TravelTimes.sample(roads, forecast, Networks.HORIZON, 60);
    }

    CellJudge ddsp(TravelTimes times) {
      return new CellJudge(new Ddsp(decomposition, new Threads(1)).compute(times, ROWS), times);
    }
  }

  @Property(tries = 60, seed = "4")
  void isExactWhileTimesStandStill(@ForAll long seed) {
    Case city = Case.random(seed);
    CellJudge judge = city.ddsp(city.times(Forecast.freeFlow(city.roads().network())));

    assertThat(judge.shareWithin(0.05)).isEqualTo(1);
    assertThat(judge.badWalks()).isEmpty();
  }

  @Property(tries = 30, seed = "28")
  void soItIsToStretchesOfStreetThatCrossABorder(@ForAll long seed) {
    Random random = new Random(seed);
    Network network = Networks.randomWithPenalties(random);
    Case city =
        Case.of(RoadGraph.byApproach(network), Postorder::everyStretch, random.nextInt(8, 120));

    CellJudge still = city.ddsp(city.times(Forecast.freeFlow(network)));
    CellJudge closing =
        city.ddsp(
            city.times(
                Networks.closingAtRandom(new RushHour(network, Networks.START, seed), seed, 20)));

    assertThat(still.shareWithin(0.05)).isEqualTo(1);
    assertThat(still.badWalks()).isEmpty();
    assertThat(closing.badWalks()).isEmpty();
  }

  @Property(tries = 40, seed = "5")
  void agreesWithHeapAndDequeInTheRushHour(@ForAll long seed) {
    Case city = Case.random(seed);
    TravelTimes times = city.times(new RushHour(city.roads().network(), Networks.START, seed));
    for (Engine plain :
        List.of(
            new SearchEngine(city.stops(), HeapSearch::new, new Threads(2)),
            new SearchEngine(city.stops(), DequeSearch::new, new Threads(1)))) {
      CellJudge exact = new CellJudge(plain.compute(times, ROWS), times);
      assertThat(exact.shareWithin(0.001)).isEqualTo(1);
      assertThat(exact.badWalks()).isEmpty();
    }
    CellJudge judge = city.ddsp(times);

    assertThat(judge.shareWithin(1)).isGreaterThanOrEqualTo(0.99);
    assertThat(judge.lostSeconds()).doesNotContain(Search.NEVER);
    assertThat(judge.badWalks()).isEmpty();
  }

  @Property(tries = 40, seed = "21")
  void findsTheCheapestWayWhereRoadsArePenalised(@ForAll long seed) {
    Case city = Case.withPenalties(seed);
    CellJudge still = city.ddsp(city.times(Forecast.freeFlow(city.roads().network())));
    CellJudge rush =
        city.ddsp(city.times(new RushHour(city.roads().network(), Networks.START, seed)));

    assertThat(still.shareWithin(0.05)).isEqualTo(1);
    assertThat(still.badWalks()).isEmpty();
    assertThat(rush.shareWithin(1)).isGreaterThanOrEqualTo(0.99);
    assertThat(rush.lostSeconds()).doesNotContain(Search.NEVER);
    assertThat(rush.badWalks()).isEmpty();
  }

  @Property(tries = 40, seed = "25")
  void losesNoRouteAndHasNoLoopWhenAccessRulesBeginOrEndOnTheWay(@ForAll long seed) {
    Random random = new Random(seed);
    int from = 8 * 60 + random.nextInt(-5, 10);
    Schedule when = Schedule.of(DayOfWeek.MONDAY, from, from + random.nextInt(6, 30));
    Case city = Case.of(Networks.randomWithPenalties(random, when), random.nextInt(4, 40));
    CellJudge judge = city.ddsp(city.times(Forecast.freeFlow(city.roads().network())));

    assertThat(judge.shareWithin(1)).isGreaterThanOrEqualTo(0.95);
    assertThat(judge.lostSeconds()).doesNotContain(Search.NEVER);
    assertThat(judge.badWalks()).isEmpty();
  }

  @Property(tries = 60, seed = "6")
  void hasNoLoopAndLosesNoRouteWhenTimesJumpAtEverySample(@ForAll long seed) {
    Case city = Case.random(seed);
    CellJudge judge = city.ddsp(city.times(Networks.jumping(city.roads().network(), seed, 6)));

    assertThat(judge.badWalks()).isEmpty();
    assertThat(judge.lostSeconds()).doesNotContain(Search.NEVER);
  }

  @Property(tries = 100, seed = "7")
  void neverAdvisesAClosedLinkOrALoopWhateverCloses(@ForAll long seed) {
    Case city = Case.random(seed);
    Forecast open = new RushHour(city.roads().network(), Networks.START, seed);
    TravelTimes times = city.times(Networks.closingAtRandom(open, seed, 10));

    assertThat(city.ddsp(times).badWalks()).isEmpty();
    assertThat(
            new CellJudge(
                    new SearchEngine(city.stops(), DequeSearch::new, new Threads(1))
                        .compute(times, ROWS),
                    times)
                .badWalks())
        .isEmpty();
  }

  @Property(tries = 150, seed = "26")
  void pruningChangesNoCellWhateverClosesOrIsPenalised(@ForAll long seed) {
    List<Schedule> rules =
        List.of(Schedule.NEVER, Schedule.ALWAYS, Schedule.of(DayOfWeek.MONDAY, 8 * 60 + 4, 9 * 60));
    Random random = new Random(seed);
    Network network = Networks.randomWithPenalties(random, rules.get(random.nextInt(rules.size())));
    Case city = Case.of(network, random.nextInt(10, 120));
    TravelTimes times =
        city.times(Networks.closingAtRandom(new RushHour(network, Networks.START, seed), seed, 30));

    assertThat(tables(new Jobs(city.decomposition(), true, 0), times))
        .isEqualTo(tables(new Jobs(city.decomposition(), false, Long.MAX_VALUE), times));
  }

  private static List<CellTable> tables(Jobs jobs, TravelTimes times) {
    return new Ddsp(jobs, Workers.on(new Threads(1)), new Threads(1)).compute(times, ROWS).tables();
  }

  @Property(tries = 30, seed = "27")
  void columnsMayComeInAnyOrderAndSomeMayHaveNoPlace(@ForAll long seed) {
    Random random = new Random(seed);
    RoadGraph roads = new RoadGraph(Networks.randomWithPenalties(random));
    List<int[]> targets =
        new ArrayList<>(List.of(Layout.of(roads, Postorder::everyNode).stops().targets()));
    targets.addAll(Collections.nCopies(3, new int[0]));
    Collections.shuffle(targets, random);
    TableShape stops = new TableShape(roads.graph(), targets.toArray(int[][]::new));
    Case city =
        new Case(
            roads,
            stops,
            Decomposition.of(roads, stops, Partition.ofSize(roads, random.nextInt(10, 120))));

    CellJudge judge = city.ddsp(city.times(Forecast.freeFlow(roads.network())));

    assertThat(judge.shareWithin(0.05)).isEqualTo(1);
    assertThat(judge.badWalks()).isEmpty();
  }

  @Test
  void keeps95PercentOfCellsWithinASecondWhenTimesJumpAtEverySample() {
    Case city = Case.of(Networks.read("town"), 24);
    CellJudge judge = city.ddsp(city.times(Networks.jumping(city.roads().network(), 1, 6)));

    assertThat(judge.badWalks()).isEmpty();
    assertThat(judge.shareWithin(1)).isGreaterThanOrEqualTo(0.95);
  }

  @Test
  void mendsTheLoopsThatShortLinksWithSuddenJamsMake() {
    Case city = Case.of(Grid.of(20, 20), 16);
    TravelTimes times =
        city.times(
            horizon ->
                link ->
                    Profile.everyInterval(
                        60,
                        new SplittableRandom(link)
                            .doubles(121)
                            .map(chance -> chance < 0.5 ? 300 : 1 + chance)
                            .toArray()));
    Cells cells = new Ddsp(city.decomposition(), new Threads(1)).compute(times, ROWS);
    CellJudge judge = new CellJudge(cells, times);

    assertThat(cells.timings().mended()).isPositive();
    assertThat(judge.badWalks()).isEmpty();
    assertThat(judge.lostSeconds()).doesNotContain(Search.NEVER);
  }

  //   A ----100---- B     A and B are one subnetwork, and C and D another.
  //   |             |
  //   C -----5----- D
  @Test
  void findsAPathThatLeavesItsSubnetworkAndComesBack() {
    RoadGraph roads = new RoadGraph(Networks.of("A-B 100", "A-C 5", "C-D 5", "D-B 5"));
    TableShape stops = new TableShape(roads.graph(), new int[][] {{1}});
    TravelTimes times =
        TravelTimes.sample(roads, Forecast.freeFlow(roads.network()), Networks.HORIZON, 60);

    int exit =
        new Ddsp(new Decomposition(stops, 2, vertex -> vertex / 2), new Threads(1))
            .compute(times, ROWS)
            .table(0)
            .cell(0, 0);

    assertThat(roads.network().link(roads.link(exit)).id()).isEqualTo("AC");
  }

  @Test
  void choosesAmongMoreThanFifteenExits() {
    Case star =
        Case.of(
            Networks.of(
                IntStream.range(0, 40)
                    .boxed()
                    .flatMap(
                        i ->
                            Stream.of(
                                "H-S" + i + " " + (10 + i), "S" + i + "-S" + (i + 1) + " 200"))
                    .toArray(String[]::new)),
            8);

    assertThat(star.ddsp(star.times(Forecast.freeFlow(star.roads().network()))).shareWithin(0.05))
        .isEqualTo(1);
  }

  @Test
  void aCycleAfterOneClosureRedoesOneSubnetworkAndGivesTheCellsOfAFreshOne() {
    Case city = Case.of(Grid.of(16, 16), 32);
    Forecast rush = new RushHour(city.roads().network(), Networks.START, 1);
    TravelTimes closed =
        city.times(new WithIncidents(rush, List.of(Networks.closure(400, 0, 900)), Networks.START));
    List<List<VirtualLinks>> links = new ArrayList<>();
    Ddsp central =
        new Ddsp(
            city.decomposition(),
            (jobs, times, entryTimes, timings) -> {
              links.add(
                  IntStream.range(0, jobs.subnetworks())
                      .mapToObj(
                          i -> jobs.link(i, jobs.timesOfSubnetwork(i, times), entryTimes, timings))
                      .toList());
              return Workers.on(new Threads(2)).run(jobs, times, entryTimes, timings);
            },
            new Threads(1));
    central.rememberBetweenCycles();
    Cells open = central.compute(city.times(rush), ROWS);

    Cells after = central.compute(closed, ROWS);

    assertThat(
            IntStream.range(0, links.get(0).size())
                .filter(i -> links.get(1).get(i) != links.get(0).get(i)))
        .hasSize(1);
    assertThat(after.tables())
        .isEqualTo(new Ddsp(city.decomposition(), new Threads(1)).compute(closed, ROWS).tables())
        .isNotEqualTo(open.tables());
  }

  @Test
  void theCellsDoNotDependOnTheNumberOfThreads() {
    Case city = Case.of(Grid.of(25, 25), 64);
    TravelTimes times = city.times(new RushHour(city.roads().network(), Networks.START, 1));

    assertThat(new Jobs(city.decomposition()).blocks()).isGreaterThan(4);
    assertThat(new Ddsp(city.decomposition(), new Threads(3)).compute(times, ROWS).tables())
        .isEqualTo(new Ddsp(city.decomposition(), new Threads(1)).compute(times, ROWS).tables());
  }
}
