package org.fingerpost.hil.pilot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import org.fingerpost.central.EditedMap;
import org.fingerpost.central.Networks;
import org.fingerpost.central.SharedData;
import org.fingerpost.central.city.CityReader;
import org.fingerpost.central.city.Setting;
import org.fingerpost.central.editions.Edition;
import org.fingerpost.central.forecast.ArcTimes;
import org.fingerpost.central.forecast.ExactTimes;
import org.fingerpost.central.forecast.Horizon;
import org.fingerpost.central.forecast.TravelTimes;
import org.fingerpost.central.search.Route;
import org.fingerpost.central.tables.Junctions;
import org.fingerpost.hil.sim.Trip;
import org.fingerpost.onboard.Navigator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The unit's own search, against the central's plain one. */
class StandingAdviceTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void itFindsTheQuickestWayInARandomTown(long seed) {
    check(EditedMap.town(seed).edit(4).write(folder.resolve("town.osm")).toString(), seed, 100);
  }

  @Test
  void andInARealOne() {
    check(SharedData.path(SharedData.MONACO), 1, 200);
  }

  @Test
  void itsTimesAreThoseUsualAtThatTimeOfDay() {
    try (Pilot pilot =
        new Pilot(
            "town",
            folder,
            Pilot.ADDRESSES.with(Setting.TIMES, CityReader.RUSH_HOUR),
            Edition.NONE)) {
      int[] links = pilot.throughLinks();
      List<Double> seconds = new ArrayList<>();
      for (Instant time :
          List.of(Pilot.START.plusSeconds(1500), Pilot.START.plusSeconds(5 * 3600))) {
        ArcTimes usual =
            new ExactTimes(
                pilot.roads,
                pilot.city.forecast().usual(),
                new Horizon(time, 7200, ZoneOffset.UTC));
        double exact = exactSeconds(pilot, usual, links[0], links[links.length - 1]).orElseThrow();
        seconds.add(exact);

        assertThat(standingSeconds(pilot, links[0], links[links.length - 1], time).orElseThrow())
            .isCloseTo(exact, withinPercentage(4));
      }
      assertThat(seconds.get(0)).isGreaterThan(1.15 * seconds.get(1));
    }
  }

  private void check(String map, long seed, int trips) {
    try (Pilot pilot = new Pilot(map, folder)) {
      int[] timed = pilot.roads.bannedArcs().keySet().stream().mapToInt(arc -> arc).toArray();
      ArcTimes plain =
          TravelTimes.sample(pilot.roads, pilot.city.forecast(), Networks.HORIZON, 7200)
              .penalising(timed, 7200);
      int[] links = pilot.throughLinks();
      Random random = new Random(seed);
      for (int trip = 0; trip < trips; trip++) {
        int from = links[random.nextInt(links.length)];
        int to = links[random.nextInt(links.length)];
        if (!pilot
            .layout
            .junctions()
            .columnsOn(from)
            .equals(pilot.layout.junctions().columnsOn(to))) {
          assertThat(standingSeconds(pilot, from, to, Pilot.START).orElseThrow())
              .as("from %s to %s", pilot.network.link(from).id(), pilot.network.link(to).id())
              .isCloseTo(exactSeconds(pilot, plain, from, to).orElseThrow(), within(1.5));
        }
      }
    }
  }

  private static Optional<Double> standingSeconds(Pilot pilot, int from, int to, Instant time) {
    Navigator unit = pilot.unit();
    unit.driveTo(pilot.door(to, 0.5, 0));
    int vertex = pilot.roads.vertexAfter(from);
    Junctions junctions = pilot.layout.junctions();
    return unit.guideOn(
            time,
            junctions.number(pilot.roads.node(vertex)),
            junctions.approach(from, vertex),
            0,
            0)
        .arrival()
        .map(arrival -> Duration.between(time, arrival).toMillis() / 1000.0);
  }

  /** To the middle of either link of the stretch. */
  private static Optional<Double> exactSeconds(Pilot pilot, ArcTimes times, int from, int to) {
    int column = pilot.layout.junctions().columnsOn(to).get(0);
    List<Integer> stretch = pilot.layout.columns().get(column).stretch();
    Trip trip =
        new Trip(
            0,
            0,
            column,
            null,
            stretch.stream().collect(Collectors.toMap(link -> link, link -> 0.5)),
            false);
    return Route.find(
            pilot.roads.graph(),
            trip.endingAtTheDoor(times, pilot.roads),
            pilot.roads.vertexAfter(from),
            0,
            pilot.layout.stops().targets(column))
        .map(Route::seconds);
  }
}
