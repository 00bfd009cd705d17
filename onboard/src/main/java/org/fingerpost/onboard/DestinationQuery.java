package org.fingerpost.onboard;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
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
  private static final int FARTHEST_METRES = 2000;
  private static final int MOST_SUGGESTIONS = 5;

  /**
   * Throws an {@link InputException} with a message for the driver, unless exactly one is meant.
   */
  public Destination in(Directory directory) {
    List<Destination> all = inUse(directory).toList();
    String wanted = text.toLowerCase(Locale.ROOT).strip();
    List<Destination> matches =
        all.stream().filter(one -> one.name().toLowerCase(Locale.ROOT).equals(wanted)).toList();
    Matcher position = POSITION.matcher(wanted);
    if (matches.isEmpty() && position.matches()) {
      return nearest(
          all, Double.parseDouble(position.group(1)), Double.parseDouble(position.group(2)));
    }
    if (matches.isEmpty()
        && wanted.matches("[1-9]\\d{0,6}")
        && Integer.parseInt(wanted) <= directory.destinations().size()) {
      return numbered(directory, Integer.parseInt(wanted));
    }
    if (matches.isEmpty()) {
      matches = candidates(directory);
    }
    if (matches.size() == 1) {
      return matches.get(0);
    }
    String choices =
        matches.stream()
            .limit(MOST_SUGGESTIONS)
            .map(one -> PlainText.quoted(one.name()))
            .collect(Collectors.joining(", "));
    throw new InputException(
        "destination "
            + PlainText.quoted(text)
            + (matches.isEmpty()
                ? " is not in the directory"
                : " could be any of " + matches.size() + ", such as " + choices));
  }

  /** Those whose names contain the text, whatever the case and the accents. */
  public List<Destination> candidates(Directory directory) {
    String wanted = plain(text.strip());
    return inUse(directory).filter(one -> plain(one.name()).contains(wanted)).toList();
  }

  private static Stream<Destination> inUse(Directory directory) {
    return directory.destinations().stream().filter(one -> !RetiredColumn.is(one));
  }

  private static Destination numbered(Directory directory, int number) {
    Destination found = directory.destinations().get(number - 1);
    if (RetiredColumn.is(found)) {
      throw new InputException("destination " + number + " is no longer in the directory");
    }
    return found;
  }

  private static String plain(String name) {
    return Normalizer.normalize(name.toUpperCase(Locale.ROOT), Normalizer.Form.NFD)
        .replaceAll("\\p{M}", "");
  }

  private Destination nearest(List<Destination> all, double latitude, double longitude) {
    if (Math.abs(latitude) > 90 || Math.abs(longitude) > 180) {
      throw new InputException(PlainText.quoted(text) + " is not a latitude and a longitude");
    }
    Position wanted = new Position(latitude, longitude);
    ToDoubleFunction<Destination> metres =
        one -> one.position() == null ? Double.POSITIVE_INFINITY : one.position().metresTo(wanted);
    return all.stream()
        .min(Comparator.comparingDouble(metres))
        .filter(one -> metres.applyAsDouble(one) <= FARTHEST_METRES)
        .orElseThrow(
            () ->
                new InputException(
                    "no destination is within 2 km of "
                        + PlainText.quoted(text)
                        + "; the latitude comes first"));
  }
}
