package org.fingerpost.central.ddsp;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;

/**
 * The moments at which the virtual links between cutset nodes are sampled.
 *
 * <p>Two ways to a destination differ mostly in their first minutes. Once they have joined, the
 * error of interpolation is the same for both and cannot change the choice. So the samples are
 * close together during the rows and soon after, and further apart from there on.
 */
final class SampleTimes {
  private static final double CLOSE_UNTIL_SECONDS_AFTER_ROWS = 600;
  private static final double FAR_FROM_SECONDS_AFTER_ROWS = 2400;

  private final double[] times;
  private final double[] perSecond;

  /** Every time is a multiple of a tick; this has the sample at or before each tick. */
  private final int[] sampleOfTick;

  private final double ticksPerSecond;

  SampleTimes(EntryTimes entryTimes) {
    double tick = entryTimes.tickSeconds();
    int lastTick = entryTimes.lastTick();
    IntArrayList ticks = IntArrayList.from(0);
    for (int at = 0; at < lastTick; ticks.add(at)) {
      double afterRows = at * tick - entryTimes.lastRowTime();
      int stride =
          afterRows < CLOSE_UNTIL_SECONDS_AFTER_ROWS
              ? 1
              : afterRows < FAR_FROM_SECONDS_AFTER_ROWS ? 2 : 4;
      at = Math.min(lastTick, (at / stride + 1) * stride);
    }
    times = Arrays.stream(ticks.toArray()).mapToDouble(at -> at * tick).toArray();
    perSecond = new double[times.length];
    ticksPerSecond = 1 / tick;
    sampleOfTick = new int[lastTick + 1];
    for (int sample = 0; sample < times.length; sample++) {
      perSecond[sample] = sample < last() ? 1 / (times[sample + 1] - times[sample]) : 0;
      Arrays.fill(sampleOfTick, ticks.get(sample), sampleOfTick.length, sample);
    }
  }

  int count() {
    return times.length;
  }

  int last() {
    return times.length - 1;
  }

  double time(int sample) {
    return times[sample];
  }

  /** The sample at or before a time. */
  int before(double time) {
    return sampleOfTick[Math.min((int) (time * ticksPerSecond + 1e-9), sampleOfTick.length - 1)];
  }

  /** The sample at or before a time, plus the fraction of the way to the next. */
  float position(double time) {
    int sample = before(time);
    double fraction = (time - times[sample]) * perSecond[sample];
    // Rounding must not lead back to a sample that is not there yet.
    return fraction > 0 ? (float) (sample + fraction) : sample;
  }

  /** Not to be changed. */
  double[] times() {
    return times;
  }
}
