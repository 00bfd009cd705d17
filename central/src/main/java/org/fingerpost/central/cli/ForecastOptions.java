package org.fingerpost.central.cli;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalTime;
import org.fingerpost.central.forecast.Forecast;
import org.fingerpost.central.forecast.RushHour;
import org.fingerpost.central.formats.TimesReader;
import org.fingerpost.central.formats.text.Input;
import org.fingerpost.central.network.Findings;
import org.fingerpost.central.network.Network;
import org.fingerpost.protocol.cli.Ranges;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where travel times come from. */
public final class ForecastOptions {
  public static final String RUSH_HOUR = "rush-hour";
  public static final String FREE_FLOW = "free-flow";

  @Option(
      names = "--times",
      order = 10,
      paramLabel = "FILE",
      description = "Travel times: a file, rush-hour or free-flow.")
  private @Nullable String times;

  @Option(
      names = "--horizon",
      order = 11,
      paramLabel = "MINUTES",
      defaultValue = "120",
      description = "How far ahead travel times are read.")
  private int horizonMinutes;

  @Option(
      names = "--seed",
      order = 12,
      paramLabel = "N",
      defaultValue = "1",
      description = "Seeds the rush hour and all else that is random.")
  private long seed;

  @Option(
      names = "--peak",
      order = 13,
      paramLabel = "HH:MM",
      description =
          "The middle of a TNTP flow file's peak hour. Default: that hour begins at the start.")
  private @Nullable LocalTime peak;

  /** Takes what to use if {@code --times} is not given. The rush hour begins at the start. */
  public Forecast read(
      String fallback, Network network, Instant start, NetworkOptions options, Findings findings) {
    TimesReader reader =
        new TimesReader(network, options.conventions(), options.units(), start, peak);
    return switch (requireNonNullElse(times, fallback)) {
      case RUSH_HOUR -> new RushHour(network, start, seed);
      case FREE_FLOW -> Forecast.freeFlow(network);
      default ->
          ProgressBars.during(
              "Reading travel times",
              () -> reader.read(Input.of(Path.of(requireNonNullElse(times, fallback))), findings));
    };
  }

  public int horizonSeconds() {
    return 60 * Ranges.check("--horizon", horizonMinutes, 1, 48 * 60);
  }

  public long seed() {
    return seed;
  }
}
