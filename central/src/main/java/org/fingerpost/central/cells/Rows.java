package org.fingerpost.central.cells;

/** The rolling horizon: row r is for reaching a vertex r steps after the start. */
public record Rows(int count, int stepSeconds) {
  public double time(int row) {
    return (double) row * stepSeconds;
  }

  /** How often to sample travel times: on the rows, but at most 60 s and at least 10 s apart. */
  public double sampleSeconds() {
    return stepSeconds < 10
        ? stepSeconds * Math.ceil(10.0 / stepSeconds)
        : stepSeconds / Math.ceil(stepSeconds / 60.0);
  }
}
