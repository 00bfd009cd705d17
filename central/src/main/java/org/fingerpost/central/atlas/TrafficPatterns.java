package org.fingerpost.central.atlas;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.fingerpost.central.forecast.Forecast;
import org.fingerpost.central.forecast.Horizon;
import org.fingerpost.central.forecast.Profile;
import org.fingerpost.central.network.Groups;
import org.fingerpost.central.network.Network;
import org.fingerpost.protocol.atlas.UsualTimes;

/**
 * A week's usual traffic as a few patterns. The quarter-hour that is least like the patterns so far
 * begins another, until every one is like some pattern.
 *
 * @param patterns the seconds of each link in each
 */
record TrafficPatterns(int[] patternOfSlot, List<float[]> patterns) {
  private static final int MOST_PATTERNS = 16;

  /** The mean error of a link's time, as a share, that needs no other pattern. */
  private static final double ALIKE = 0.01;

  private static final int LINKS_COMPARED = 1000;
  private static final int SLOTS_AVERAGED = 3;

  /** From the week that has the start in its first quarter-hour. */
  static TrafficPatterns of(Network network, Forecast usual, Instant start, ZoneId zone) {
    int links = network.links().size();
    int[] compared =
        IntStream.range(0, Math.min(links, LINKS_COMPARED))
            .map(i -> (int) ((long) i * links / Math.min(links, LINKS_COMPARED)))
            .toArray();
    Instant[] middles = middles(start, zone);
    List<float[]> samples =
        Arrays.stream(middles).map(at -> seconds(usual, at, zone, compared)).toList();
    int[] patternOfSlot = new int[UsualTimes.SLOTS];
    double[] errors = new double[UsualTimes.SLOTS];
    Arrays.fill(errors, Double.POSITIVE_INFINITY);
    int count = 0;
    for (int worst = 0; count < MOST_PATTERNS && errors[worst] > ALIKE; count++) {
      float[] pattern = samples.get(worst);
      for (int slot = 0; slot < errors.length; slot++) {
        double error = error(samples.get(slot), pattern);
        patternOfSlot[slot] = error < errors[slot] ? count : patternOfSlot[slot];
        errors[slot] = Math.min(errors[slot], error);
      }
      worst =
          IntStream.range(0, errors.length)
              .boxed()
              .max(Comparator.comparingDouble(slot -> errors[slot]))
              .orElseThrow();
    }
    int[] all = IntStream.range(0, links).toArray();
    return new TrafficPatterns(
        patternOfSlot,
        Arrays.stream(Groups.of(UsualTimes.SLOTS, count, slot -> patternOfSlot[slot]))
            .map(slots -> mean(slots, slot -> seconds(usual, middles[slot], zone, all)))
            .toList());
  }

  /** By slot. */
  private static Instant[] middles(Instant start, ZoneId zone) {
    int second = UsualTimes.secondOfWeek(start, zone);
    LocalDateTime first =
        LocalDateTime.ofInstant(start, zone)
            .minusSeconds(second % UsualTimes.SLOT_SECONDS - UsualTimes.SLOT_SECONDS / 2);
    Instant[] middles = new Instant[UsualTimes.SLOTS];
    for (int later = 0; later < middles.length; later++) {
      middles[(second / UsualTimes.SLOT_SECONDS + later) % middles.length] =
          first.plusSeconds((long) later * UsualTimes.SLOT_SECONDS).atZone(zone).toInstant();
    }
    return middles;
  }

  private static float[] seconds(Forecast usual, Instant time, ZoneId zone, int[] links) {
    IntFunction<Profile> profiles = usual.over(new Horizon(time, 60, zone));
    float[] seconds = new float[links.length];
    for (int i = 0; i < links.length; i++) {
      seconds[i] = (float) profiles.apply(links[i]).secondsAt(0);
    }
    return seconds;
  }

  private static double error(float[] seconds, float[] pattern) {
    double off = 0;
    double sum = 0;
    for (int i = 0; i < seconds.length; i++) {
      off += Math.abs(seconds[i] - pattern[i]);
      sum += seconds[i];
    }
    return off / sum;
  }

  /** Over a few of the slots, spread evenly. */
  private static float[] mean(int[] slots, IntFunction<float[]> secondsIn) {
    int count = Math.min(SLOTS_AVERAGED, slots.length);
    List<float[]> some =
        IntStream.range(0, count)
            .mapToObj(i -> secondsIn.apply(slots[(2 * i + 1) * slots.length / (2 * count)]))
            .toList();
    float[] mean = new float[some.get(0).length];
    for (float[] seconds : some) {
      for (int link = 0; link < mean.length; link++) {
        mean[link] += seconds[link] / count;
      }
    }
    return mean;
  }
}
