package org.fingerpost.central.cli;

import java.time.Duration;
import org.fingerpost.central.forecast.Damping;
import org.fingerpost.protocol.cli.Ranges;
import picocli.CommandLine.Option;

/** The options that say how live measurements enter the forecast. */
public final class DampingOptions {
  @Option(
      names = "--smoothing",
      order = 38,
      paramLabel = "S",
      defaultValue = "" + Damping.USUAL_SMOOTHING_SECONDS,
      description =
          "Over about how long a link's measurements are averaged. 0: only the newest counts.")
  private int smoothingSeconds;

  @Option(
      names = "--fade",
      order = 38,
      paramLabel = "MINUTES",
      defaultValue = "" + Damping.USUAL_FADE_MINUTES,
      description = "How long a measured deviation from history takes to fade.")
  private int fadeMinutes;

  public Damping read() {
    return new Damping(
        Duration.ofSeconds(Ranges.check("--smoothing", smoothingSeconds, 0, 3600)),
        Duration.ofMinutes(Ranges.check("--fade", fadeMinutes, 0, 1440)));
  }
}
