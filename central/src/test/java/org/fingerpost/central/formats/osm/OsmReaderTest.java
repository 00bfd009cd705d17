package org.fingerpost.central.formats.osm;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fingerpost.central.Networks;
import org.fingerpost.central.forecast.Forecast;
import org.fingerpost.central.forecast.Horizon;
import org.fingerpost.central.formats.text.Input;
import org.fingerpost.central.network.Findings;
import org.fingerpost.central.network.Link;
import org.fingerpost.central.network.MainPart;
import org.fingerpost.central.network.Network;
import org.fingerpost.central.network.RoadGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

//        4
//        |
//   1 -- 2 -- 3     Neighbours are 111 m apart.
//        |    |
//        5 -- 6
class OsmReaderTest {
  private static final double[][] PLACES = {{0, 0}, {0, 1}, {0, 2}, {1, 1}, {-1, 1}, {-1, 2}};
  private static final String CROSSING =
      way(10, "1 2") + way(11, "2 3") + way(12, "4 2 5") + way(13, "5 6 3");

  private final Findings findings = new Findings();
  private final Map<Integer, String> nodeTags = new HashMap<>();

  private static String tags(String... tags) {
    return Arrays.stream(tags)
        .map(tag -> "<tag k='" + tag.replaceFirst("=", "' v='") + "'/>")
        .collect(Collectors.joining());
  }

  private static String way(int id, String nodes, String... tags) {
    return "<way id='"
        + id
        + "'><nd ref='"
        + nodes.replace(" ", "'/><nd ref='")
        + "'/>"
        + tags("highway=residential")
        + tags(tags)
        + "</way>";
  }

  private static String restriction(int from, String via, int to, String... tags) {
    return "<relation id='90'><member type='way' ref='%d' role='from'/><member type='%s' role='via'/><member type='way' ref='%d' role='to'/>%s%s</relation>"
        .formatted(from, via.replace(" ", "' ref='"), to, tags("type=restriction"), tags(tags));
  }

  private Network read(String elements) {
    String nodes =
        IntStream.range(0, PLACES.length)
            .mapToObj(
                i ->
                    "<node id='"
                        + (i + 1)
                        + "' lat='"
                        + PLACES[i][0] / 1000
                        + "' lon='"
                        + PLACES[i][1] / 1000
                        + "'>"
                        + nodeTags.getOrDefault(i + 1, "")
                        + "</node>")
            .collect(Collectors.joining());
    return new OsmReader(10, 3, false)
        .readXml(
            Input.of("map.osm", ("<osm>" + nodes + elements + "</osm>").getBytes(UTF_8)), findings);
  }

  private List<String> links(String elements) {
    return read(elements).links().stream().map(Link::id).toList();
  }

  private static String drive(Network network, String from, String to) {
    return Networks.way(network, Networks.HORIZON, from, to);
  }

  private static String driveAt(String time, Network network, String from, String to) {
    return Networks.way(
        network,
        new Horizon(
            LocalDateTime.parse(time).atZone(ZoneId.of("Europe/Helsinki")).toInstant(),
            7200,
            ZoneId.of("Europe/Helsinki")),
        from,
        to);
  }

  @ParameterizedTest
  @CsvSource({
    "name=x, 7:1:2 7:2:1",
    "oneway=yes, 7:1:2",
    "oneway=-1, 7:2:1",
    "junction=roundabout, 7:1:2",
    "highway=motorway, 7:1:2",
    "highway=motorway oneway=no, 7:1:2 7:2:1",
    "junction=roundabout oneway=-1, 7:2:1",
    "motor_vehicle:backward=no, 7:1:2"
  })
  void aWayRunsInTheDirectionsItsTagsAllow(String tags, String expected) {
    assertThat(links(way(7, "1 2", tags.split(" ")))).containsExactly(expected.split(" "));
  }

  @ParameterizedTest
  @CsvSource({
    "45 mph, 72.4",
    "70, 70",
    "none, 30",
    "signals, 30",
    "0, 30",
    "fast, 30",
    "50;20, 20",
    "DE:zone:20, 20"
  })
  void noRoadIsDroppedForItsSpeed(String limit, double kmh) {
    Link link = read(way(7, "1 2", "maxspeed=" + limit)).link(0);

    assertThat(3.6 * link.metres() / link.freeFlowSeconds()).isCloseTo(kmh, within(0.05));
  }

  @ParameterizedTest
  @CsvSource({
    "access=no motorcar=yes, true",
    "access=yes motor_vehicle=no, false",
    "vehicle=no motor_vehicle=destination, true",
    "access=private, false",
    "motorcar=agricultural;forestry, false",
    "motorcar=delivery;destination, true",
    "highway=footway, false"
  })
  void theMostSpecificAccessTagWins(String tags, boolean open) {
    assertThat(links(way(6, "2 3") + way(7, "1 2", tags.split(" "))).contains("7:1:2"))
        .isEqualTo(open);
  }

  @Test
  void aWayWithAMissingNodeBecomesTwoPiecesAndIsReported() {
    assertThat(links(way(7, "1 2 99 6 3", "oneway=yes"))).containsExactly("7:1:2", "7:6:3");
    assertThat(findings.all())
        .map(Object::toString)
        .containsExactly("roads were cut where a node is missing: 1 (way 7)");
  }

  @Test
  void aWayThatLoopsStillGivesEachLinkAnIdOfItsOwn() {
    assertThat(links(way(7, "1 2 3 6 5 2"))).hasSize(8).doesNotHaveDuplicates();
  }

  @Test
  void aBannedTurnIsEnforcedOnThePartOfTheWayThatMeetsIt() {
    assertThat(drive(read(CROSSING), "1", "5")).isEqualTo("1 2 5");
    assertThat(
            drive(
                read(CROSSING + restriction(10, "node 2", 12, "restriction=no_right_turn")),
                "1",
                "5"))
        .isEqualTo("1 2 3 5");
  }

  @Test
  void aBanOnOneTurnOntoAWayThatRunsThroughLeavesTheOther() {
    assertThat(
            drive(
                read(CROSSING + restriction(10, "node 2", 12, "restriction=no_right_turn")),
                "1",
                "4"))
        .isEqualTo("1 2 4");
  }

  @Test
  void aPrescribedTurnBansAllOthers() {
    assertThat(
            drive(
                read(CROSSING + restriction(10, "node 2", 11, "restriction=only_straight_on")),
                "1",
                "4"))
        .isEqualTo("1 2 3 5 2 4");
  }

  @Test
  void aRestrictionThatExceptsCarsOrIsForLorriesIsNoneForThem() {
    assertThat(
            drive(
                read(
                    CROSSING
                        + restriction(
                            10, "node 2", 11, "restriction=no_straight_on", "except=psv;motorcar")),
                "1",
                "3"))
        .isEqualTo("1 2 3");
    assertThat(
            drive(
                read(CROSSING + restriction(10, "node 2", 11, "restriction:hgv=no_straight_on")),
                "1",
                "3"))
        .isEqualTo("1 2 3");
    assertThat(
            drive(
                read(
                    CROSSING
                        + restriction(
                            10, "node 2", 11, "restriction=no_straight_on", "except=bicycle")),
                "1",
                "3"))
        .isEqualTo("1 2 5 3");
  }

  @Test
  void aRestrictionByWayOfAnotherWayBindsOnlyThoseWhoCameFromItsStart() {
    Network network =
        read(
            way(10, "1 2")
                + way(11, "2 3", "oneway=yes")
                + way(12, "4 2", "oneway=yes")
                + way(13, "3 6")
                + restriction(10, "way 11", 13, "restriction=no_right_turn"));

    assertThat(drive(network, "1", "3")).isEqualTo("1 2 3");
    assertThat(drive(network, "4", "6")).isEqualTo("4 2 3 6");
    assertThat(drive(network, "1", "6")).isEqualTo("none");
  }

  @Test
  void aTurnBanWithHoursHoldsOnlyThenInTheCitysTime() {
    Network network =
        read(
            CROSSING
                + restriction(
                    10,
                    "node 2",
                    11,
                    "restriction:conditional=no_straight_on @ (Mo-Fr 07:00-09:00,15:00-18:00; Sa"
                        + " 10:00-12:00)"));

    assertThat(
            Stream.of("03-01T08:00", "03-01T16:00", "03-06T11:00")
                .map(time -> driveAt("2027-" + time, network, "1", "3")))
        .containsOnly("1 2 5 3");
    assertThat(
            Stream.of("03-01T06:50", "03-01T11:00", "03-06T08:00")
                .map(time -> driveAt("2027-" + time, network, "1", "3")))
        .containsOnly("1 2 3");
  }

  @Test
  void aRoadThatIsOpenOnlyAtNightIsOpenPastMidnight() {
    Network network =
        read(way(7, "1 2", "motor_vehicle=no", "motor_vehicle:conditional=yes @ (22:00-06:00)"));

    assertThat(driveAt("2027-03-01T03:00", network, "1", "2")).isEqualTo("1 2");
    assertThat(driveAt("2027-03-01T12:00", network, "1", "2")).isEqualTo("none");
  }

  @Test
  void whatCannotBeEnforcedIsCounted() {
    read(
        CROSSING
            + way(14, "1 4", "access:conditional=no @ wet")
            + restriction(10, "node 2", 77, "restriction=no_left_turn")
            + restriction(10, "node 3", 13, "restriction=no_left_turn"));

    assertThat(findings.all())
        .map(Object::toString)
        .containsExactly(
            "conditions that are not weekdays and clock times were ignored: 1 (way 14)",
            "turn restrictions on ways that are missing or not for cars were not enforced: 1"
                + " (relation 90)",
            "turn restrictions whose ways do not lead into each other were not enforced: 1"
                + " (relation 90)");
  }

  @Test
  void uTurnsAreForDeadEndsOnly() {
    Network network = read(CROSSING);

    assertThat(network.turnsFrom(network.findLinks("10:1:2").get(0)))
        .map(turn -> network.link(turn.toLink()).id())
        .containsExactly("11:2:3", "12:2:4", "12:2:5");
    assertThat(network.turnsFrom(network.findLinks("10:2:1").get(0)))
        .map(turn -> network.link(turn.toLink()).id())
        .containsExactly("10:1:2");
  }

  @Test
  void aStreetThatTurnBansCutOffIsReportedAsUnreachable() {
    Network network =
        read(
            way(10, "2 1")
                + way(11, "2 3 6 5 2", "oneway=yes")
                + restriction(11, "node 2", 10, "restriction=no_left_turn"));
    new MainPart(new RoadGraph(network)).report(findings);

    assertThat(drive(network, "6", "1")).isEqualTo("none");
    assertThat(findings.all())
        .map(Object::toString)
        .containsExactly(
            "nodes that are unreachable from the main part of the network: 1 (node 1)");
  }

  @ParameterizedTest
  @CsvSource({
    "barrier=bollard, none",
    "barrier=bollard motorcar=yes, 1 3",
    "barrier=gate, 1 3",
    "barrier=gate access=private, none",
    "barrier=gate locked=yes, none"
  })
  void aBarrierStopsCarsUnlessItLetsThemThrough(String tags, String expected) {
    nodeTags.put(2, tags(tags.split(" ")));

    assertThat(drive(read(way(7, "1 2 3")), "1", "3")).isEqualTo(expected);
  }

  @Test
  void signalsAndTurnsTakeTime() {
    nodeTags.put(2, tags("highway=traffic_signals"));
    Network network = read(CROSSING);
    ToDoubleFunction<String> secondsTo =
        node ->
            Networks.route(network, Forecast.freeFlow(network), Networks.HORIZON, "1", node)
                .orElseThrow()
                .seconds();

    assertThat(secondsTo.applyAsDouble("3")).isCloseTo(2 * 111.2 / (30 / 3.6) + 10, within(0.01));
    assertThat(secondsTo.applyAsDouble("4") - secondsTo.applyAsDouble("3"))
        .isCloseTo(3, within(0.01));
  }
}
