package org.fingerpost.onboard;

import java.util.OptionalDouble;
import org.fingerpost.protocol.Stable;
import org.fingerpost.protocol.frame.Junction;
import org.fingerpost.protocol.geo.Polyline;
import org.fingerpost.protocol.geo.Position;

/** A turn as a driver thinks of it. */
@Stable
public enum Manoeuvre {
  /** Also for a bend that offers nothing else, and for staying on a roundabout. */
  STRAIGHT_ON,
  KEEP_LEFT,
  KEEP_RIGHT,
  BEAR_LEFT,
  BEAR_RIGHT,
  TURN_LEFT,
  TURN_RIGHT,
  TURN_SHARP_LEFT,
  TURN_SHARP_RIGHT,
  TURN_ROUND,
  ENTER_ROUNDABOUT,
  LEAVE_ROUNDABOUT,
  /** On a network without coordinates. An exit that has no street is named by its number. */
  TAKE_EXIT;

  static Manoeuvre at(Junction junction, Junction.Approach approach, int exitNumber) {
    Junction.Exit exit = junction.exits().get(exitNumber);
    Polyline shape = approach.shape();
    if (approach.roundabout() || exit.roundabout()) {
      return approach.roundabout() == exit.roundabout()
          ? STRAIGHT_ON
          : exit.roundabout() ? ENTER_ROUNDABOUT : LEAVE_ROUNDABOUT;
    }
    if (shape == null) {
      return approach.exits().size() > 1 ? TAKE_EXIT : STRAIGHT_ON;
    }
    double heading = shape.endBearing();
    double angle = Position.turn(heading, exit.bearing());
    if (Math.abs(angle) > 170) {
      return TURN_ROUND;
    }
    if (approach.exits().size() == 1
        && junction.exits().size() <= 2
        && junction.approaches().size() <= 2) {
      return STRAIGHT_ON;
    }
    OptionalDouble fork =
        approach.exits().stream()
            .filter(other -> other != exitNumber)
            .mapToDouble(other -> Position.turn(heading, junction.exits().get(other).bearing()))
            .filter(other -> Math.abs(other - angle) < 35)
            .findFirst();
    return fork.isPresent() && Math.abs(angle) < 45
        ? (angle < fork.getAsDouble() ? KEEP_LEFT : KEEP_RIGHT)
        : byAngle(angle);
  }

  private static Manoeuvre byAngle(double degreesRight) {
    boolean left = degreesRight < 0;
    double degrees = Math.abs(degreesRight);
    if (degrees < 25) {
      return STRAIGHT_ON;
    }
    if (degrees < 50) {
      return left ? BEAR_LEFT : BEAR_RIGHT;
    }
    if (degrees < 135) {
      return left ? TURN_LEFT : TURN_RIGHT;
    }
    return left ? TURN_SHARP_LEFT : TURN_SHARP_RIGHT;
  }
}
