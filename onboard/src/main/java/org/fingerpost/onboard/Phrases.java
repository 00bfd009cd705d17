package org.fingerpost.onboard;

import java.util.Locale;
import org.fingerpost.protocol.io.PlainText;

/** Puts directions into English. */
final class Phrases {
  static final double NOW_METRES = 20;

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

  private static String when(double metres) {
    if (metres < NOW_METRES) {
      return "Now";
    }
    if (metres >= 975) {
      return String.format(Locale.ROOT, "In %.1f km", metres / 1000);
    }
    int unit = metres < 100 ? 10 : 50;
    return "In " + Math.round(metres / unit) * unit + " m";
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
