package org.fingerpost.protocol.addresses;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.fingerpost.protocol.geo.Position;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One small town, in which each address lies a little north of the one before. */
class AddressSearchTest {
  private static final Position SOUTH = new Position(41, -8);
  private static final Position NORTH = new Position(42, -8);
  private static final List<Address> TOWN = new ArrayList<>();

  static {
    street("Hauptstraße", "", "1", "5", "12", "12a", "20-24", "30;34", "Lote 7", "B40");
    street("Hafenstraße", "Weinzierl", "3");
    street("Hafenstraße", "Stein", "3", "8");
    street("Dr.-Franz-Wilhelm-Straße", "");
    street("Schütt", "");
    street("Muellergasse", "");
    street("Bärenweg", "");
    street("Barenweg", "");
    street("Ringstr.", "");
    street("Rua de Santa Catarina", "Porto", "5", "31");
    street("Rua 31 de Janeiro", "Porto", "5", "31");
    street("Rua Nova", "Porto", "2");
    street("Rua Nova do Tronco", "Porto", "9");
    street("Av. da Boavista", "Porto", "100 bis");
    street("Rua do Hospital", "Porto");
    street("St Mary's Road", "");
    street("Boulevard du Sacré-Cœur", "");
    street("Calle Mayor", "");
    street("Søndergade", "");
    street("Łąkowa", "");
    street("Тверская улица", "", "7");
    street("中山路", "", "18");
    street("Οδός Ερμού", "");
    place("Monte-Carlo", "");
    place("Cap-d'Ail", "");
    place("Zone 1", "");
    place("Zone 12", "");
    place("★", "");
    place("Krems Hauptbahnhof", "", "station");
    place("Landesklinikum", "Stein", "hospital");
    place("Hospital de São João", "Porto", "hospital");
    place("Altstadt", "Stein", "parking");
    place("Parking Nord", "Weinzierl", "parking");
    place("Sonne", "Stein", "pharmacy");
    place("Blitz", "", "fuel", "charging_station");
    place("Wuff", "", "dog_park");
    add("Majestic", "Rua de Santa Catarina", "112", "Porto", "cafe");
    add("Bazar", "Rua de Santa Catarina", "5", "Porto");
  }

  private final AddressIndex index = BytesSection.index(TOWN);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          # Case, accents and other letters
          HAUPTSTRASSE              | Hauptstraße
          schuett                   | Schütt
          schutt                    | Schütt
          müllergasse               | Muellergasse
          mullergasse               | Muellergasse
          sondergade                | Søndergade
          lakowa                    | Łąkowa
          sacre coeur               | Boulevard du Sacré-Cœur
          # Signs, and words together or apart
          Haupt Straße              | Hauptstraße
          monte carlo               | Monte-Carlo
          montecarlo                | Monte-Carlo
          cap-d’ail                 | Cap-d'Ail
          cap dʼail                 | Cap-d'Ail
          st marys road             | St Mary's Road
          Dr Franz                  | Dr.-Franz-Wilhelm-Straße
          # Short forms, both ways
          Hauptstr.                 | Hauptstraße
          haupt str 5               | Hauptstraße 5
          ringstraße                | Ringstr.
          hafenstr weinzierl        | Hafenstraße, Weinzierl
          saint mary's rd           | St Mary's Road
          avenida boavista          | Av. da Boavista, Porto
          bd sacré cœur             | Boulevard du Sacré-Cœur
          c/ mayor                  | Calle Mayor
          krems hbf                 | Krems Hauptbahnhof
          r. sta catarina           | Rua de Santa Catarina, Porto
          # Order, small words and an unfinished word
          porto catarina santa      | Rua de Santa Catarina, Porto
          rua santa catarina        | Rua de Santa Catarina, Porto
          calle de mayor            | Calle Mayor
          rua santa cat             | Rua de Santa Catarina, Porto
          hafenstr 3 wei            | Hafenstraße 3, Weinzierl
          # House numbers
          12 hauptstraße            | Hauptstraße 12
          hauptstr12a               | Hauptstraße 12a
          Hauptstraße 12 A          | Hauptstraße 12a
          12 a hauptstraße          | Hauptstraße 12a
          hauptstraße nr. 5         | Hauptstraße 5
          rua nova nº 2             | Rua Nova 2, Porto
          hauptstraße 22            | Hauptstraße 20-24
          hauptstraße 20 - 24       | Hauptstraße 20-24
          hauptstraße 34            | Hauptstraße 30;34
          lote 7 hauptstraße        | Hauptstraße Lote 7
          100bis av boavista        | Av. da Boavista 100 bis, Porto
          5 r santa catarina        | Rua de Santa Catarina 5, Porto
          rua santa catarina 112    | Majestic, Rua de Santa Catarina 112, Porto
          hafenstraße 8             | Hafenstraße 8, Stein
          # Numbers in names
          rua 31 de janeiro         | Rua 31 de Janeiro, Porto
          Rua 31 de Janeiro 5       | Rua 31 de Janeiro 5, Porto
          31 rua 31 janeiro         | Rua 31 de Janeiro 31, Porto
          zone 12                   | Zone 12
          zone 1                    | Zone 1
          # One slip: wrong, missing, extra, swapped
          Gauptstraße 5             | Hauptstraße 5
          auptstraße                | Hauptstraße
          xhauptstraße              | Hauptstraße
          ahuptstraße               | Hauptstraße
          hauptstraxe               | Hauptstraße
          rau de santa catarina     | Rua de Santa Catarina, Porto
          rua 31 d janeiro 5        | Rua 31 de Janeiro 5, Porto
          santa ctaar               | Rua de Santa Catarina, Porto
          # Exact beats forgiven
          bärenweg                  | Bärenweg
          barenweg                  | Barenweg
          rua nova                  | Rua Nova, Porto
          # Other scripts, and signs alone
          тверская 7                | Тверская улица 7
          中山路18                   | 中山路 18
          ΟΔΟΣ ΕΡΜΟΥ                | Οδός Ερμού
          ★                         | ★
          # Kinds, from the south
          hospital                  | Landesklinikum, Stein
          Krankenhaus               | Landesklinikum, Stein
          hospitl                   | Landesklinikum, Stein
          car park                  | Altstadt, Stein
          petrol                    | Blitz
          charging_station          | Blitz
          gare                      | Krems Hauptbahnhof
          farmácia                  | Sonne, Stein
          dog park                  | Wuff
          parkplatz weinzierl       | Parking Nord, Weinzierl
          krankenhaus sao joao      | Hospital de São João, Porto
          """)
  void aDriverIsUnderstood(String typed, String name) {
    assertThat(find(typed, SOUTH, 5)).first().isEqualTo(name);
    assertThat(index.meant(typed, SOUTH).map(Address::name)).contains(name);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "hafenstraße",
        "hafenstraße 3",
        "rua",
        "hauptstraße 13",
        "hauptstraße 21a",
        "hauptstraße 32",
        "hauptstraße 5a",
        "5a hauptstraße",
        "hauptstraße 5 b",
        "hauptstraße b 5",
        "hauptstraße 12b",
        "hauptstraße c40",
        "hauptstraße 40",
        "hauptstraße lote 8",
        "hafenstraße 8 s",
        "rua nova 9",
        "rua santa catarina 5 e",
        "zone 13"
      })
  void aTieOrAnotherNumberIsNeverMeant(String typed) {
    assertThat(index.meant(typed, SOUTH)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "  ", ",", "gauptstraxe", "hauptstraße xylophon"})
  void blanksAndTwoSlipsFindNothing(String typed) {
    assertThat(find(typed, SOUTH, 5)).isEmpty();
  }

  @Test
  void aStreetComesBeforeItsHousesAndSoDoLongerNames() {
    assertThat(find("rua nova", SOUTH, 3))
        .containsExactly("Rua Nova, Porto", "Rua Nova do Tronco, Porto", "Rua Nova 2, Porto");
  }

  @Test
  void aMissingNumberGivesTheStreetAndTheNearestNumbers() {
    assertThat(find("hauptstraße 4", SOUTH, 3))
        .containsExactly("Hauptstraße", "Hauptstraße 5", "Hauptstraße 1");
  }

  @Test
  void aKindComesNearestFirstAndBeforeNamesThatHaveItsWord() {
    assertThat(find("hospital", NORTH, 3))
        .containsExactly(
            "Hospital de São João, Porto", "Landesklinikum, Stein", "Rua do Hospital, Porto");
  }

  @Test
  void equalMatchesComeNearestFirst() {
    assertThat(find("hafenstraße", SOUTH, 1)).containsExactly("Hafenstraße, Weinzierl");
    assertThat(find("hafenstraße", NORTH, 1)).containsExactly("Hafenstraße, Stein");
  }

  @Test
  void everyNameMeansItsOwnAddress() {
    for (Address address : TOWN) {
      assertThat(index.meant(address.name(), null)).contains(address);
    }
  }

  private List<String> find(String typed, Position near, int most) {
    return index.find(typed, near, most).stream().map(Address::name).toList();
  }

  private static void street(String street, String locality, String... numbers) {
    add("", street, "", locality);
    for (String number : numbers) {
      add("", street, number, locality);
    }
  }

  private static void place(String place, String locality, String... kinds) {
    add(place, "", "", locality, kinds);
  }

  private static void add(
      String place, String street, String number, String locality, String... kinds) {
    Position position = new Position((41_000 + TOWN.size()) / 1e3, -8);
    TOWN.add(new Address(place, street, number, locality, List.of(kinds), TOWN.size(), position));
  }
}
