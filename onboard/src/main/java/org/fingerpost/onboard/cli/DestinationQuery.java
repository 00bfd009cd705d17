package org.fingerpost.onboard.cli;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.fingerpost.protocol.frame.Destination;
import org.fingerpost.protocol.frame.Directory;
import org.fingerpost.protocol.io.InputException;
import org.fingerpost.protocol.io.PlainText;

/**
 * Finds the destination that a driver means: by its number from 1, its name, or part of its name.
 */
record DestinationQuery(String text) {
  private static final int MOST_SUGGESTIONS = 5;

  Destination in(Directory directory) {
    List<Destination> all = directory.destinations();
    String wanted = text.toLowerCase(Locale.ROOT).strip();
    List<Destination> matches =
        all.stream().filter(one -> one.name().toLowerCase(Locale.ROOT).equals(wanted)).toList();
    if (matches.isEmpty()
        && wanted.matches("[1-9]\\d{0,6}")
        && Integer.parseInt(wanted) <= all.size()) {
      return all.get(Integer.parseInt(wanted) - 1);
    }
    if (matches.isEmpty()) {
      matches =
          all.stream().filter(one -> one.name().toLowerCase(Locale.ROOT).contains(wanted)).toList();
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
                ? " is not in the directory; --list shows what is"
                : " could be any of " + matches.size() + ", such as " + choices));
  }
}
