package org.fingerpost.protocol.addresses;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fingerpost.protocol.geo.Position;
import org.fingerpost.protocol.io.InputException;
import org.junit.jupiter.api.Test;

class AddressIndexTest {
  @Test
  void anEmptyIndexFindsNothing() {
    AddressIndex index = BytesSection.index(List.of());

    assertThat(index.count()).isZero();
    assertThat(index.find("rua 5", null, 5)).isEmpty();
  }

  @Test
  void everyFieldComesBackAsWritten() {
    Position corner = new Position(-89.999999, 179.999999);
    List<Address> addresses =
        List.of(
            new Address(" Odd  ☕😀 ", "Way", "007", "Ville", List.of("b", "a", "b"), -1, corner),
            new Address("", "Way", "999999999", "Ville", List.of(), Integer.MAX_VALUE, null),
            new Address("", "Way", "12345678901", "Ville", List.of(), 0, corner),
            new Address("", "Way", "0", "Ville", List.of(), 3, new Position(90, -180)),
            new Address("", "Way", "1 – 3", "Ville", List.of(), Integer.MIN_VALUE, corner),
            new Address("", "Way", "?", "Ville", List.of(), 4, null),
            new Address("", "", "17", "Ville", List.of(), 5, null),
            new Address("", "", "", "Ville", List.of(), 6, null));
    AddressIndex index = BytesSection.index(addresses);

    assertThat(index.find("ville", null, Integer.MAX_VALUE))
        .containsExactlyInAnyOrderElementsOf(addresses);
    for (Address address : addresses) {
      assertThat(index.meant(address.name(), null)).contains(address);
    }
  }

  @Test
  void ofSeveralWithOneNameTheNearestIsMeantAndByDefaultTheOneInTheMiddle() {
    AddressIndex index =
        BytesSection.index(
            List.of(
                Address.named("Mill", 0, null),
                Address.named("Mill", 1, new Position(1, 179.8)),
                Address.named("Mill", 2, new Position(1, 179.99)),
                Address.named("Mill", 3, new Position(1, -179.8))));

    assertThat(index.find("mill", new Position(1, -179.95), 4))
        .extracting(Address::column)
        .containsExactly(2, 3, 1, 0);
    assertThat(index.meant("Mill", null).map(Address::column)).contains(2);
  }

  @Test
  void aFarAddressIsFoundAmongMoreNamesakesThanASearchReads() {
    List<Address> addresses = new ArrayList<>();
    for (int number = 1; number <= 3000; number++) {
      Position position = new Position(number / 1e3, 0);
      addresses.add(Address.named("Zone " + number, number, position));
      addresses.add(
          new Address("Kiosk", "Ring", "" + number, "", List.of("shop"), number, position));
    }
    AddressIndex index = BytesSection.index(addresses);
    Position south = new Position(0, 0);

    for (String typed : List.of("zone 2999", "2999 zome", "Kiosk, Ring 2999", "ring 2999")) {
      assertThat(index.meant(typed, south).map(Address::column)).as(typed).contains(2999);
    }
    assertThat(index.find("shop", new Position(2.0001, 0), 3))
        .extracting(Address::column)
        .containsExactly(2000, 2001, 1999);
  }

  @Test
  void aStreetIsNotCrowdedOutByItsPlaces() {
    List<Address> addresses = new ArrayList<>();
    for (int kiosk = 0; kiosk < 1000; kiosk++) {
      addresses.add(new Address("Kiosk", "Rua 31", "1", "", List.of(), 0, new Position(0, 0)));
    }
    Address house = new Address("", "Rua 31", "7", "", List.of(), 1, new Position(1, 0));
    addresses.add(new Address("", "Rua 31", "", "", List.of(), 2, new Position(1, 0)));
    addresses.add(house);

    assertThat(BytesSection.index(addresses).meant("rua 31 7", null)).contains(house);
  }

  @Test
  void aLongNameThatRepeatsItselfIsFoundAndLongerRubbishIsNot() {
    Address address = Address.named("de la rua ".repeat(40).strip(), 1, null);
    AddressIndex index = BytesSection.index(List.of(address));

    assertThat(index.meant(address.name(), null)).contains(address);
    assertThat(index.find("de la rua ".repeat(39) + "xyz", null, 5)).isEmpty();
    assertThat(index.find("a1".repeat(5000), null, 5)).isEmpty();
  }

  @Test
  void anotherVersionOrACutIsRefused() {
    byte[] bytes = AddressIndexWriter.write(List.of(Address.named("Mill", 0, null)));
    byte[] cut = Arrays.copyOf(bytes, bytes.length / 2);
    bytes[3] = 9;

    assertThatThrownBy(() -> new AddressIndex(new BytesSection(bytes)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("version 9");
    assertThatThrownBy(() -> new AddressIndex(new BytesSection(cut)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("damaged");
  }
}
