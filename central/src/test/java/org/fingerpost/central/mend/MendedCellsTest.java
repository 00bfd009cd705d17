package org.fingerpost.central.mend;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fingerpost.central.Networks;
import org.fingerpost.central.SharedData;
import org.fingerpost.central.cells.Rows;
import org.fingerpost.central.cells.Threads;
import org.fingerpost.central.ddsp.Ddsp;
import org.fingerpost.central.ddsp.SubnetworkSize;
import org.fingerpost.central.forecast.Forecast;
import org.fingerpost.central.forecast.RushHour;
import org.fingerpost.central.forecast.TravelTimes;
import org.fingerpost.central.forecast.WithIncidents;
import org.fingerpost.central.incidents.Incident;
import org.fingerpost.central.network.Network;
import org.fingerpost.central.network.Penalty;
import org.fingerpost.central.network.RoadGraph;
import org.fingerpost.central.network.Schedule;
import org.fingerpost.central.search.Route;
import org.fingerpost.central.tables.Layout;
import org.fingerpost.central.tables.Postorder;
import org.junit.jupiter.api.Test;

class MendedCellsTest {
  private static final int FOR_GOOD = 10_000;

  /** A city whose cells are mended for one batch of incidents after another. */
  private static final class Case {
    final Network network;
    final Layout layout;
    final RoadGraph roads;
    final Forecast usual;
    final Rows rows;
    final List<Incident> incidents;
    final TravelTimes computedFrom;
    MendedCells cells;
    TravelTimes times;
    MendJudge judge;
    int thoroughSteps = Integer.MAX_VALUE;

    Case(Network network, Layout.Choice columns, Forecast usual, Rows rows, List<Incident> known) {
      this.network = network;
      this.usual = usual;
      this.rows = rows;
      roads = new RoadGraph(network);
      layout = Layout.of(roads, columns);
      incidents = new ArrayList<>(known);
      computedFrom = sample();
      Ddsp engine = new Ddsp(SubnetworkSize.best(roads, layout.stops()), new Threads(1));
      cells = new MendedCells(engine.compute(computedFrom, rows));
      judge = new MendJudge(layout.stops(), rows, computedFrom, cells, cells);
    }

    static Case still(Network network, int rows) {
      return new Case(
          network, Postorder::everyNode, Forecast.freeFlow(network), new Rows(rows, 60), List.of());
    }

    TravelTimes sample() {
      Forecast forecast = new WithIncidents(usual, List.copyOf(incidents), Networks.START);
      return TravelTimes.sample(roads, forecast, Networks.HORIZON, 60);
    }

    /** Fails if any cell is at fault. */
    Case mend(Incident... news) {
      incidents.addAll(List.of(news));
      times = sample();
      int[] closed = arcsOf(List.of(news), true);
      int[] delayed = arcsOf(List.of(news), false);
      MendedCells before = cells;
      cells = before.after(new Setback(computedFrom, times, closed, delayed), thoroughSteps);
      judge = new MendJudge(layout.stops(), rows, times, before, cells);
      List<Integer> arcs =
          IntStream.concat(IntStream.of(closed), IntStream.of(delayed)).boxed().toList();

      assertThat(judge.faults(arcs::contains)).isEmpty();
      assertThat(cells.changed()).containsExactlyInAnyOrderElementsOf(judge.changedVertices());
      return this;
    }

    int[] arcsOf(List<Incident> news, boolean closures) {
      return IntStream.range(0, roads.graph().arcs())
          .filter(
              arc ->
                  news.stream()
                      .filter(incident -> incident.isClosure() == closures)
                      .anyMatch(incident -> incident.location().links().contains(roads.link(arc))))
          .toArray();
    }

    int link(String id) {
      return network.links().stream().map(link -> link.id()).toList().indexOf(id);
    }

    /** The nodes that the cells lead through, and how that ends. */
    String way(String from, String to, int row) {
      int node = network.findNode(to).orElseThrow();
      int column = layout.columns().stream().map(target -> target.node()).toList().indexOf(node);
      MendJudge.Walk walk =
          judge.walkAfter(roads.startVertex(network.findNode(from).orElseThrow()), row, column);
      return walk.arcs().stream()
          .map(arc -> network.node(roads.node(roads.graph().head(arc))).id())
          .collect(Collectors.joining("", from, " " + walk.end()));
    }
  }

  private static Incident[] closures(Network network, Random random) {
    return IntStream.range(0, random.nextInt(1, 6))
        .mapToObj(
            i ->
                Networks.closure(
                    random.nextInt(network.links().size()),
                    random.nextBoolean() ? 0 : random.nextInt(200),
                    random.nextBoolean() ? FOR_GOOD : random.nextInt(200, 400)))
        .toArray(Incident[]::new);
  }

  /** Links with neighbouring numbers lie together, and come in both directions. */
  private static Incident[] wholeDistrict(Network network, Random random) {
    int first = random.nextInt(network.links().size());
    return IntStream.range(first, Math.min(network.links().size(), first + 12))
        .mapToObj(link -> Networks.closure(link, 0, FOR_GOOD))
        .toArray(Incident[]::new);
  }

  @Property(tries = 200, seed = "31")
  void closureAfterClosureLeavesNoLoopNoClosedLinkAndNoFalseDeadEnd(@ForAll long seed) {
    Random random = new Random(seed);
    Network network =
        random.nextBoolean() ? Networks.random(random) : Networks.randomWithPenalties(random);
    Case city =
        new Case(
            network,
            Postorder::everyNode,
            Networks.jumping(network, seed, 2),
            new Rows(6, 60),
            random.nextBoolean() ? List.of() : List.of(closures(network, random)));

    for (int steps : new int[] {Integer.MAX_VALUE, 0, random.nextInt(100)}) {
      city.thoroughSteps = steps;
      city.mend(closures(network, random));
    }
    city.mend(wholeDistrict(network, random));
  }

  @Property(tries = 200, seed = "32")
  void aDelayNeverMakesAWayDearerThanStayingWould(@ForAll long seed) {
    Random random = new Random(seed);
    Network network = Networks.randomWithPenalties(random);
    Case city = Case.still(network, 3).mend(closures(network, random));

    city.mend(
        random
            .ints(4, 0, network.links().size())
            .mapToObj(link -> Networks.incident(link, random.nextInt(120, 400), 0, FOR_GOOD))
            .toArray(Incident[]::new));
  }

  @Property(tries = 40, seed = "33")
  void fromTheTailOfAClosedLinkTheDiversionIsTheQuickestWay(@ForAll long seed) {
    Random random = new Random(seed);

    // Each arc's cost is rounded to a second, and turns onto the link differ by three.
    assertThat(lossesAtTheTail(Networks.random(random), random)).allMatch(lost -> lost < 6);
  }

  @Property(tries = 40, seed = "34")
  void aDiversionEntersNoAreaForAccessThatItCouldAvoid(@ForAll long seed) {
    Random random = new Random(seed);

    assertThat(lossesAtTheTail(Networks.randomWithPenalties(random), random))
        .allMatch(lost -> lost < Penalty.LAST_RESORT_SECONDS / 2);
  }

  /** Closes a link. What does each way from its tail then cost beyond the cheapest? */
  private static List<Double> lossesAtTheTail(Network network, Random random) {
    Case city = Case.still(network, 1);
    Incident closure = Networks.closure(random.nextInt(network.links().size()), 0, FOR_GOOD);
    city.mend(closure);
    List<Double> losses = new ArrayList<>();
    for (int arc : city.arcsOf(List.of(closure), true)) {
      int tail = city.roads.graph().tail(arc);
      for (int column = 0; column < city.layout.columns().size(); column++) {
        double mended = city.judge.walkAfter(tail, 0, column).cost();
        Route.find(city.roads.graph(), city.times, tail, 0, city.layout.stops().targets(column))
            .map(best -> best.arcs().stream().mapToDouble(each -> cost(city, each)).sum())
            .ifPresent(best -> losses.add(mended - best));
      }
    }
    return losses;
  }

  private static double cost(Case city, int arc) {
    return city.times.seconds(arc, 0) + city.times.penalty(arc, 0);
  }

  // A - B > C > D - E
  //     |       |
  //     X ----- Y
  private static Case bypass(int rows) {
    return Case.still(
        Networks.of("A-B 10", "B>C 10", "C>D 10", "D-E 10", "B-X 60", "X-Y 60", "Y-D 60"), rows);
  }

  @Test
  void whereTheTailHasNoChoiceTheTurnOffIsUpstreamAndOnlyInTheRowsThatAreClosed() {
    Case city = bypass(70);

    city.mend(Networks.closure(city.link("CD"), 90, 4000));

    assertThat(List.of(1, 2, 66, 67))
        .map(row -> city.way("A", "E", row))
        .containsExactly("ABCDE ARRIVED", "ABXYDE ARRIVED", "ABXYDE ARRIVED", "ABCDE ARRIVED");
    assertThat(city.way("A", "C", 2)).isEqualTo("ABC ARRIVED");
  }

  @Test
  void aDestinationThatIsCutOffChangesOnlyTheLastChoiceBeforeIt() {
    Case city = bypass(1);

    city.mend(Networks.closure(city.link("DE"), 0, FOR_GOOD));

    assertThat(city.way("A", "E", 0)).isEqualTo("ABCD NO_ROUTE");
    assertThat(city.cells.changed()).hasSize(1);
  }

  @Test
  void aDelayIsGoneRoundOnlyWhileThatIsQuicker() {
    Case slight = bypass(1);
    Case grave = bypass(6);

    slight.mend(Networks.incident(slight.link("CD"), 150, 0, FOR_GOOD));
    // No one is held up past its end, so from row 3 on it costs less than the way round.
    grave.mend(Networks.incident(grave.link("CD"), 300, 0, 330));

    assertThat(slight.way("A", "E", 0)).isEqualTo("ABCDE ARRIVED");
    assertThat(List.of(0, 2, 3))
        .map(row -> grave.way("A", "E", row))
        .containsExactly("ABXYDE ARRIVED", "ABXYDE ARRIVED", "ABCDE ARRIVED");
  }

  // A > B > E, with a way round from B that is only for access, and a longer one from A
  @Test
  void aDiversionWithAPenaltyMovesTheTurnOffUpstream() {
    Network.Builder network = new Network.Builder("test");
    Network plain = Networks.of("A>B 10", "B>E 10", "B>X 10", "X>E 10", "A>Y 60", "Y>E 60");
    plain.nodes().forEach(network::add);
    plain.links().forEach(network::add);
    network.setAccessOnly(2, Schedule.ALWAYS);
    Case city = Case.still(network.build(), 1);

    city.mend(Networks.closure(city.link("BE"), 0, FOR_GOOD));

    assertThat(List.of(city.way("A", "E", 0), city.way("B", "E", 0)))
        .containsExactly("AYE ARRIVED", "BXE ARRIVED");
  }

  @Test
  void inMonacoTheBusiestLinksAreClosedOneAfterAnother() {
    Network network = Networks.read(SharedData.path(SharedData.MONACO));
    Forecast rush = new RushHour(network, Networks.START, 1);
    Case city = new Case(network, Postorder::usualTargets, rush, new Rows(2, 60), List.of());

    for (int closed = 0; closed < 3; closed++) {
      int[] walks = new int[network.links().size()];
      Random random = new Random(closed);
      for (int vertex = 0; vertex < city.roads.graph().vertices(); vertex++) {
        MendJudge.Walk walk =
            city.judge.walkAfter(vertex, 0, random.nextInt(city.layout.columns().size()));
        if (walk.end() == MendJudge.End.ARRIVED) {
          walk.arcs().forEach(arc -> walks[city.roads.link(arc)]++);
        }
      }
      int busiest =
          IntStream.range(0, walks.length)
              .boxed()
              .max(Comparator.comparingInt(link -> walks[link]))
              .orElseThrow();

      city.mend(Networks.closure(busiest, 0, FOR_GOOD));

      assertThat(city.cells.changed()).isNotEmpty();
    }
  }
}
