package org.fingerpost.onboard;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fingerpost.protocol.Stable;
import org.fingerpost.protocol.frame.Destination;
import org.fingerpost.protocol.frame.Directory;
import org.fingerpost.protocol.frame.RetiredColumn;
import org.fingerpost.protocol.geo.Position;
import org.fingerpost.protocol.io.InputException;
import org.fingerpost.protocol.io.PlainText;

/**
 * What a driver gives as a destination: its name, part of that, its number from 1, or a position
 * such as {@code 49.41,8.69}.
 */
@Stable
public record DestinationQuery(String text) {
  private static final Pattern POSITION =
      Pattern.compile("(-?\\d{1,2}\\.\\d+) *[, ] *(-?\\d{1,3}\\.\\d+)");
  static final int FARTHEST_METRES = 2000;
  private static final int MOST_SUGGESTIONS = 5;

  /**
   * Throws an {@link InputException} with a message for the driver, unless exactly one is meant.
   */
  public Destination in(Directory directory) {
    List<Destination> all = inUse(directory).toList();
    String wanted = text.toLowerCase(Locale.ROOT).strip();
    List<Destination> matches =
        all.stream().filter(one -> one.name().toLowerCase(Locale.ROOT).equals(wanted)).toList();
    Optional<Position> position = matches.isEmpty() ? position() : Optional.empty();
    if (position.isPresent()) {
      return nearest(all.stream(), position.get()).orElseThrow(() -> offTheMap("destination"));
    }
    OptionalInt number = number(directory.destinations().size());
    if (matches.isEmpty() && number.isPresent()) {
      return unlessRetired(directory.destinations().get(number.getAsInt() - 1));
    }
    if (matches.isEmpty()) {
      matches = candidates(directory);
    }
    if (matches.size() == 1) {
      return matches.get(0);
    }
    throw new InputException(
        "destination "
            + PlainText.quoted(text)
            + (matches.isEmpty()
                ? " is not in the directory"
                : " could be any of " + matches.size() + ", such as " + names(matches)));
  }

  /** Those whose names contain the text, whatever the case and the accents. */
  public List<Destination> candidates(Directory directory) {
    String wanted = plain(text.strip());
    return inUse(directory).filter(one -> plain(one.name()).contains(wanted)).toList();
  }

  /** Empty if the text is not written as one. */
  Optional<Position> position() {
    Matcher position = POSITION.matcher(text.strip());
    if (!position.matches()) {
      return Optional.empty();
    }
    double latitude = Double.parseDouble(position.group(1));
    double longitude = Double.parseDouble(position.group(2));
    if (!Position.isValid(latitude, longitude)) {
      throw new InputException(PlainText.quoted(text) + " is not a latitude and a longitude");
    }
    return Optional.of(new Position(latitude, longitude));
  }

  /** Empty unless the text is a number from 1 to this one. */
  OptionalInt number(int most) {
    return text.strip().matches("[1-9]\\d{0,6}") && Integer.parseInt(text.strip()) <= most
        ? OptionalInt.of(Integer.parseInt(text.strip()))
        : OptionalInt.empty();
  }

  Destination unlessRetired(Destination numbered) {
    if (RetiredColumn.is(numbered)) {
      throw new InputException("destination " + text.strip() + " is no longer in the directory");
    }
    return numbered;
  }

  InputException offTheMap(String what) {
    return new InputException(
        "no "
            + what
            + " is within 2 km of "
            + PlainText.quoted(text)
            + "; the latitude comes first");
  }

  /** Within 2 km. */
  static Optional<Destination> nearest(Stream<Destination> all, Position wanted) {
    ToDoubleFunction<Destination> metres =
        one -> one.position() == null ? Double.POSITIVE_INFINITY : one.position().metresTo(wanted);
    return all.min(Comparator.comparingDouble(metres))
        .filter(one -> metres.applyAsDouble(one) <= FARTHEST_METRES);
  }

  /** The first few, for a message. */
  static String names(List<Destination> some) {
    return some.stream()
        .limit(MOST_SUGGESTIONS)
        .map(one -> PlainText.quoted(one.name()))
        .collect(Collectors.joining(", "));
  }

  private static Stream<Destination> inUse(Directory directory) {
    return directory.destinations().stream().filter(one -> !RetiredColumn.is(one));
  }

  private static String plain(String name) {
    return Normalizer.normalize(name.toUpperCase(Locale.ROOT), Normalizer.Form.NFD)
        .replaceAll("\\p{M}", "");
  }
}
