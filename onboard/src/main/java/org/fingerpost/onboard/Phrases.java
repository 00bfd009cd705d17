package org.fingerpost.onboard;

import java.util.List;
import java.util.Locale;
import org.fingerpost.protocol.io.PlainText;

/** Puts directions into English. */
final class Phrases {
  static final double NOW_METRES = 20;

  private static final List<String> POINTS =
      List.of(
          "north", "north-east", "east", "south-east", "south", "south-west", "west", "north-west");

  private Phrases() {}

  static String of(Advice.Directions directions) {
    Instruction next = directions.instruction().orElse(null);
    if (next == null) {
      Double metres = directions.metresToDestination();
      return metres == null
          ? "Follow the road"
          : PlainText.line(when(metres) + " you arrive at " + directions.destination().name());
    }
    String then = next.then() == null ? "" : ", then at once " + action(next.then());
    return PlainText.line(when(next.metres()) + " " + action(next) + then);
  }

  static String of(Guidance guidance) {
    Advice advice = guidance.advice();
    boolean isOfTheDoor =
        advice instanceof Advice.Arrived
            || (advice instanceof Advice.Directions directions
                && directions.instruction().isEmpty());
    String side =
        guidance
            .side()
            .filter(any -> isOfTheDoor)
            .map(where -> ", on your " + where.name().toLowerCase(Locale.ROOT))
            .orElse("");
    return advice.text()
        + side
        + (guidance.warns() ? ". The way ahead is closed at some times; look for signs" : "");
  }

  static String of(Guidance.Compass compass) {
    return "The destination lies "
        + distance(compass.metres())
        + " to the "
        + POINTS.get((int) Math.round(compass.bearing() / 45) % POINTS.size())
        + ", as the crow flies";
  }

  private static String when(double metres) {
    return metres < NOW_METRES ? "Now" : "In " + distance(metres);
  }

  private static String distance(double metres) {
    if (metres >= 975) {
      return String.format(Locale.ROOT, "%.1f km", metres / 1000);
    }
    int unit = metres < 100 ? 10 : 50;
    return Math.round(metres / unit) * unit + " m";
  }

  private static String action(Instruction next) {
    String onto = next.street().isEmpty() ? "" : " onto " + next.street();
    return switch (next.manoeuvre()) {
      case ENTER_ROUNDABOUT ->
          next.roundaboutExit() == 0
              ? "enter the roundabout"
              : "take the " + ordinal(next.roundaboutExit()) + " exit at the roundabout" + onto;
      case LEAVE_ROUNDABOUT -> "leave the roundabout" + onto;
      case TURN_ROUND -> "turn round";
      case TAKE_EXIT -> "take exit " + next.street();
      default -> next.manoeuvre().name().toLowerCase(Locale.ROOT).replace('_', ' ') + onto;
    };
  }

  private static String ordinal(long number) {
    return number + (number == 1 ? "st" : number == 2 ? "nd" : number == 3 ? "rd" : "th");
  }
}
