package org.fingerpost.central.addresses;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.fingerpost.central.network.Findings;
import org.fingerpost.central.network.Network;
import org.fingerpost.central.network.Node;
import org.fingerpost.central.network.Road;
import org.fingerpost.protocol.addresses.Address;
import org.junit.jupiter.api.Test;

class StreetsTest extends TwoStreets {
  /** Another High Street, 3 km to the east. */
  private void farNamesake() {
    int start = node(0, 3000);
    way(List.of(6, start), "highway=primary", "name=Long Road");
    way(List.of(start, node(0, 3400)), "highway=residential", "name=High Street");
  }

  @Test
  void aStreetIsListedOnceInItsMiddle() {
    way(List.of(3, node(0, 600)), "highway=residential", "name=High Street");
    Listing city = read();

    assertThat(city.names()).containsExactly("High Street", "Back Lane");
    assertAt(city.only("High Street"), 0, 300);
    assertThat(city.roadOf("High Street").id()).isEqualTo("11");
  }

  @Test
  void namesakesAreToldApartByTheirPlacesAndTheirHousesFollow() {
    farNamesake();
    node(50, 100, "place=village", "name=Ash");
    house(10, 50, "High Street", "1");
    house(10, 3100, "High Street", "1", "addr:city=Birch");
    house(10, 3200, "High Street", "3");

    assertThat(read().names())
        .contains(
            "High Street, Ash",
            "High Street 1, Ash",
            "High Street, Birch",
            "High Street 1, Birch",
            "High Street 3, Birch");
  }

  @Test
  void namesakesInOneTownAreToldApartByTheirQuarters() {
    farNamesake();
    house(10, 50, "High Street", "1", "addr:city=Ash", "addr:suburb=Docks");
    house(10, 3100, "High Street", "1", "addr:city=Ash", "addr:suburb=Heath");

    assertThat(read().houses()).containsExactly("High Street 1, Docks", "High Street 1, Heath");
  }

  @Test
  void namesakesWithoutPlacesAreToldApartByTheirNeighbours() {
    farNamesake();

    assertThat(read().names())
        .contains("High Street, near Back Lane", "High Street, near Long Road");
  }

  @Test
  void aStreetThatRunsOnIntoTheNextVillageIsTwo() {
    house(10, 50, "High Street", "1", "addr:city=Ash");
    house(10, 90, "High Street", "3", "addr:city=Ash");
    house(10, 250, "High Street", "1", "addr:city=Birch");
    house(10, 290, "High Street", "3", "addr:city=Birch");
    Listing city = read();

    assertThat(city.roadOf("High Street, Ash").id()).isEqualTo("10");
    assertThat(city.roadOf("High Street, Birch").id()).isEqualTo("11");
    assertThat(city.houses()).hasSize(4);
  }

  @Test
  void twoSpellingsOfATownDoNotDivideAStreet() {
    house(10, 50, "High Street", "1", "addr:city=Ash");
    house(10, 70, "High Street", "3", "addr:city=Ash");
    house(10, 90, "High Street", "5", "addr:city=Ash");
    house(10, 250, "High Street", "7", "addr:city=Ash on Sea");
    house(10, 290, "High Street", "9", "addr:city=Ash on Sea");

    assertThat(read().houses()).hasSize(5).allMatch(name -> name.endsWith(", Ash"));
  }

  @Test
  void aPedestrianStreetIsReachedFromTheNearestRoad() {
    way(List.of(node(-20, 250), node(-20, 350)), "highway=pedestrian", "name=Arcade");

    assertThat(read().roadOf("Arcade").id()).isEqualTo("11");
  }

  @Test
  void otherFormatsGiveTheirStreets() {
    assertThat(Listing.of("grid:2x2", null).names())
        .containsExactlyInAnyOrder("Street 1", "Street 2", "Avenue 1", "Avenue 2");
  }

  @Test
  void withoutCoordinatesZonesAndStreetsHaveNoPositions() {
    Network.Builder builder = new Network.Builder("test");
    builder.add(new Node("12", null, "", true, true));
    builder.add(new Node("13", null, "Docks", true, true));
    builder.add(new Node("14", null, "", true, true));
    builder.addNumbered(0, 1, 10, 100, new Road("", "High Street", true, false));
    builder.addNumbered(1, 0, 10, 100, new Road("", "High Street", true, false));
    Findings findings = new Findings();

    assertThat(
            new AddressList(builder.build(), link -> 7, node -> node < 2 ? node : -1, findings)
                .of(Survey.EMPTY))
        .containsExactly(
            Address.named("Zone 12", 0, null),
            Address.named("Docks", 1, null),
            new Address("", "High Street", "", "", List.of(), 7, null));
    assertThat(findings.all().toString()).contains("no trip can reach", "Zone 14");
  }
}
