package org.fingerpost.onboard;

import java.util.List;
import java.util.Optional;
import org.fingerpost.protocol.frame.Destination;
import org.fingerpost.protocol.io.PlainText;
import org.jspecify.annotations.Nullable;

/** What the unit has to say now. */
public sealed interface Advice {
  /** In words for the driver. */
  String text();

  /**
   * The way ahead, as far as the frames that have been heard reach.
   *
   * @param steps the next junction first
   * @param metresToDestination null unless the steps lead all the way there
   */
  record Directions(List<Step> steps, Destination destination, @Nullable Double metresToDestination)
      implements Advice {
    public Directions {
      steps = List.copyOf(steps);
    }

    @Override
    public String text() {
      return Phrases.of(this);
    }

    /** The first step that is more than following the road. */
    public Optional<Step> nextManoeuvre() {
      return steps.stream().filter(step -> step.manoeuvre() != Manoeuvre.STRAIGHT_ON).findFirst();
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
