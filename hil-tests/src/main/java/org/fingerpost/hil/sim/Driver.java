package org.fingerpost.hil.sim;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.fingerpost.onboard.Advice;
import org.fingerpost.onboard.Step;
import org.jspecify.annotations.Nullable;

/** Remembers what the unit has said, and at each junction does as told. */
final class Driver {
  private final Map<List<Integer>, Integer> told = new HashMap<>();
  private @Nullable Step next;

  void listen(Advice advice) {
    next = null;
    if (advice instanceof Advice.Directions directions && !directions.steps().isEmpty()) {
      next = directions.steps().get(0);
      directions
          .steps()
          .forEach(step -> told.put(List.of(step.junction(), step.approach()), step.exit()));
    }
  }

  /**
   * The exit that was advised here. If the unit has taken the vehicle to be on another approach,
   * the driver still obeys it, and that may be illegal.
   */
  OptionalInt exitAt(int junction, int approach) {
    Integer exit = told.remove(List.of(junction, approach));
    if (exit == null && next != null && next.junction() == junction) {
      exit = next.exit();
    }
    return exit == null ? OptionalInt.empty() : OptionalInt.of(exit);
  }
}
