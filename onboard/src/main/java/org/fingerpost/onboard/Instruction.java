package org.fingerpost.onboard;

import java.util.List;
import java.util.Optional;
import org.fingerpost.protocol.Stable;
import org.jspecify.annotations.Nullable;

/**
 * The next thing that the driver has to do, as a display would show it.
 *
 * @param metres from the vehicle to where it is done
 * @param street the one to take, or empty; at a roundabout, the one to leave by
 * @param roundaboutExit counts from 1; 0 unless a roundabout is entered and its exit is known
 * @param then what follows at once, or null
 */
@Stable
public record Instruction(
    Manoeuvre manoeuvre,
    double metres,
    String street,
    int roundaboutExit,
    @Nullable Instruction then) {
  /** A second turn this soon after the first is announced with it. */
  private static final double AT_ONCE_METRES = 50;

  static Optional<Instruction> next(List<Step> steps) {
    List<Step> turns = steps.stream().filter(Step::isManoeuvre).limit(2).toList();
    if (turns.size() < 2) {
      return turns.stream().findFirst().map(only -> of(only, null));
    }
    Step first = turns.get(0);
    Step second = turns.get(1);
    if (first.manoeuvre() == Manoeuvre.ENTER_ROUNDABOUT) {
      long passed =
          steps.subList(0, steps.indexOf(second)).stream()
              .filter(Step::passesRoundaboutExit)
              .count();
      return Optional.of(
          new Instruction(
              first.manoeuvre(), first.metres(), second.street(), (int) passed + 1, null));
    }
    return Optional.of(
        of(first, second.metres() - first.metres() < AT_ONCE_METRES ? of(second, null) : null));
  }

  private static Instruction of(Step step, @Nullable Instruction then) {
    String street = step.manoeuvre() == Manoeuvre.ENTER_ROUNDABOUT ? "" : step.street();
    if (step.manoeuvre() == Manoeuvre.TAKE_EXIT && street.isEmpty()) {
      street = Integer.toString(step.exit() + 1);
    }
    return new Instruction(step.manoeuvre(), step.metres(), street, 0, then);
  }
}
