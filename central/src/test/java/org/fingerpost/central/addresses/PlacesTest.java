package org.fingerpost.central.addresses;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlacesTest extends TwoStreets {
  /** Its middle is nearer to High Street. */
  private void hospital() {
    area(10, 100, 100, 190, "amenity=hospital", "name=General");
  }

  @Test
  void placesAreListedByNameOrByKindAndStreetFurnitureIsNot() {
    node(10, 20, "shop=bakery", "name=Crumbs");
    node(10, 60, "railway=halt", "name=Parkway");
    node(10, 100, "amenity=parking");
    node(10, 140, "amenity=fuel", "brand=Octane");
    area(10, 160, 20, 170, "building=yes", "name=Old Mill");
    node(10, 220, "amenity=parking", "access=private", "name=Staff");
    node(10, 240, "amenity=bench", "name=For Ada");
    node(10, 260, "highway=bus_stop", "name=Church");
    node(10, 280, "tourism=information", "information=board", "name=Birds");
    node(10, 300, "shop=shoes");
    node(10, 320, "amenity=parking", "capacity=2");

    assertThat(read().places().stream().map(place -> place.name() + " " + place.kinds()))
        .containsExactlyInAnyOrder(
            "Crumbs, High Street [bakery]",
            "Parkway, High Street [halt]",
            "Car park, High Street [parking]",
            "Octane, High Street [fuel]",
            "Old Mill, High Street []");
  }

  @Test
  void aVillageAndItsStationAreTwoPlaces() {
    node(10, 100, "place=village", "name=Ash");
    node(10, 110, "railway=station", "name=Ash");

    assertThat(read().places().stream().map(place -> place.name() + " " + place.kinds()))
        .containsExactlyInAnyOrder("Ash [village]", "Ash, High Street [station]");
  }

  @Test
  void aSiteWithoutEntrancesIsFoundByItsSideOfTheRoad() {
    hospital();

    assertAt(read().only("General"), 10, 145);
  }

  @Test
  void eachBetterWayInTakesOver() {
    hospital();
    node(10, 180, "entrance=emergency");
    node(10, 170, "barrier=gate", "access=private");
    node(100, 110, "entrance=yes");
    assertAt(read().only("General"), 100, 110);
    node(100, 120, "barrier=gate");
    assertAt(read().only("General"), 100, 120);
    node(95, 130, "barrier=lift_gate");
    assertAt(read().only("General"), 95, 130);
    node(100, 140, "entrance=main");
    assertAt(read().only("General"), 100, 140);
    area(80, 150, 96, 170, "amenity=parking");
    assertAt(read().only("General"), 88, 160);
    node(98, 180, "amenity=parking_entrance");
    assertAt(read().only("General"), 98, 180);
    assertThat(read().roadOf("General").street()).isEqualTo("Back Lane");
  }

  @Test
  void aCarParkNearbyIsASitesOwnOnlyIfItBearsItsName() {
    hospital();
    node(-20, 300, "amenity=parking", "name=Generals Inn");
    assertAt(read().only("General"), 10, 145);
    node(140, 150, "amenity=parking", "name=General Visitors");
    assertAt(read().only("General"), 140, 150);
  }

  @Test
  void aCarParkIsReachedFromWhereItsDriveLeavesTheStreet() {
    area(10, 180, 40, 220, "amenity=parking");
    way(List.of(5, node(40, 200), node(20, 200)), "highway=service");
    Listing city = read();

    assertThat(city.roadOf("Car park").street()).isEqualTo("Back Lane");
    assertAt(city.only("Car park"), 40, 200);
  }

  @ParameterizedTest
  @CsvSource({
    "barrier=lift_gate, no, High Street",
    "barrier=gate, no, Back Lane",
    "barrier=bollard, no, Back Lane",
    "barrier=lift_gate, -1, Back Lane"
  })
  void theShorterDriveIsTakenUnlessItIsBarredOrAnExit(
      String barrier, String oneWay, String street) {
    area(10, 180, 40, 220, "amenity=parking");
    way(List.of(5, node(30, 200)), "highway=service");
    way(List.of(2, node(5, 200, barrier), node(20, 200)), "highway=service", "oneway=" + oneWay);

    assertThat(read().roadOf("Car park").street()).isEqualTo(street);
  }

  @Test
  void aWardIsReachedAsItsHospitalIs() {
    hospital();
    node(100, 140, "entrance=main");
    area(45, 140, 55, 150, "building=yes", "name=East Wing");
    Listing city = read();

    assertThat(city.roadOf("East Wing").street()).isEqualTo("Back Lane");
    assertAt(city.only("East Wing"), 45, 145);
  }

  @Test
  void aPlaceDrawnAsNodeAndAreaAppearsOnceWithAllThatEitherSays() {
    hospital();
    house(90, 150, "High Street", "8", "amenity=clinic", "name=GENERAL");
    node(95, 120, "amenity=hospital");

    assertThat(read().places())
        .singleElement()
        .satisfies(
            place -> {
              assertThat(place.name()).isEqualTo("General, High Street 8");
              assertThat(place.kinds()).containsExactlyInAnyOrder("hospital", "clinic");
            });
  }

  @Test
  void twoShopsOfAChainAreToldApartByTheirStreets() {
    node(10, 100, "shop=supermarket", "name=Basket");
    node(110, 100, "shop=supermarket", "name=Basket");

    assertThat(read().names()).contains("Basket, High Street", "Basket, Back Lane");
  }
}
