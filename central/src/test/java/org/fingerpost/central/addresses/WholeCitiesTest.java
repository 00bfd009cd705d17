package org.fingerpost.central.addresses;

import static org.assertj.core.api.Assertions.assertThat;

import org.fingerpost.central.SharedData;
import org.fingerpost.protocol.addresses.Address;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WholeCitiesTest {
  @Test
  void theTownHasHousesOnTheirOwnStreetsAndItsPlaces() {
    Listing town = Listing.of("town", null);

    assertThat(town.houses()).hasSizeGreaterThan(3000).doesNotHaveDuplicates();
    assertThat(town.all())
        .filteredOn(address -> !address.street().isEmpty())
        .allMatch(
            address ->
                town.network().link(address.column()).road().street().equals(address.street()));
    assertThat(town.only("General Hospital").position())
        .isEqualTo(town.only("Hospital Car Park").position());
    assertThat(town.only("Central Station").kinds()).containsExactly("station");
    assertThat(town.findings().all()).isEmpty();
  }

  @Test
  void theHospitalOfKremsIsEnteredFromTheFrontAndNotByItsBackGate() {
    Listing krems = Listing.of(SharedData.path(SharedData.KREMS), null);

    assertThat(krems.roadOf("Landesklinikum Krems").street()).isEqualTo("Mitterweg");
    assertThat(krems.roadOf("Landesklinikum Krems Haupthaus").street()).isEqualTo("Mitterweg");
  }

  @ParameterizedTest
  @CsvSource({
    SharedData.HEIDELBERG + ", 600, 800",
    SharedData.KREMS + ", 280, 250",
    SharedData.MONACO + ", 65, 500",
    "osm/helsinki/Helsinki.osm.pbf, 550, 1300"
  })
  void aRealMapGivesItsHousesAndPlacesTheSameEveryTime(String map, int houses, int places) {
    Listing city = Listing.of(SharedData.path(map), null);

    assertThat(city.houses()).hasSizeGreaterThan(houses);
    assertThat(city.places())
        .hasSizeGreaterThan(places)
        .anyMatch(place -> place.kinds().contains("station"));
    assertThat(
            city.all().stream()
                .filter(address -> address.place().isEmpty() && address.number().isEmpty())
                .map(Address::name))
        .doesNotHaveDuplicates();
    assertThat(Listing.of(SharedData.path(map), null).all()).isEqualTo(city.all());
  }
}
