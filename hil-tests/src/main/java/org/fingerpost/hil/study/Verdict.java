package org.fingerpost.hil.study;

import java.util.Arrays;

/** Whether one of the thesis's conclusions held in this run, and the figures that decide it. */
public record Verdict(String conclusion, boolean holds, String evidence) {
  /** Each {@code %s} in the evidence takes one figure. */
  static Verdict of(String conclusion, boolean holds, String evidence, Object... figures) {
    return new Verdict(
        conclusion, holds, evidence.formatted(Arrays.stream(figures).map(Exhibit::text).toArray()));
  }
}
