package org.fingerpost.protocol.addresses;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fingerpost.protocol.geo.Position;
import org.jspecify.annotations.Nullable;

/**
 * A street, a house or a named place, and the column that leads to it. A text that does not apply
 * is empty.
 *
 * @param place its own name, such as that of a hospital or a zone
 * @param number the house number, as it is written there
 * @param locality the quarter, village or town that tells it from its namesakes
 * @param kinds what sort of place it is, as OpenStreetMap's values say it: {@code hospital}, {@code
 *     parking}
 * @param position the door, which may lie beside the road; null on a network without coordinates
 */
public record Address(
    String place,
    String street,
    String number,
    String locality,
    List<String> kinds,
    int column,
    @Nullable Position position) {
  public Address {
    kinds = List.copyOf(kinds);
  }

  /** One that has nothing but a name. */
  public static Address named(String name, int column, @Nullable Position position) {
    return new Address(name, "", "", "", List.of(), column, position);
  }

  /** As the driver sees it. */
  public String name() {
    return Stream.of(place, (street + " " + number).strip(), locality)
        .filter(part -> !part.isEmpty())
        .distinct()
        .collect(Collectors.joining(", "));
  }
}
