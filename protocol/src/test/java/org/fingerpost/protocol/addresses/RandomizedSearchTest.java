package org.fingerpost.protocol.addresses;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.fingerpost.protocol.geo.Position;
import org.junit.jupiter.api.Test;

/** The index against a plain scan of the list, in a town of names that are much alike. */
class RandomizedSearchTest {
  private static final List<String> TYPES =
      List.of("Rua ", "Rua de ", "Av. ", "Praça da ", "St ", "");
  private static final List<String> SYLLABLES =
      List.of("ma", "ri", "são", "mü", "el", "to", "ße", "nue", "sa", "lo", "ca", "ber");
  private static final List<String> ENDINGS = List.of("", "", "straße", "-Platz", " 25", " Road");
  private static final List<String> SUFFIXES = List.of("", "", "", "a", " B", "-40", "/2");
  private static final List<String> KINDS = List.of("parking", "fuel", "hospital");

  private final Random random = new Random(7);
  private final List<Address> town = town();
  private final AddressIndex index = BytesSection.index(town);

  @Test
  void theSameListGivesTheSameBytes() {
    assertThat(AddressIndexWriter.write(town))
        .isEqualTo(AddressIndexWriter.write(List.copyOf(town)));
    assertThat(index.count()).isEqualTo(town.size());
  }

  @Test
  void everyAddressIsMeantByItsOwnName() {
    for (Address address : town) {
      assertThat(index.meant(address.name(), address.position())).contains(address);
    }
  }

  @Test
  void everyAddressIsFoundWithOneSlip() {
    for (Address address : town) {
      String typed = withSlip(address);
      assertThat(index.find(typed, address.position(), 10)).as(typed).contains(address);
    }
  }

  @Test
  void itFindsWhatAPlainScanFindsAndAShortListIsTheStartOfTheLongOne() {
    List<Label> labels = town.stream().map(Label::of).toList();
    for (int round = 0; round < 200; round++) {
      String typed = scrap(pick(town));
      Query query = new Query(typed);
      Cover cover = new Cover(query, new Aligner(query));
      List<Address> scanned =
          IntStream.range(0, town.size())
              .filter(at -> cover.lay(labels.get(at)))
              .mapToObj(town::get)
              .toList();
      Position near = position();

      List<Address> all = index.find(typed, near, town.size());

      assertThat(new HashSet<>(all)).as(typed).hasSameSizeAs(all).isEqualTo(new HashSet<>(scanned));
      assertThat(index.find(typed, near, 3)).as(typed).isEqualTo(all.stream().limit(3).toList());
    }
  }

  @Test
  void kindsComeInOrderOfDistance() {
    for (int round = 0; round < 30; round++) {
      String kind = pick(KINDS);
      Position near = position();
      List<Address> scanned =
          town.stream()
              .filter(address -> address.kinds().contains(kind))
              .sorted(Comparator.comparingDouble(address -> near.metresTo(address.position())))
              .toList();

      assertThat(index.find(kind, near, scanned.size())).isEqualTo(scanned);
    }
  }

  private List<Address> town() {
    List<Address> addresses = new ArrayList<>();
    List<String> localities = List.of("", word(), word(), word() + " " + word());
    for (int streets = 0; streets < 120; streets++) {
      String street = pick(TYPES) + word() + pick(ENDINGS);
      String locality = pick(localities);
      for (int house = 0; house < 5; house++) {
        String number = house == 0 ? "" : 1 + random.nextInt(30) + pick(SUFFIXES);
        String place = random.nextInt(5) == 0 ? word() + " " + word() : "";
        List<String> kinds = place.isEmpty() ? List.of() : List.of(pick(KINDS));
        addresses.add(
            new Address(place, street, number, locality, kinds, addresses.size(), position()));
      }
    }
    return addresses;
  }

  /** Some of its words in any order, perhaps with a slip, the last perhaps unfinished. */
  private String scrap(Address address) {
    String name = random.nextBoolean() ? address.name() : withSlip(address);
    List<String> words = new ArrayList<>(List.of(name.split(" ")));
    words.addAll(address.kinds());
    Collections.shuffle(words, random);
    String between = random.nextInt(5) == 0 ? "" : " ";
    String text = String.join(between, words.subList(0, 1 + random.nextInt(words.size())));
    return text.substring(0, Math.max(1, text.length() - random.nextInt(3)));
  }

  /** A letter wrong, missing or extra, or two swapped, in any word of two letters or more. */
  private String withSlip(Address address) {
    String name = address.name();
    int at;
    do {
      at = random.nextInt(name.length() - 1);
    } while (!Character.isLetter(name.charAt(at)) || !Character.isLetter(name.charAt(at + 1)));
    StringBuilder typed = new StringBuilder(name);
    char letter = (char) ('a' + random.nextInt(26));
    int either = at + random.nextInt(2);
    switch (random.nextInt(4)) {
      case 0 -> typed.setCharAt(either, letter);
      case 1 -> typed.deleteCharAt(either);
      case 2 -> typed.insert(either + random.nextInt(2), letter);
      default -> typed.deleteCharAt(at).insert(at + 1, name.charAt(at));
    }
    return typed.toString();
  }

  private String word() {
    return pick(SYLLABLES) + pick(SYLLABLES) + (random.nextBoolean() ? pick(SYLLABLES) : "");
  }

  private Position position() {
    return new Position(
        (41_000_000 + random.nextInt(200_000)) / 1e6, (-8_000_000 - random.nextInt(200_000)) / 1e6);
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
