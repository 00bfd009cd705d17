package org.fingerpost.hil.cli;

import org.fingerpost.protocol.cli.Ranges;
import picocli.CommandLine.Option;

/** The reach of the simulated radio. */
final class RangeOption {
  @Option(
      names = "--range",
      order = 5,
      paramLabel = "M",
      defaultValue = "400",
      description = "How far a beacon is heard.")
  private double metres;

  double metres() {
    return Ranges.check("--range", metres, 0, 100_000);
  }
}
