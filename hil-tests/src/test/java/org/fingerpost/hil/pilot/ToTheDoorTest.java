package org.fingerpost.hil.pilot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.fingerpost.central.Networks;
import org.fingerpost.central.tables.Broadcast;
import org.fingerpost.onboard.Advice;
import org.fingerpost.onboard.DestinationQuery;
import org.fingerpost.onboard.Fix;
import org.fingerpost.onboard.Guidance;
import org.fingerpost.onboard.Navigator;
import org.fingerpost.onboard.display.Update;
import org.fingerpost.protocol.frame.Destination;
import org.fingerpost.protocol.frame.Directory;
import org.fingerpost.protocol.geo.Position;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A block with a spur. Way 10 is the door's street, and way 14 can be given other tags.
 *
 * <pre>
 *   4 ---- 12 ---- 3
 *   |              |
 *   13             11
 *   |              |
 *   1 ---- 10 ---- 2 -- 14 -- 5 -- 15 -- 6
 * </pre>
 */
class ToTheDoorTest {
  private static final Position ORIGIN = new Position(52, 5);
  private static final int[][] NODES = {{0, 0}, {400, 0}, {400, 300}, {0, 200}, {600, 0}, {800, 0}};
  private static final int[][] WAYS = {{1, 2}, {2, 3}, {3, 4}, {4, 1}, {2, 5}, {5, 6}};

  @TempDir Path folder;

  private Pilot pilot(int way, String tags) throws IOException {
    StringBuilder xml = new StringBuilder("<osm version='0.6'>");
    for (int i = 0; i < NODES.length; i++) {
      Position at = ORIGIN.moved(NODES[i][0], NODES[i][1]);
      xml.append(
          "<node id='%d' lat='%s' lon='%s'/>".formatted(i + 1, at.latitude(), at.longitude()));
    }
    for (int i = 0; i < WAYS.length; i++) {
      xml.append(
          "<way id='%d'><nd ref='%d'/><nd ref='%d'/><tag k='highway' v='residential'/><tag k='name' v='Street %d'/>%s</way>"
              .formatted(10 + i, WAYS[i][0], WAYS[i][1], 10 + i, way == 10 + i ? tags : ""));
    }
    return new Pilot(
        Files.writeString(folder.resolve("block.osm"), xml + "</osm>").toString(), folder);
  }

  private static List<String> ids(Pilot pilot, Pilot.Drive drive) {
    return drive.links().stream().map(link -> pilot.network.link(link).id()).toList();
  }

  @ParameterizedTest
  @CsvSource({"15:6:5, 10:2:1, LEFT", "12:3:4, 10:1:2, RIGHT"})
  void aTripEndsAtTheDoorFromTheQuickerEndAndNamesItsSide(
      String from, String last, Guidance.Side side) throws IOException {
    try (Pilot pilot = pilot(0, "")) {
      Destination door = pilot.door(pilot.link("10:1:2"), 0.3, 12);
      Navigator standing = pilot.unit();
      standing.driveTo(door);
      Navigator live = pilot.unit();
      live.driveTo(door);

      for (Pilot.Drive drive :
          List.of(
              pilot.drive(standing, pilot.link(from)),
              pilot.drive(live, pilot.link(from), pilot.tables(1).byJunction()::get))) {
        assertThat(ids(pilot, drive)).endsWith(last);
        assertThat(drive.end().metresTo(door.position())).isLessThan(20);
        assertThat(drive.last().text())
            .isEqualTo(
                "You have arrived at the door, on your " + side.name().toLowerCase(Locale.ROOT));
      }
    }
  }

  @Test
  void aOneWayStreetIsEnteredFromItsLegalEnd() throws IOException {
    try (Pilot pilot = pilot(10, "<tag k='oneway' v='yes'/>")) {
      Navigator unit = pilot.unit();
      unit.driveTo(pilot.door(pilot.link("10:1:2"), 0.95, 12));

      assertThat(ids(pilot, pilot.drive(unit, pilot.link("14:5:2"))))
          .containsExactly("14:5:2", "11:2:3", "12:3:4", "13:4:1", "10:1:2");
    }
  }

  @Test
  void aCarThatSetsOffBeyondTheDoorIsLedRoundTheBlock() throws IOException {
    try (Pilot pilot = pilot(10, "<tag k='oneway' v='yes'/>")) {
      int street = pilot.link("10:1:2");
      Navigator unit = pilot.unit();
      unit.driveTo(pilot.door(street, 0.1, 12));
      pilot.tables(1).datagrams().forEach(unit::hear);

      Guidance guidance = unit.guide(pilot.fix(street, 300, Pilot.START));

      assertThat(guidance.text()).isEqualTo("In 100 m turn left onto Street 11");
      assertThat(guidance.metres().orElseThrow())
          .isCloseTo(100 + 300 + 412 + 200 + 40, within(3.0));
    }
  }

  @Test
  void aCarThatMissesTheLastTurnHasNotArrived() throws IOException {
    try (Pilot pilot = pilot(0, "")) {
      Navigator unit = pilot.unit();
      unit.driveTo(pilot.door(pilot.link("11:2:3"), 0.02, 8));

      unit.guide(pilot.fix(pilot.link("14:5:2"), 180, Pilot.START));
      Guidance past = unit.guide(pilot.fix(pilot.link("10:2:1"), 40, Pilot.START.plusSeconds(5)));

      assertThat(past.advice()).isInstanceOf(Advice.Directions.class);
    }
  }

  @Test
  void aTurnThatIsDeclinedTwiceIsNotAdvisedAgain() throws IOException {
    try (Pilot pilot = pilot(0, "")) {
      Navigator unit = pilot.unit();
      unit.driveTo(pilot.door(pilot.link("13:4:1"), 0.8, 12));
      List<Double> metres = new ArrayList<>();

      for (int minute = 0; minute < 3; minute++) {
        Instant time = Pilot.START.plusSeconds(60L * minute);
        metres.add(unit.guide(pilot.fix(pilot.link("14:5:2"), 100, time)).metres().orElseThrow());
        unit.guide(pilot.fix(pilot.link("11:2:3"), 100, time.plusSeconds(20)));
      }

      assertThat(metres).map(Math::round).containsExactly(540L, 540L, 972L);
    }
  }

  @Test
  void theFirstFixGivesTheDistanceAndTheTimeEvenStandingInACarPark() throws IOException {
    try (Pilot pilot = pilot(0, "")) {
      Navigator unit = pilot.unit();
      unit.driveTo(pilot.door(pilot.link("10:1:2"), 0.5, 12));

      Guidance guidance = unit.guide(new Fix(Pilot.START, ORIGIN.moved(700, -80), 0, null));

      assertThat(guidance.source()).contains(Guidance.Source.COMPASS);
      assertThat(guidance.compass().orElseThrow().text())
          .isEqualTo("The destination lies 500 m to the west, as the crow flies");
      assertThat(guidance.metres().orElseThrow()).isBetween(499.0, 701.0);
      assertThat(guidance.arrival().orElseThrow())
          .isBetween(Pilot.START.plusSeconds(40), Pilot.START.plusSeconds(180));
    }
  }

  @Test
  void aForecastInAFrameMovesTheArrivalTime() throws IOException {
    try (Pilot pilot = pilot(0, "")) {
      Navigator unit = pilot.unit();
      unit.driveTo(pilot.door(pilot.link("10:1:2"), 0.5, 12));
      Fix fix = pilot.fix(pilot.link("15:6:5"), 50, Pilot.START);
      Instant usual = unit.guide(fix).arrival().orElseThrow();

      pilot
          .tables(1, Networks.incident(pilot.link("14:5:2"), 100, 0, 7200))
          .datagrams()
          .forEach(unit::hear);

      assertThat(unit.guide(fix).arrival().orElseThrow())
          .isCloseTo(usual.plusSeconds(100), within(1, ChronoUnit.SECONDS));
    }
  }

  @Test
  void liveAdviceWinsUntilItExpiresAndEachIsMarked() throws IOException {
    try (Pilot pilot = pilot(0, "")) {
      int start = pilot.link("14:5:2");
      Navigator unit = pilot.unit();
      unit.driveTo(pilot.door(pilot.link("13:4:1"), 0.8, 12));
      Guidance standing = unit.guide(pilot.fix(start, 100, Pilot.START));

      Broadcast tables = pilot.tables(1, Networks.incident(pilot.link("10:2:1"), 600, 0, 7200));
      tables.datagrams().forEach(unit::hear);
      Guidance live = unit.guide(pilot.fix(start, 100, Pilot.START));
      Guidance later = unit.guide(pilot.fix(start, 100, tables.cycle().expiry()));

      assertThat(new Update(Pilot.START, standing, true).toJson())
          .contains(
              "\"source\":\"standing\"",
              "\"metres_to_destination\":540",
              "\"arrival_time\":\"2027-03-01T08:01")
          .doesNotContain("cycle");
      assertThat(new Update(Pilot.START, live, true).toJson())
          .contains("\"source\":\"live\"", "onto Street 11", "\"cycle\":1");
      assertThat(later.text()).isEqualTo(standing.text());
      assertThat(later.source()).contains(Guidance.Source.STANDING);
    }
  }

  @Test
  void standingAdviceTakesARoadWithATimedBanOnlyWhereItMustAndThenWarns() throws IOException {
    String ban = "<tag k='motor_vehicle:conditional' v='no @ (Su 02:00-03:00)'/>";
    try (Pilot avoidable = pilot(10, ban);
        Pilot onlyWay = pilot(14, ban)) {
      Navigator round = avoidable.unit();
      round.driveTo(avoidable.door(avoidable.link("13:4:1"), 0.8, 12));
      Navigator through = onlyWay.unit();
      through.driveTo(onlyWay.door(onlyWay.link("15:5:6"), 0.5, 12));

      Pilot.Drive roundabout = avoidable.drive(round, avoidable.link("14:5:2"));
      Pilot.Drive warned = onlyWay.drive(through, onlyWay.link("11:3:2"));

      assertThat(ids(avoidable, roundabout))
          .containsExactly("14:5:2", "11:2:3", "12:3:4", "13:4:1");
      assertThat(roundabout.said()).noneMatch(Guidance::meetsTimedBan);
      assertThat(warned.end()).isNotNull();
      assertThat(warned.said())
          .flatMap(each -> each.source().stream().toList())
          .containsOnly(Guidance.Source.STANDING);
      assertThat(warned.said().get(1).text())
          .endsWith("The way ahead is closed at some times; look for signs");
    }
  }

  @Test
  void withOnlyTheDirectoryFramesLeadToEitherEndAndTheCompassDoesTheRest() throws IOException {
    try (Pilot pilot = pilot(0, "")) {
      Directory directory = pilot.layout.directory();
      Destination street = new DestinationQuery("Street 10").in(directory);
      for (String from : List.of("15:6:5", "12:3:4")) {
        Navigator unit = Pilot.unitWith(directory);
        unit.driveTo(street);
        Guidance deaf = unit.guide(pilot.fix(pilot.link(from), 0, Pilot.START.minusSeconds(10)));

        Pilot.Drive drive = pilot.drive(unit, pilot.link(from), pilot.tables(1).byJunction()::get);

        assertThat(new Update(Pilot.START, deaf, true).toJson())
            .contains("\"kind\":\"no_table\"", "\"source\":\"compass\"");
        assertThat(drive.end().metresTo(ORIGIN.moved(200, 0))).isLessThan(15);
      }
    }
  }
}
