package org.fingerpost.onboard;

import java.util.List;
import java.util.Optional;

/**
 * Picks, from the advice of every fix, what is worth saying aloud: each manoeuvre when it becomes
 * the next, and again shortly before it.
 */
public final class Announcer {
  private static final double REMINDER_METRES = 60;

  private Object lastSubject = "";
  private boolean reminded;

  public Optional<String> announce(Advice advice) {
    Object subject = advice;
    double metres = Double.POSITIVE_INFINITY;
    if (advice instanceof Advice.Directions directions) {
      Optional<Step> next = directions.nextManoeuvre();
      subject =
          next.<Object>map(step -> List.of(step.junction(), step.exit()))
              .orElse(directions.metresToDestination() != null);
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
