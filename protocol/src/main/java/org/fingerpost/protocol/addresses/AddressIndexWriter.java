package org.fingerpost.protocol.addresses;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import org.fingerpost.protocol.geo.Position;

/**
 * Writes the section that an {@link AddressIndex} reads. The same list gives the same bytes.
 *
 * <p>A street and its plain houses make one group, which is indexed once. Every other address is a
 * group of its own.
 */
public final class AddressIndexWriter {
  private static final long SHUFFLE_SEED = 1;

  /** With more places than this, a search may not read them all to find one by its number. */
  private static final int CROWDED_STREET = 200;

  private final Output rows = new Output();
  private final Output records = new Output();
  private final TreeWriter words = new TreeWriter();
  private final Map<String, Integer> uses = new HashMap<>();
  private final Map<List<String>, Integer> groupsOnStreet = new HashMap<>();

  private AddressIndexWriter() {}

  public static byte[] write(List<Address> addresses) {
    return new AddressIndexWriter().index(addresses);
  }

  private byte[] index(List<Address> addresses) {
    List<List<Address>> groups = groups(addresses);
    for (List<Address> group : groups) {
      groupsOnStreet.merge(street(group.get(0)), 1, Integer::sum);
      for (Label.Part part : Label.of(group.get(0)).parts()) {
        uses.merge(part.word().letters(), 1, Integer::sum);
      }
    }
    for (int group = 0; group < groups.size(); group++) {
      Group.write(groups.get(group), rows, records);
      addWords(Label.of(groups.get(group).get(0)), group);
      addNumberIfCrowded(groups.get(group).get(0), group);
    }
    Output trees = words.trees();
    List<Position> positions =
        addresses.stream().map(Address::position).filter(Objects::nonNull).toList();
    int recordsStart = Header.BYTES + rows.size();
    int postingsStart = recordsStart + records.size();
    int anchorsStart = postingsStart + words.postings().size();
    Output out = new Output();
    new Header(
            addresses.size(),
            groups.size(),
            Header.units(positions.stream().mapToDouble(Position::latitude).average().orElse(0)),
            Header.units(meanLongitude(positions)),
            recordsStart,
            postingsStart,
            anchorsStart,
            anchorsStart + words.anchors().size())
        .write(out);
    List.of(rows, records, words.postings(), words.anchors(), trees).forEach(out::append);
    return out.toArray();
  }

  private static List<List<Address>> groups(List<Address> addresses) {
    List<List<Address>> groups = new ArrayList<>();
    Map<List<String>, List<Address>> streets = new HashMap<>();
    for (Address address : addresses) {
      List<Address> group = new ArrayList<>(1);
      if (isPlain(address)) {
        List<Address> fresh = group;
        group = streets.computeIfAbsent(street(address), key -> fresh);
      }
      if (group.isEmpty()) {
        groups.add(group);
      }
      group.add(address);
    }
    for (List<Address> group : groups) {
      // In their natural order, each house would beat the one before, and a search would keep all.
      Collections.shuffle(group, new Random(SHUFFLE_SEED));
      group.sort(Comparator.comparing(address -> !address.number().isEmpty()));
    }
    return groups;
  }

  private static List<String> street(Address address) {
    return List.of(address.street(), address.locality());
  }

  private static boolean isPlain(Address address) {
    return address.place().isEmpty()
        && address.kinds().isEmpty()
        && !Word.split(address.street()).isEmpty()
        && (address.number().isEmpty() || HouseNumber.parse(address.number()) != null);
  }

  /** The anchor is the rarest word of the name. Whoever types the whole name has typed it. */
  private void addWords(Label label, int group) {
    Optional<Label.Part> anchor =
        label.parts().stream()
            .filter(part -> part.field() == label.main())
            .min(
                Comparator.comparing((Label.Part part) -> Vocabulary.isSmall(part.word()))
                    .thenComparing(part -> uses.getOrDefault(part.word().letters(), 0)));
    for (Label.Part part : label.parts()) {
      boolean anchors = part.field() == Label.Field.KIND || anchor.equals(Optional.of(part));
      for (Spelling spelling : Vocabulary.spellings(part)) {
        words.add(spelling, group, anchors);
      }
    }
  }

  private void addNumberIfCrowded(Address address, int group) {
    HouseNumber number = HouseNumber.parse(address.number());
    if (number != null && groupsOnStreet.getOrDefault(street(address), 0) > CROWDED_STREET) {
      words.add(new Spelling(number.words().get(0), Spelling.Sort.STRICT), group, false);
    }
  }

  /** Taken as turns from the first, for a city on the date line. */
  private static double meanLongitude(List<Position> positions) {
    double first = positions.isEmpty() ? 0 : positions.get(0).longitude();
    double turn =
        positions.stream()
            .mapToDouble(position -> Position.turn(first, position.longitude()))
            .average()
            .orElse(0);
    return Position.turn(0, first + turn);
  }
}
