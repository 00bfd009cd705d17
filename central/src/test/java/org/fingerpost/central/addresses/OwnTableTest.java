package org.fingerpost.central.addresses;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.fingerpost.protocol.io.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OwnTableTest extends TwoStreets {
  private static final String HEADER = "street,number,lat,lon\n";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "street,number,locality,lat,lon\nHigh Street,7,Ash,0.0001,0.0027",
        "LON,LAT,NUMBER,STREET,UNIT,CITY\n"
            + "0.0027,0.0001,7,HIGH ST,1,Ash\n"
            + "0.0027,0.0001,7,HIGH ST,2,Ash",
        "Register\n\nStreet name;House number;Town;Y;X\nHigh Street;7,0;Ash;0,0001;0,0027",
        "[{\"street\":\"High"
            + " Street\",\"number\":7,\"city\":\"Ash\",\"lat\":0.0001,\"lon\":0.0027}]",
        "{\"features\":[{\"properties\":{\"street\":\"High"
            + " Street\",\"number\":\"7\",\"city\":\"Ash\"},\"geometry\":{\"coordinates\":[0.0027,0.0001]}}]}"
      })
  void itReplacesTheMapsNumbersAndLeavesItsStreetsAndPlaces(String table) {
    house(10, 50, "High Street", "1");
    node(110, 50, "shop=bakery", "name=Crumbs");
    Listing city = readWith(table);

    assertThat(city.names())
        .containsExactlyInAnyOrder(
            "High Street, Ash", "High Street 7, Ash", "Back Lane", "Crumbs, Back Lane");
    assertThat(city.roadOf("High Street 7, Ash").id()).isEqualTo("11");
  }

  @Test
  void aTableOfPlacesAloneLeavesTheMapsNumbers() {
    house(10, 50, "High Street", "1");
    Listing city = readWith("name,kind,lat,lon\nDepot,Charging Station; parking,0.0001,0.0027");

    assertThat(city.houses()).containsExactly("High Street 1");
    assertThat(city.only("Depot").kinds()).containsExactly("charging_station", "parking");
  }

  @Test
  void aFewStrayRowsAreCounted() {
    Listing city =
        readWith(
            HEADER
                + "High Street,1,0.0001,0.0005\n"
                + "High Street,2,48.2,16.3\n"
                + "High Street,3,,\n"
                + "High Street,,0.0001,0.0006\n"
                + "High Street,5,0.0001,0.0007");

    assertThat(city.houses()).containsExactly("High Street 1", "High Street 5");
    assertThat(city.report())
        .contains(
            "off the map were left out: 1",
            "table:3",
            "without a position",
            "table:4",
            "neither a name",
            "table:5");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Elm Street,1,5.01,52.01 | table:2: 1 of 1 addresses are off the map, from this line on;"
            + " lat and lon are swapped",
        "Elm Street,1,48.2,16.3 | table:2: 1 of 1 addresses are off the map, from this line on; is"
            + " this another city",
        "Elm Street,1,445000,136000 | table:2: \"445000, 136000\" is not a latitude and longitude",
        "Elm Street,1,north,5.01 | table:2: lat \"north\" is not a number",
        "Elm Street,1,52.01, | table:2: lon is missing",
        "Elm Street,1,52,01,5,01 | table:2: the row has more values",
        ",,52.01,5.01 | table: lists no address"
      })
  void aBadTableIsRefusedWithItsLineAndTheCause(String row, String message) {
    Path table = write("table", HEADER + row);

    assertThatThrownBy(() -> Listing.of("town", table))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aTableWithoutPositionsIsToldWhatItNeeds() {
    assertThatThrownBy(() -> readWith("street,number\nHigh Street,1"))
        .hasMessageContaining("found no header with the columns lat and lon");
  }
}
