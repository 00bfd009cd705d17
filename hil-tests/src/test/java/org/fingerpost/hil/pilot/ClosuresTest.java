package org.fingerpost.hil.pilot;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fingerpost.central.Networks;
import org.fingerpost.central.SharedData;
import org.fingerpost.central.forecast.ArcTimes;
import org.fingerpost.central.forecast.ExactTimes;
import org.fingerpost.central.forecast.WithIncidents;
import org.fingerpost.central.incidents.Incident;
import org.fingerpost.central.search.Route;
import org.fingerpost.central.tables.Broadcast;
import org.fingerpost.onboard.Advice;
import org.fingerpost.onboard.Guidance;
import org.fingerpost.onboard.Navigator;
import org.fingerpost.protocol.frame.Destination;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A unit that has heard of closures, and holds tables that know nothing of them. */
class ClosuresTest {
  private static final int END = 3 * 3600;

  @TempDir Path folder;

  @Test
  void withThreeHundredInForceNoneIsAdvisedAndNoCarCircles() {
    check("grid:30x30", 25);
  }

  @Test
  void norInARealCity() {
    check(SharedData.path(SharedData.HEIDELBERG), 10);
  }

  @Test
  void aClosureOutlastsItsFrameUntilItEndsOrIsLifted() {
    try (Pilot pilot = new Pilot("town", folder)) {
      int[] links = pilot.throughLinks();
      Destination door = pilot.door(links[links.length / 2], 0.5, 8);
      Supplier<Navigator> units =
          () -> {
            Navigator unit = pilot.unit();
            unit.driveTo(door);
            return unit;
          };
      Incident closure =
          Networks.closure(pilot.drive(units.get(), links[0]).links().get(3), 0, END);
      BiFunction<Navigator, Integer, Double> metres =
          (unit, second) ->
              unit.guide(pilot.fix(links[0], 20, Pilot.START.plusSeconds(second)))
                  .metres()
                  .orElseThrow();
      double open = metres.apply(units.get(), 0);
      Navigator told = units.get();
      pilot.closures(2, closure).forEach(told::hear);
      Navigator twice = units.get();
      int link = closure.location().links().get(0);
      pilot
          .closures(2, Networks.closure(link, 0, 300), Networks.closure(link, 1800, END))
          .forEach(twice::hear);
      Navigator lifted = units.get();
      Stream.of(pilot.closures(2, closure), pilot.closures(3), pilot.closures(2, closure))
          .flatMap(List::stream)
          .forEach(lifted::hear);

      assertThat(metres.apply(told, END - 1))
          .isEqualTo(metres.apply(told, END - 600))
          .isNotEqualTo(open);
      assertThat(metres.apply(told, END)).isEqualTo(open);
      assertThat(metres.apply(twice, 300)).isEqualTo(open);
      assertThat(metres.apply(twice, 1800)).isNotEqualTo(open);
      assertThat(metres.apply(lifted, 0)).isEqualTo(open);
    }
  }

  /** Half of the junctions have stale live tables, so both sources lead into the closures. */
  private void check(String map, int trips) {
    try (Pilot pilot = new Pilot(map, folder)) {
      Random random = new Random(1);
      int[] links = pilot.startLinks();
      Broadcast stale = pilot.tables(1);
      List<int[]> ends =
          Stream.generate(() -> random.ints(2, 0, links.length).map(i -> links[i]).toArray())
              .limit(trips)
              .toList();
      Set<Integer> closed = new HashSet<>();
      for (int[] trip : ends) {
        List<Integer> usual = pilot.drive(unit(pilot, trip[1]), trip[0]).links();
        closed.add(usual.get(usual.size() / 2));
      }
      while (closed.size() < 300) {
        closed.add(links[random.nextInt(links.length)]);
      }
      Incident[] closures =
          closed.stream().map(link -> Networks.closure(link, 0, END)).toArray(Incident[]::new);
      ArcTimes truth =
          new ExactTimes(
              pilot.roads,
              new WithIncidents(pilot.city.forecast(), List.of(closures), Pilot.START),
              Networks.HORIZON);
      int arrived = 0;
      for (int[] trip : ends) {
        Navigator unit = unit(pilot, trip[1]);
        pilot.closures(2, closures).forEach(unit::hear);

        Pilot.Drive drive =
            pilot.drive(
                unit, trip[0], node -> node % 2 == 0 ? stale.byJunction().get(node) : List.of());

        int[] targets =
            pilot.layout.stops().targets(pilot.layout.junctions().columnsOn(trip[1]).get(0));
        if (Route.find(pilot.roads.graph(), truth, pilot.roads.vertexAfter(trip[0]), 0, targets)
            .isPresent()) {
          assertThat(drive.end()).as("%s after %s", drive.last().text(), drive.links()).isNotNull();
          assertThat(drive.links()).doesNotHaveDuplicates();
          assertThat(drive.links().stream().skip(1)).noneMatch(closed::contains);
          arrived++;
        } else {
          assertThat(drive.said())
              .map(Guidance::advice)
              .noneMatch(Advice.Directions.class::isInstance);
        }
      }
      assertThat(arrived).isGreaterThan(trips / 2);
    }
  }

  private static Navigator unit(Pilot pilot, int link) {
    Navigator unit = pilot.unit();
    unit.driveTo(pilot.door(link, 0.5, 8));
    return unit;
  }
}
