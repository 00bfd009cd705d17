package org.fingerpost.onboard;

import java.util.List;
import java.util.Optional;
import org.fingerpost.protocol.Stable;
import org.fingerpost.protocol.frame.Cycle;
import org.fingerpost.protocol.frame.Destination;
import org.fingerpost.protocol.io.PlainText;
import org.jspecify.annotations.Nullable;

/** What the unit has to say now. */
@Stable
public sealed interface Advice {
  /** In words for the driver. */
  String text();

  /**
   * The way ahead, as far as the frames that have been heard reach.
   *
   * @param steps the next junction first
   * @param metresToDestination null unless the steps lead all the way there
   * @param cycle of the table that gave the first step; null if there are no steps
   */
  record Directions(
      List<Step> steps,
      Destination destination,
      @Nullable Double metresToDestination,
      @Nullable Cycle cycle)
      implements Advice {
    public Directions {
      steps = List.copyOf(steps);
    }

    @Override
    public String text() {
      return Phrases.of(this);
    }

    /** Empty while there is only the road to follow. */
    public Optional<Instruction> instruction() {
      return Instruction.next(steps);
    }
  }

  /** The trip is over. This stays until there is a new destination. */
  record Arrived(Destination destination) implements Advice {
    @Override
    public String text() {
      return "You have arrived at " + PlainText.line(destination.name());
    }
  }

  /** The unit says nothing rather than something doubtful, and this is why. */
  enum None implements Advice {
    NO_DESTINATION("No destination is set"),
    NO_FIX("No GPS fix"),
    NO_TABLE("No fresh guidance here"),
    UNSURE("Not sure which road this is"),
    NO_ROUTE("No route to the destination from here");

    private final String text;

    None(String text) {
      this.text = text;
    }

    @Override
    public String text() {
      return text;
    }
  }
}
