package org.fingerpost.central.addresses;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.fingerpost.central.network.Findings;
import org.fingerpost.protocol.addresses.Address;
import org.fingerpost.protocol.geo.Position;

/** Files doors under their streets, and lists each street with its doors, every address once. */
final class StreetRegister {
  /** Two doors with one number are one house, unless they are farther apart than this. */
  private static final int SAME_HOUSE_METRES = 300;

  /** A number without a street belongs to the nearest, if that is as near as this. */
  private static final int BESIDE_METRES = 50;

  private record Listed(String name, int column) {}

  private final Spelling spelling;
  private final Findings findings;
  private final Map<String, Street> byName = new LinkedHashMap<>();
  private final List<Door> guessed = new ArrayList<>();
  private final List<Door> inNoStreet = new ArrayList<>();

  StreetRegister(List<Kerb> kerbs, Spelling spelling, Findings findings) {
    this.spelling = spelling;
    this.findings = findings;
    kerbs.stream()
        .filter(kerb -> !kerb.street().isEmpty())
        .forEach(kerb -> named(kerb.street()).kerbs().add(kerb));
  }

  /**
   * A door that names no street gets that of its stretch, which tells one car park from the next.
   */
  void add(Door door) {
    Label label = door.label();
    Label beside = label.orIn(door.stop().kerb().street());
    if (label.isSettlement()) {
      inNoStreet.add(door.labelled(new Label(label.place(), true, label.kinds(), "", "", "", "")));
    } else if (!label.street().isEmpty()) {
      named(label.street()).doors().add(door);
    } else if (!label.isHouse()) {
      // Its number may be that of another street.
      Label place =
          new Label(
              label.place(),
              label.isNamed(),
              label.kinds(),
              beside.street(),
              "",
              label.town(),
              label.quarter());
      (place.street().isEmpty() ? inNoStreet : guessed).add(door.labelled(place));
    } else if (!beside.street().isEmpty() && door.stop().metresOff() <= BESIDE_METRES) {
      findings.add("house numbers without a street were given the nearest", beside.toString());
      guessed.add(door.labelled(beside));
    } else {
      findings.add(
          "house numbers without a street, and beside none, were left out", label.number());
    }
  }

  /** May be called once. */
  List<Address> addresses(Namesakes namesakes, Localities localities) {
    guessed.forEach(door -> named(door.label().street()).doors().add(door));
    List<Address> addresses = new ArrayList<>();
    for (Street all : byName.values()) {
      List<Street> streets = namesakes.among(all);
      List<String> names = localities.of(streets);
      for (int i = 0; i < streets.size(); i++) {
        list(streets.get(i), names.get(i), addresses);
      }
    }
    Set<Listed> listed = new HashSet<>();
    inNoStreet.stream()
        .map(door -> address(door, "", localities.of(door)))
        .filter(place -> listed.add(new Listed(place.name() + place.kinds(), place.column())))
        .forEachOrdered(addresses::add);
    return addresses;
  }

  private Street named(String name) {
    return byName.computeIfAbsent(spelling.key(name), key -> Street.empty());
  }

  private static void list(Street street, String locality, List<Address> addresses) {
    String name = street.name();
    addresses.add(address(street.middle(), name, locality));
    Map<String, Position> houses = new HashMap<>();
    Set<Listed> listed = new HashSet<>();
    for (Door door : street.doors()) {
      Label label = door.label();
      String number = label.number().replace(" ", "").toLowerCase(Locale.ROOT);
      Position twin = label.isHouse() ? houses.putIfAbsent(number, door.position()) : null;
      boolean isNew =
          label.isHouse()
              ? twin == null || twin.metresTo(door.position()) > SAME_HOUSE_METRES
              : !label.place().isEmpty();
      if (isNew
          && listed.add(
              new Listed(label.place() + label.kinds() + number, door.stop().kerb().column()))) {
        addresses.add(address(door, name, locality));
      }
    }
  }

  private static Address address(Door door, String street, String locality) {
    Label label = door.label();
    return new Address(
        label.place(),
        street,
        label.number(),
        locality,
        label.kinds(),
        door.stop().kerb().column(),
        door.position());
  }
}
