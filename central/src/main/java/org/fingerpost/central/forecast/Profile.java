package org.fingerpost.central.forecast;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;

/**
 * The travel time of one link as a function of the moment it is entered: samples joined by straight
 * lines (thesis 2.1.1), and closures. It is FIFO: leaving later never arrives sooner. Immutable.
 */
public final class Profile {
  /** No link is quicker, so no circle of links is free. */
  public static final double FLOOR_SECONDS = 0.01;

  private final double[] times;
  private final double[] seconds;
  private final Closures closures;
  private final int lowered;

  /** Takes over the arrays, whose times must rise, and mends the samples. */
  Profile(double[] times, double[] seconds, Closures closures) {
    this.times = times;
    this.seconds = seconds;
    this.closures = closures;
    int count = 0;
    for (int i = times.length - 1; i >= 0; i--) {
      seconds[i] = Math.max(seconds[i], FLOOR_SECONDS);
      double limit = i + 1 < times.length ? seconds[i + 1] + times[i + 1] - times[i] : seconds[i];
      if (seconds[i] > limit) {
        seconds[i] = limit;
        count++;
      }
    }
    lowered = count;
  }

  public static Profile constant(double seconds) {
    return new Profile(new double[] {0}, new double[] {seconds}, Closures.NONE);
  }

  /** Samples at equal intervals from time 0. */
  public static Profile everyInterval(double intervalSeconds, double... seconds) {
    double[] times = new double[seconds.length];
    Arrays.setAll(times, sample -> sample * intervalSeconds);
    return new Profile(times, seconds.clone(), Closures.NONE);
  }

  public Profile closed(Closures more) {
    return more.isEmpty() ? this : new Profile(times, seconds, closures.with(more));
  }

  /** Applies a function of time and seconds at every sample, and at some more moments. */
  Profile changed(DoubleBinaryOperator change, double... moments) {
    double[] at =
        DoubleStream.concat(Arrays.stream(times), Arrays.stream(moments))
            .map(time -> time + 0.0)
            .sorted()
            .distinct()
            .toArray();
    return new Profile(
        at,
        Arrays.stream(at).map(time -> change.applyAsDouble(time, secondsAt(time))).toArray(),
        closures);
  }

  /** The time that the link takes if it is open. The first and last samples hold beyond them. */
  public double secondsAt(double entered) {
    int found = Arrays.binarySearch(times, entered);
    return between(found >= 0 ? found + 1 : -found - 1, entered);
  }

  public Closures closures() {
    return closures;
  }

  /** How many samples were too high for FIFO. */
  int lowered() {
    return lowered;
  }

  float[] sample(int samples, double intervalSeconds) {
    float[] values = new float[samples];
    int next = 0;
    for (int sample = 0; sample < samples; sample++) {
      while (next < times.length && times[next] <= sample * intervalSeconds) {
        next++;
      }
      values[sample] = (float) between(next, sample * intervalSeconds);
    }
    return values;
  }

  private double between(int next, double time) {
    if (next == 0 || next == times.length) {
      return seconds[Math.max(0, next - 1)];
    }
    double fraction = (time - times[next - 1]) / (times[next] - times[next - 1]);
    return seconds[next - 1] + fraction * (seconds[next] - seconds[next - 1]);
  }
}
