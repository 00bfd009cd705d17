package org.fingerpost.onboard.cli;

import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.fingerpost.onboard.Destinations;
import org.fingerpost.onboard.display.Page;
import org.fingerpost.protocol.frame.Destination;
import org.fingerpost.protocol.frame.RetiredColumn;
import org.fingerpost.protocol.geo.Position;
import org.fingerpost.protocol.io.InputException;
import org.fingerpost.protocol.io.Json;
import org.fingerpost.protocol.io.PlainText;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** Prints destinations, for {@code --list} and {@code --find}. */
record Listing(Destinations destinations, CommandLine command) {
  void all() {
    requireDestinations("--list");
    int number = 0;
    for (Iterator<Destination> all = destinations.columns().iterator(); all.hasNext(); ) {
      Destination destination = all.next();
      number++;
      if (!RetiredColumn.is(destination)) {
        command.getOut().println(number + "\t" + PlainText.line(destination.name()));
      }
    }
  }

  void matches(String text, @Nullable Position near, boolean asJson) {
    requireDestinations("--find");
    List<Destination> found = destinations.find(text, near, Page.MOST_SUGGESTIONS);
    if (asJson) {
      command
          .getOut()
          .println(Json.text(Map.of("matches", found.stream().map(Destinations::fields).toList())));
      return;
    }
    if (found.isEmpty()) {
      command.getErr().println("Nothing matches " + PlainText.quoted(text));
    }
    for (Destination match : found) {
      Position at = match.position();
      command
          .getOut()
          .println(
              PlainText.line(match.name())
                  + (at == null
                      ? ""
                      : String.format(Locale.ROOT, "\t%.6f,%.6f", at.latitude(), at.longitude())));
    }
  }

  private void requireDestinations(String option) {
    if (!destinations.areKnown()) {
      throw new InputException(
          option + " needs a directory, or a state that has learned one, or an atlas");
    }
  }
}
