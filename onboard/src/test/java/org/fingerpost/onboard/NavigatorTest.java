package org.fingerpost.onboard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fingerpost.protocol.TestKeys;
import org.fingerpost.protocol.frame.Cycle;
import org.fingerpost.protocol.frame.Frame;
import org.fingerpost.protocol.frame.Junction;
import org.fingerpost.protocol.table.Cell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

//   5
//   |
//   2 -- 1 ------- 3     The vehicle comes north from 0. Junction 2 is 30 m from 1.
//   |    |
//   4    0
class NavigatorTest {
  private static final int LEFT = 0;
  private static final int RIGHT = 1;

  private final Streets streets =
      new Streets()
          .junction(0, 0, -500)
          .junction(1, 0, 0)
          .junction(2, -30, 0)
          .junction(3, 300, 0)
          .junction(4, -30, -300)
          .junction(5, -30, 300)
          .road(0, 1, "Bergweg")
          .road(1, 2, "Hauptstraße")
          .road(1, 3, "Ostweg")
          .road(2, 4, "Südweg")
          .road(2, 5, "Nordweg")
          .road(2, 1, "Hauptstraße");
  private final Navigator unit = streets.unitBoundFor(5);

  private Advice comingNorth(double seconds, double metresAway) {
    return unit.advise(Streets.fix(seconds, 1, -metresAway, 10, 0.0));
  }

  private void hear(Frame frame) {
    unit.hear(streets.keys.writer().write(frame).get(0));
  }

  @Test
  void saysHowFarWhichWayAndOntoWhat() {
    unit.hear(streets.frame(1, LEFT));

    assertThat(comingNorth(0, 152).text()).isEqualTo("In 150 m turn left onto Hauptstraße");
  }

  @Test
  void chainsJunctionsThatComeInQuickSuccession() {
    unit.hear(streets.frame(1, LEFT));
    unit.hear(streets.frame(2, 1));

    assertThat(comingNorth(0, 80).text())
        .isEqualTo("In 80 m turn left onto Hauptstraße, then at once turn right onto Nordweg");
  }

  @Test
  void takesTheRowOfTheTimeItWillReachTheJunction() {
    unit.hear(streets.frame(1, LEFT, RIGHT));

    assertThat(comingNorth(0, 280).text()).contains("left");
    assertThat(comingNorth(10, 280).text()).contains("right");
  }

  @Test
  void aLaterJunctionsRowAllowsForTheWayThere() {
    unit.hear(streets.frame(1, LEFT));
    unit.hear(streets.frame(2, 0, 1));

    // Junction 1 is reached after 28 s, and junction 2 after 31 s, which is nearer to row 1.
    assertThat(comingNorth(0, 280).text()).endsWith("then at once turn right onto Nordweg");
  }

  @Test
  void aCellThatNamesABarredExitIsNotAdvice() {
    Frame open = streets.frame(1, Streets.CYCLE, 2, 2);
    Junction junction = open.junction();
    Junction.Approach barred =
        new Junction.Approach(junction.approaches().get(0).shape(), List.of(0, 1), 0, false);
    hear(
        new Frame(
            1,
            open.cycle(),
            new Junction(2, junction.position(), List.of(barred), junction.exits()),
            0,
            1,
            open.tables()));

    assertThat(unit.adviseOn(Streets.EIGHT, 2, 0, 30, 5)).isEqualTo(Advice.None.NO_TABLE);
    assertThat(unit.tally().accepted()).isOne();
  }

  @Test
  void doesNotChangeItsMindAtTheLastMoment() {
    unit.hear(streets.frame(1, LEFT));
    comingNorth(0, 30);
    hear(streets.frame(1, Cycle.of(2, Streets.EIGHT, 60, 15), 1, RIGHT));

    assertThat(comingNorth(1, 18).text()).isEqualTo("Now turn left onto Hauptstraße");
  }

  @Test
  void anAlteredForgedExpiredOrSupersededFrameIsCountedAndNeverBecomesAdvice() {
    assertThat(comingNorth(0, 200)).isEqualTo(Advice.None.NO_TABLE);
    byte[] altered = streets.frame(1, RIGHT);
    altered[40] ^= 4;
    unit.hear(altered);
    unit.hear(new TestKeys().writer().write(streets.frame(1, Streets.CYCLE, 1, RIGHT)).get(0));
    hear(streets.frame(1, Cycle.of(0, Streets.EIGHT.minusSeconds(900), 60, 15), 1, RIGHT));
    assertThat(comingNorth(1, 190)).isEqualTo(Advice.None.NO_TABLE);

    unit.hear(streets.frame(1, LEFT));
    hear(streets.frame(1, Cycle.of(0, Streets.EIGHT.minusSeconds(60), 60, 15), 1, RIGHT));

    assertThat(comingNorth(2, 180).text()).contains("left");
    assertThat(unit.tally())
        .hasToString(
            "1 datagrams accepted, 4 dropped; bad signature: 2; expired: 1; superseded: 1");
  }

  @Test
  void aFrameThatExpiresWhileItIsHeldIsNoLongerUsed() {
    unit.hear(streets.frame(1, LEFT));

    assertThat(comingNorth(899, 200)).isInstanceOf(Advice.Directions.class);
    assertThat(comingNorth(900, 190)).isEqualTo(Advice.None.NO_TABLE);
  }

  @Test
  void doesNotShuttleBetweenAnOldTableAndANewOneThatPointAtEachOther() {
    unit.hear(streets.frame(1, LEFT));
    hear(streets.frame(1, Cycle.of(2, Streets.EIGHT.plusSeconds(60), 60, 15), 2, 2));
    Instant now = Streets.EIGHT.plusSeconds(70);

    assertThat(((Advice.Directions) unit.adviseOn(now, 2, 0, 20, 9)).steps())
        .map(Step::junction)
        .as("the new table is obeyed")
        .containsExactly(2);
    assertThat(unit.adviseOn(now, 1, 1, 20, 9))
        .as("the old one is not")
        .isEqualTo(Advice.None.NO_TABLE);
  }

  @Test
  void saysSoWhenThereIsNoRouteAndNothingWhenTheCellIsUnknown() {
    unit.hear(streets.frame(1, Cell.NO_ROUTE, Cell.UNKNOWN));

    assertThat(comingNorth(0, 100)).isEqualTo(Advice.None.NO_ROUTE);
    assertThat(comingNorth(60, 100)).isEqualTo(Advice.None.NO_TABLE);
  }

  @Test
  void announcesTheDestinationAndStaysArrived() {
    unit.hear(streets.frame(5));

    assertThat(unit.advise(Streets.fix(0, -30, 200, 10, 0.0)).text())
        .isEqualTo("In 100 m you arrive at Schloss");
    assertThat(unit.advise(Streets.fix(9, -30, 290, 10, 0.0)).text())
        .isEqualTo("You have arrived at Schloss");
    assertThat(unit.advise(Streets.fix(20, 900, 900, 10, 0.0))).isInstanceOf(Advice.Arrived.class);
  }

  @Test
  void aVehicleThatSetsOffBesideItsDestinationIsStillGuidedOnceItHasLeft() {
    Navigator leaving = streets.unitBoundFor(1);
    leaving.hear(streets.frame(2, 2));

    assertThat(leaving.adviseOn(Streets.EIGHT, 1, 0, 0, 0)).isInstanceOf(Advice.Arrived.class);
    assertThat(leaving.adviseOn(Streets.EIGHT, 2, 0, 20, 2).text()).isEqualTo("In 20 m turn round");
  }

  @Test
  void aVehicleGoingTheOtherWayGetsNoAdvice() {
    unit.hear(streets.frame(1, LEFT));

    assertThat(unit.advise(Streets.fix(0, 0, -100, 10, 180.0))).isEqualTo(Advice.None.NO_TABLE);
  }

  @Test
  void staysOnItsOwnRoadBesideANearerOneAndIsSilentIfItCannotTell() {
    streets.junction(8, 12, -300).junction(9, 12, 100).road(8, 9, "Flyover").road(9, 3, "Ramp");
    Navigator newcomer = streets.unitBoundFor(5);
    for (Navigator each : List.of(unit, newcomer)) {
      each.hear(streets.frame(1, LEFT));
      each.hear(streets.frame(9));
    }
    comingNorth(0, 350);

    for (int second = 1; second < 25; second++) {
      assertThat(unit.advise(Streets.fix(second, 9, 10 * second - 350, 10, 0.0)).text())
          .contains("Hauptstraße");
    }
    assertThat(newcomer.advise(Streets.fix(0, 6, -200, 10, 0.0))).isEqualTo(Advice.None.UNSURE);
  }

  @Test
  void countsTheExitsOfARoundabout() {
    Streets ring =
        new Streets()
            .junction(0, 0, -300)
            .junction(1, 0, -20)
            .junction(2, 20, 0)
            .junction(3, 0, 20)
            .junction(4, 300, 0)
            .junction(5, 0, 300)
            .road(0, 1, "In")
            .road(1, 2, "ring")
            .road(2, 3, "ring")
            .road(2, 4, "East")
            .road(3, 1, "ring")
            .road(3, 5, "North");
    Navigator driver = ring.unitBoundFor(5);
    Stream.of(ring.frame(1), ring.frame(2, 0), ring.frame(3, 1)).forEach(driver::hear);

    assertThat(driver.advise(Streets.fix(0, 0, -120, 10, 0.0)).text())
        .isEqualTo("In 100 m take the 2nd exit at the roundabout onto North");
  }

  @Test
  void learnsANewDirectoryOnlyWhenTheNewestFramesNameIt() {
    byte[] page = streets.keys.writer().write(streets.directory(2, 3)).get(0);
    Frame renumbered = streets.frame(2, Cycle.of(2, Streets.EIGHT, 60, 15), 1, RIGHT);
    unit.hear(streets.frame(1, LEFT));
    unit.hear(page);
    assertThat(unit.directory().orElseThrow().id()).isEqualTo(1);

    hear(renumbered);
    unit.hear(page);
    hear(renumbered);

    assertThat(((Advice.Directions) comingNorth(0, 100)).metresToDestination())
        .isCloseTo(400, within(2.0));
  }

  @Test
  void eachManoeuvreIsAnnouncedWhenItComesUpAndOnceMoreJustBefore() {
    unit.hear(streets.frame(1, LEFT));
    Announcer announcer = new Announcer();

    assertThat(
            IntStream.range(0, 29)
                .mapToObj(second -> announcer.announce(comingNorth(second, 302 - 10 * second)))
                .flatMap(Optional::stream))
        .containsExactly(
            "In 300 m turn left onto Hauptstraße", "In 50 m turn left onto Hauptstraße");
  }

  @Test
  void afterAMissedTurnItGuidesOnFromTheNextJunction() {
    streets.junction(6, 300, 300).junction(7, 600, 0).road(3, 6, "Rückweg").road(3, 7, "Fernweg");
    Stream.of(streets.frame(1, LEFT), streets.frame(2, 1), streets.frame(3, 0)).forEach(unit::hear);
    comingNorth(0, 20);
    assertThat(comingNorth(1, 10).text()).startsWith("Now turn left onto Hauptstraße");
    Advice advice = null;
    for (int second = 2; second <= 6; second++) {
      advice = unit.advise(Streets.fix(second, 10 * (second - 2), 0, 10, 90.0));
    }

    assertThat(advice.text()).isEqualTo("In 250 m turn left onto Rückweg");
  }

  @Test
  void atAStandstillTheLastHeadingHolds() {
    streets.road(1, 0, "Bergweg");
    unit.hear(streets.frame(1, LEFT));
    unit.hear(streets.frame(0, 0));
    comingNorth(0, 200);

    // After a gap in the fixes only the heading tells the two directions of the street apart.
    assertThat(unit.advise(Streets.fix(20, 0, -198, 0.3, 180.0)).text())
        .isEqualTo("In 200 m turn left onto Hauptstraße");
  }

  @Test
  void followsANewSigningKeyAndForgetsWhatTheOldOneSignedEvenAfterARestart(@TempDir Path state) {
    TestKeys stolen = new TestKeys();
    TestKeys next = new TestKeys();
    byte[] forged =
        stolen
            .writer()
            .write(streets.frame(1, Cycle.of(9, Streets.EIGHT, 60, 15), 1, RIGHT))
            .get(0);
    unit.keepStateIn(state);
    Stream.of(
            streets.keys.endorse(stolen, 1),
            forged,
            streets.keys.endorse(next, 2),
            next.writer().write(streets.frame(1, Streets.CYCLE, 1, LEFT)).get(0))
        .forEach(unit::hear);
    assertThat(comingNorth(0, 100).text()).contains("left");

    Navigator restarted = streets.unitBoundFor(5);
    restarted.keepStateIn(state);
    Stream.of(streets.keys.endorse(stolen, 1), forged).forEach(restarted::hear);
    assertThat(restarted.advise(Streets.fix(0, 0, -100, 10, 0.0))).isEqualTo(Advice.None.NO_TABLE);
  }

  @Test
  void keepsALearnedDirectoryAndReturnsToTheInstalledOneWhenFramesNameThat(@TempDir Path state) {
    unit.keepStateIn(state);
    hear(streets.frame(2, Streets.CYCLE, 1, RIGHT));
    unit.hear(streets.keys.writer().write(streets.directory(2, 3)).get(0));

    Navigator restarted = streets.unitBoundFor(5);
    restarted.keepStateIn(state);
    assertThat(restarted.directory().orElseThrow().id()).isEqualTo(2);
    restarted.hear(streets.frame(1, LEFT));
    assertThat(restarted.advise(Streets.fix(0, 0, -100, 10, 0.0)).text()).contains("left");
  }
}
