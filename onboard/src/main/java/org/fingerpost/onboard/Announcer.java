package org.fingerpost.onboard;

import java.util.List;
import java.util.Optional;
import org.fingerpost.protocol.Stable;

/**
 * Picks, from the advice of every fix, what is worth saying aloud: each manoeuvre when it becomes
 * the next, and again shortly before it.
 */
@Stable
public final class Announcer {
  private static final double REMINDER_METRES = 60;

  /** Just after a fork, a few fixes fit both roads. That is not worth a word. */
  private static final int PASSING_DOUBTS = 4;

  private int doubts;
  private Object lastSubject = "";
  private boolean reminded;

  private boolean hasWarned;

  /** In place of the advice alone. It also speaks when a timed ban comes near. */
  public Optional<String> announce(Guidance guidance) {
    boolean isNews = announce(guidance.advice()).isPresent() || (guidance.warns() && !hasWarned);
    hasWarned = guidance.advice() instanceof Advice.Directions ? guidance.warns() : hasWarned;
    return isNews ? Optional.of(guidance.text()) : Optional.empty();
  }

  public Optional<String> announce(Advice advice) {
    doubts = advice == Advice.None.UNSURE ? doubts + 1 : 0;
    if (doubts > 0 && doubts <= PASSING_DOUBTS) {
      return Optional.empty();
    }
    Object subject = advice;
    double metres = Double.POSITIVE_INFINITY;
    if (advice instanceof Advice.Directions directions) {
      Optional<Step> next = directions.steps().stream().filter(Step::isManoeuvre).findFirst();
      Object turn =
          next.<Object>map(step -> List.of(step.junction(), step.exit()))
              .orElse(directions.metresToDestination() != null);
      subject = List.of(turn, directions.destination());
      metres = next.map(Step::metres).orElse(metres);
    }
    boolean isNew = !subject.equals(lastSubject);
    if (!isNew && (reminded || metres > REMINDER_METRES)) {
      return Optional.empty();
    }
    lastSubject = subject;
    reminded = metres <= 2 * REMINDER_METRES;
    return Optional.of(advice.text());
  }
}
