package org.fingerpost.hil.pilot;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.fingerpost.central.EditedMap;
import org.fingerpost.central.SharedData;
import org.fingerpost.central.editions.Edition;
import org.fingerpost.central.tables.Broadcast;
import org.fingerpost.central.tables.Junctions;
import org.fingerpost.onboard.Advice;
import org.fingerpost.onboard.Guidance;
import org.fingerpost.onboard.Navigator;
import org.fingerpost.protocol.frame.Destination;
import org.fingerpost.protocol.geo.Polyline;
import org.fingerpost.protocol.geo.Position;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The city has added, split, reversed and removed roads, and the unit still has the first atlas.
 */
class OldAtlasTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void liveAdviceLeadsToEveryDoorOrIfItsRoadIsGoneToTheNearest(long seed) {
    assertThat(missed(EditedMap.town(seed), 5)).isEmpty();
  }

  @Test
  void soItDoesInARealCity() throws IOException {
    assertThat(missed(EditedMap.of(SharedData.path(SharedData.KREMS), 2), 5)).isEmpty();
  }

  @Test
  void standingAdviceYieldsToNewerFramesEvenOnceTheyHaveExpired() {
    EditedMap map = EditedMap.town(4);
    try (Pilot old = pilot(map, Edition.NONE);
        Pilot now = pilot(map.edit(10), old.layout.edition())) {
      Broadcast tables = now.tables(1);
      int[] doors = old.throughLinks();
      int advised = 0;
      for (int link : now.throughLinks()) {
        Navigator unit = old.unit();
        unit.driveTo(old.door(doors[link % doors.length], 0.5, 8));
        tables.datagrams().forEach(unit::hear);
        Junctions junctions = now.layout.junctions();
        int vertex = now.roads.vertexAfter(link);
        int node = now.roads.node(vertex);

        Guidance guidance =
            unit.guideOn(
                tables.cycle().expiry(),
                junctions.number(node),
                junctions.approach(link, vertex),
                20,
                5);

        if (guidance.advice() instanceof Advice.Directions directions) {
          advised++;
          assertThat(directions.steps())
              .allMatch(
                  step ->
                      junctions
                          .junction(junctions.node(step.junction()))
                          .approaches()
                          .get(step.approach())
                          .exits()
                          .contains(step.exit()));
        }
      }
      assertThat(advised).isGreaterThan(now.throughLinks().length * 3 / 4);
    }
  }

  @Test
  void anAtlasOfAnotherLineIsSetAsideForTheFramesAndTheCompass() {
    EditedMap map = EditedMap.town(1);
    try (Pilot old = pilot(map, Edition.NONE);
        Pilot other = pilot(map.edit(3), Edition.NONE)) {
      int[] links = other.throughLinks();
      Destination door = old.door(old.throughLinks()[100], 0.5, 8);
      Navigator bare = old.unit();
      Navigator withDirectory = Pilot.unitWith(other.layout.directory());
      withDirectory.use(old.atlas);
      List.of(bare, withDirectory).forEach(unit -> unit.driveTo(door));
      Broadcast tables = other.tables(1);

      assertThat(other.drive(bare, links[0], tables.byJunction()::get).last().source())
          .contains(Guidance.Source.COMPASS);
      assertThat(
              other
                  .drive(withDirectory, links[0], tables.byJunction()::get)
                  .end()
                  .metresTo(door.position()))
          .isLessThan(30);
    }
  }

  private Pilot pilot(EditedMap map, Edition previous) {
    return new Pilot(
        map.write(folder.resolve("map.osm")).toString(), folder, Pilot.ADDRESSES, previous);
  }

  /** Among the doors near each end of every stretch. */
  private List<String> missed(EditedMap map, int edits) {
    try (Pilot old = pilot(map, Edition.NONE);
        Pilot now = pilot(map.edit(edits), old.layout.edition())) {
      Broadcast tables = now.tables(1);
      int[] starts = now.startLinks();
      List<Polyline> left =
          IntStream.range(0, now.network.links().size())
              .filter(link -> now.roads.mainPart().leadsTo(now.roads.vertexAfter(link)))
              .mapToObj(now.network::shape)
              .toList();
      Random random = new Random(1);
      List<String> missed = new ArrayList<>();
      for (int link : old.throughLinks()) {

        Destination door = old.door(link, 0.2, 8);
        Position kerb = old.door(link, 0.2, 0).position();
        boolean isLeft = left.stream().anyMatch(road -> road.project(kerb).metresOff() < 1);
        Navigator unit = old.unit();
        unit.driveTo(door);

        Pilot.Drive drive =
            now.drive(unit, starts[random.nextInt(starts.length)], tables.byJunction()::get);

        boolean isThere =
            drive.end() != null
                ? drive.end().metresTo(door.position()) < 30
                : !isLeft
                    && drive.said().stream()
                        .flatMap(each -> each.compass().stream())
                        .anyMatch(each -> each.metres() < 500);
        // The last few metres of a street that was split may be the atlas's.
        if (!isThere || (isLeft && drive.standingChoices() > 2)) {
          missed.add(old.network.link(link).id() + ": " + drive.last().text());
        }
        assertThat(drive.last().isAtlasOld()).isTrue();
      }
      return missed;
    }
  }
}
