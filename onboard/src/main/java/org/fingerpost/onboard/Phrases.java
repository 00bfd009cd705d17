package org.fingerpost.onboard;

import java.util.List;
import java.util.Locale;
import org.fingerpost.protocol.io.PlainText;

/** Puts directions into English. */
final class Phrases {
  static final double NOW_METRES = 20;

  /** A second turn this soon after the first is announced with it. */
  private static final double AT_ONCE_METRES = 50;

  private Phrases() {}

  static String of(Advice.Directions directions) {
    List<Step> turns =
        directions.steps().stream()
            .filter(step -> step.manoeuvre() != Manoeuvre.STRAIGHT_ON)
            .toList();
    if (turns.isEmpty()) {
      Double metres = directions.metresToDestination();
      return metres == null
          ? "Follow the road"
          : PlainText.line(when(metres) + " you arrive at " + directions.destination().name());
    }
    Step first = turns.get(0);
    Step second = turns.size() > 1 ? turns.get(1) : null;
    String phrase;
    if (second != null && first.manoeuvre() == Manoeuvre.ENTER_ROUNDABOUT) {
      long passed =
          directions.steps().subList(0, directions.steps().indexOf(second)).stream()
              .filter(Step::passesRoundaboutExit)
              .count();
      phrase = "take the " + ordinal(passed + 1) + " exit at the roundabout" + onto(second);
    } else {
      phrase =
          action(first)
              + (second != null && second.metres() - first.metres() < AT_ONCE_METRES
                  ? ", then at once " + action(second)
                  : "");
    }
    return PlainText.line(when(first.metres()) + " " + phrase);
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

  private static String action(Step step) {
    return switch (step.manoeuvre()) {
      case ENTER_ROUNDABOUT -> "enter the roundabout";
      case LEAVE_ROUNDABOUT -> "leave the roundabout" + onto(step);
      case TURN_ROUND -> "turn round";
      case TAKE_EXIT -> "take exit " + (step.exit() + 1) + onto(step);
      default -> step.manoeuvre().name().toLowerCase(Locale.ROOT).replace('_', ' ') + onto(step);
    };
  }

  private static String onto(Step step) {
    return step.street().isEmpty() ? "" : " onto " + step.street();
  }

  private static String ordinal(long number) {
    return number + (number == 1 ? "st" : number == 2 ? "nd" : number == 3 ? "rd" : "th");
  }
}
