package org.fingerpost.central.addresses;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HousesTest extends TwoStreets {
  @Test
  void aHouseKeepsItsDoorAndGetsTheNearestStretchOfItsOwnStreet() {
    house(-10, 100, "High Street", "1");
    house(100, 300, "HIGH ST.", "2");
    Listing city = read();

    assertThat(city.roadOf("High Street 1").id()).isEqualTo("10");
    assertThat(city.roadOf("High Street 2").id()).isEqualTo("11");
    assertAt(city.only("High Street 2"), 100, 300);
  }

  @Test
  void aHouseFarFromItsOwnStreetGetsTheNearest() {
    way(List.of(5, node(600, 200)), "highway=residential", "name=Hill Road");
    house(300, 210, "High Street", "9");

    assertThat(read().roadOf("High Street 9").street()).isEqualTo("Hill Road");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "highway=motorway oneway=no",
        "highway=motorway_link oneway=no",
        "highway=primary tunnel=yes",
        "highway=trunk motorroad=yes",
        "route=ferry motorcar=yes"
      })
  void noTripEndsWhereNobodyCanStop(String tags) {
    int road =
        way(List.of(1, node(-200, 50), node(-200, 350), 3), (tags + " name=Bypass").split(" "));
    house(-190, 150, "Bypass", "1");
    Listing city = read();

    assertThat(city.network().findLinks(Integer.toString(road))).isNotEmpty();
    assertThat(city.roadOf("Bypass 1").id()).isEqualTo("10");
  }

  @Test
  void aDoorUnderABridgeIsReachedFromTheStreetBesideIt() {
    way(List.of(1, node(-30, 50), node(-30, 350), 3), "highway=primary", "bridge=yes");
    node(-28, 150, "amenity=cafe", "name=Arches");

    assertThat(read().roadOf("Arches").id()).isEqualTo("10");
  }

  @Test
  void aRoadThatNoTripReachesGetsNoHouse() {
    way(List.of(node(-100, 50), node(-100, 150)), "highway=residential", "name=Island");
    house(-95, 100, "Island", "1");

    assertThat(read().roadOf("Island 1").id()).isEqualTo("10");
  }

  @Test
  void aHouseFarFromEveryRoadIsCounted() {
    house(-1100, 100, "High Street", "99");
    Listing city = read();

    assertThat(city.houses()).isEmpty();
    assertThat(city.report()).contains("from any road were left out: 1 (High Street 99)");
  }

  @Test
  void aBuildingIsFoundByItsEntranceOrElseItsMiddle() {
    area(10, 20, 30, 40, "building=yes", "addr:street=High Street", "addr:housenumber=1");
    area(10, 150, 30, 230, "building=yes", "addr:street=High Street", "addr:housenumber=3");
    node(10, 220, "entrance=yes");
    Listing city = read();

    assertAt(city.only("High Street 1"), 20, 30);
    assertAt(city.only("High Street 3"), 10, 220);
    assertThat(city.roadOf("High Street 3").id()).isEqualTo("11");
  }

  @Test
  void aMultipolygonIsPutTogetherFromItsWays() {
    int from = node(10, 300);
    int to = node(30, 320);
    int east = way(List.of(from, node(10, 320), to));
    int west = way(List.of(from, node(30, 300), to));
    relation(
        List.of("way " + east + " outer", "way " + west + " outer"),
        "type=multipolygon",
        "addr:street=High Street",
        "addr:housenumber=5");
    relation(List.of("way 77 outer"), "type=multipolygon", "addr:housenumber=7");
    Listing city = read();

    assertAt(city.only("High Street 5"), 20, 310);
    assertThat(city.report()).contains("whose nodes are missing were left out: 1");
  }

  @Test
  void aListIsSeveralHousesAndARangeIsOne() {
    house(10, 50, "High Street", "12;14, 16a");
    house(10, 90, "High Street", "20-24");

    assertThat(read().houses())
        .containsExactly(
            "High Street 12", "High Street 14", "High Street 16a", "High Street 20-24");
  }

  @Test
  void aStreetMayComeFromAPlaceARelationOrTheRoadAtTheDoor() {
    node(10, 50, "addr:place=Greenend", "addr:housenumber=1");
    int member = node(110, 90, "addr:housenumber=2");
    relation(List.of("way 10 street", "node " + member + " house"), "type=associatedStreet");
    node(110, 300, "addr:housenumber=3");
    node(-200, 300, "addr:housenumber=4");
    Listing city = read();

    assertThat(city.houses())
        .containsExactlyInAnyOrder("Greenend 1", "High Street 2", "Back Lane 3");
    assertThat(city.report()).contains("given the nearest: 1", "beside none, were left out: 1");
  }

  @ParameterizedTest
  @CsvSource({
    "odd, 1, 7, 3 5",
    "even, 8, 2, 6 4",
    "all, 1, 4, 2 3",
    "4, 2, 14, 6 10",
    "alphabetic, 7a, 7d, 7b 7c",
    "alphabetic, 7, 7C, 7A 7B"
  })
  void housesAreSpreadAlongAnInterpolationLine(
      String rule, String from, String to, String between) {
    way(
        List.of(
            node(10, 100, "addr:housenumber=" + from),
            node(10, 130),
            node(10, 280, "addr:housenumber=" + to)),
        "addr:interpolation=" + rule,
        "addr:street=High Street");
    Listing city = read();
    List<String> inner =
        Stream.of(between.split(" ")).map(number -> "High Street " + number).toList();

    assertThat(city.houses()).hasSize(4);
    assertAt(city.only(inner.get(0)), 10, 160);
    assertThat(city.roadOf(inner.get(1)).id()).isEqualTo("11");
    assertThat(city.findings().all()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "odd, 2, 8",
    "even, 2, 7",
    "all, 1, 999999999",
    "0, 1, 5",
    "alphabetic, 7a, 8c",
    "all, one, 5"
  })
  void anInterpolationLineThatDoesNotFitGivesOnlyItsEnds(String rule, String from, String to) {
    way(
        List.of(house(10, 20, "High Street", from), house(10, 90, "High Street", to)),
        "addr:interpolation=" + rule);
    Listing city = read();

    assertThat(city.houses()).containsExactly("High Street " + from, "High Street " + to);
    assertThat(city.report()).contains("interpolation lines whose numbers do not fit");
  }

  @Test
  void aHouseThatIsDrawnWinsOverItsShopAndItsInterpolation() {
    way(
        List.of(house(10, 20, "High Street", "1"), house(10, 90, "High Street", "5")),
        "addr:interpolation=odd");
    house(25, 75, "High Street", "3", "shop=bakery", "name=Crumbs");
    house(15, 70, "High Street", "3");
    Listing city = read();

    assertAt(city.only("High Street 3"), 15, 70);
    assertThat(city.only("Crumbs").name()).isEqualTo("Crumbs, High Street 3");
  }

  @Test
  void onlyTheNewestVersionCountsAndThatOnce() {
    node("id='50' version='2'", 10, 50, "addr:street=High Street", "addr:housenumber=2");
    node("id='50' version='1'", 10, 50, "addr:street=High Street", "addr:housenumber=1");
    node("id='50' version='2'", 10, 50, "addr:street=High Street", "addr:housenumber=2");
    add("<node id='51' version='2' visible='false'/>");
    node("id='51' version='1'", 10, 70, "addr:street=High Street", "addr:housenumber=3");
    List<Integer> ring = List.of(node(10, 80), node(10, 90), node(20, 90));
    way("id='52' version='2'", ring, "building=yes");
    way("id='52' version='1'", ring, "addr:street=High Street", "addr:housenumber=4");

    assertThat(read().houses()).containsExactly("High Street 2");
  }
}
