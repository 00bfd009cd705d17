package org.fingerpost.central.formats.geo;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import org.fingerpost.central.network.Findings;
import org.jspecify.annotations.Nullable;

/** A unit of length. A speed is so many of them an hour. */
public enum LengthUnit {
  M(1, "m|met(er|re)s?"),
  FT(0.3048, "ft|foot|feet|us.?survey.?f(oo|ee)t"),
  KM(1000, "km|kilomet(er|re)s?|km/?h|kph|kmph|km/hr"),
  MI(1609.344, "mi|miles?|mph|mi/h");

  private final double metres;
  private final Pattern names;

  LengthUnit(double metres, String names) {
    this.metres = metres;
    this.names = Pattern.compile(names, Pattern.CASE_INSENSITIVE);
  }

  public double metres() {
    return metres;
  }

  public static Optional<LengthUnit> named(String name) {
    return Arrays.stream(values())
        .filter(unit -> unit.names.matcher(name.strip()).matches())
        .findFirst();
  }

  /** In metres a second, for "km/h", "mph", "m/s" and the like. */
  public static OptionalDouble speedNamed(String name) {
    if (name.strip().matches("(?i)m/s|mps")) {
      return OptionalDouble.of(1);
    }
    return named(name).stream().mapToDouble(unit -> unit.metres / 3600).findFirst();
  }

  /**
   * The unit of a file's lengths: the user's if they gave one, else the file's, unless the
   * coordinates contradict that.
   *
   * @param metresPerLength for some links, their distance on the ground over their length in the
   *     file
   */
  public static LengthUnit settle(
      @Nullable LengthUnit byUser,
      @Nullable LengthUnit byFile,
      LengthUnit usual,
      double[] metresPerLength,
      Findings findings) {
    if (byUser != null) {
      return byUser;
    }
    double[] ratios =
        Arrays.stream(metresPerLength)
            .filter(ratio -> ratio > 0 && Double.isFinite(ratio))
            .sorted()
            .toArray();
    if (ratios.length == 0) {
      return requireNonNullElse(byFile, usual);
    }
    double median = ratios[ratios.length / 2];
    ToDoubleFunction<LengthUnit> misfit = unit -> Math.abs(Math.log(unit.metres / median));
    LengthUnit fitting =
        Arrays.stream(values()).min(Comparator.comparingDouble(misfit)).orElseThrow();
    // Roads bend and sketches are not to scale, so only a plain contradiction overrules the file.
    if (misfit.applyAsDouble(fitting) > Math.log(1.3)
        || (byFile != null && misfit.applyAsDouble(byFile) < Math.log(3))) {
      return requireNonNullElse(byFile, usual);
    }
    if (byFile != null) {
      findings.add(
          "the lengths are said to be in %s, but the coordinates show %s, which was used; --length-unit %s settles it"
              .formatted(byFile.words(), fitting.words(), fitting.name().toLowerCase(Locale.ROOT)));
    }
    return fitting;
  }

  private String words() {
    return switch (this) {
      case M -> "metres";
      case FT -> "feet";
      case KM -> "kilometres";
      case MI -> "miles";
    };
  }
}
