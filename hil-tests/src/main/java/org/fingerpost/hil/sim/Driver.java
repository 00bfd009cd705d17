package org.fingerpost.hil.sim;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fingerpost.onboard.Advice;
import org.fingerpost.onboard.Guidance;
import org.fingerpost.onboard.Step;
import org.jspecify.annotations.Nullable;

/** Remembers what the unit has said, and at each junction does as told. */
final class Driver {
  /** An exit, and whether a live table chose it. */
  record Told(int exit, boolean isLive) {}

  private final Map<List<Integer>, Told> told = new HashMap<>();
  private @Nullable Step next;
  private Guidance last = Guidance.of(Advice.None.NO_FIX);

  void listen(Guidance guidance) {
    next = null;
    last = guidance;
    if (guidance.advice() instanceof Advice.Directions directions
        && !directions.steps().isEmpty()) {
      next = directions.steps().get(0);
      for (int i = 0; i < directions.steps().size(); i++) {
        Step step = directions.steps().get(i);
        told.put(
            List.of(step.junction(), step.approach()),
            new Told(step.exit(), guidance.sourceOf(i) == Guidance.Source.LIVE));
      }
    }
  }

  /**
   * The exit that was advised here. If the unit has taken the vehicle to be on another approach,
   * the driver still obeys it, and that may be illegal.
   */
  Optional<Told> exitAt(int junction, int approach) {
    Told exit = told.remove(List.of(junction, approach));
    if (exit == null && next != null && next.junction() == junction) {
      exit = new Told(next.exit(), last.sourceOf(0) == Guidance.Source.LIVE);
    }
    return Optional.ofNullable(exit);
  }

  Optional<Guidance.Compass> compass() {
    return last.compass();
  }
}
