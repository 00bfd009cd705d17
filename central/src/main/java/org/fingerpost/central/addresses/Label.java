package org.fingerpost.central.addresses;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.fingerpost.protocol.io.PlainText;

/**
 * What a map or a table calls a house, a place or a street. A text that it does not give is empty.
 *
 * @param isNamed false where {@code place} only says what it is, as "Car park" does
 * @param quarter a part of the town
 */
public record Label(
    String place,
    boolean isNamed,
    List<String> kinds,
    String street,
    String number,
    String town,
    String quarter) {
  public static final String PARKING = "parking";

  /** The kinds of place that have addresses in them, and none of their own. */
  public static final Set<String> SETTLEMENTS =
      Set.of("city", "town", "village", "hamlet", "suburb", "quarter", "neighbourhood");

  private static final int LONGEST = 255;

  public static Label ofStreet(String street) {
    return new Label("", false, List.of(), street, "", "", "");
  }

  /** A text from outside on one line, and no longer than OpenStreetMap allows. */
  public static String tidy(String text) {
    String line = PlainText.line(text).strip();
    return line.codePointCount(0, line.length()) <= LONGEST
        ? line
        : line.substring(0, line.offsetByCodePoints(0, LONGEST));
  }

  /** One house for each number of a list such as "12;14". A range such as "12-14" is one house. */
  public List<Label> houses() {
    return Arrays.stream(number.replace(',', ';').split(";", -1))
        .map(String::strip)
        .filter(one -> !one.isEmpty())
        .map(this::house)
        .toList();
  }

  /** A house in the same street. */
  public Label house(String itsNumber) {
    return new Label("", false, List.of(), street, itsNumber, town, quarter);
  }

  /** The same, in this street unless it names one itself. */
  public Label orIn(String other) {
    return street.isEmpty() ? new Label(place, isNamed, kinds, other, number, town, quarter) : this;
  }

  /** The same, with what only another label of the same place says. */
  Label with(Label other) {
    Label postal =
        number.isEmpty() && !other.number.isEmpty() ? other : street.isEmpty() ? other : this;
    return new Label(
        place,
        isNamed,
        Stream.concat(kinds.stream(), other.kinds.stream()).distinct().toList(),
        postal.street,
        postal.number,
        town.isEmpty() ? other.town : town,
        quarter.isEmpty() ? other.quarter : quarter);
  }

  boolean isHouse() {
    return place.isEmpty() && !number.isEmpty();
  }

  boolean isCarPark() {
    return kinds.contains(PARKING);
  }

  boolean isSettlement() {
    return !Collections.disjoint(SETTLEMENTS, kinds);
  }

  @Override
  public String toString() {
    return (place + " " + street + " " + number).strip();
  }
}
