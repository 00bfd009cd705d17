package org.fingerpost.central.ddsp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fingerpost.central.lanes.DepartureLanes;

/**
 * Some departure times that one {@link LaneSearch} takes together. They are a whole number of the
 * forecast's intervals apart.
 *
 * @param numbers the place of each in the list that it came from; {@link #NONE} for a lane that is
 *     not used
 * @param stride in intervals
 */
record Departures(int[] numbers, double first, int stride) {
  static final int NONE = -1;

  private static final int[] STRIDES = {1, 2, 3, 4};

  /** Shares out times, which must rise, so that most lanes are used. */
  static List<Departures> of(double[] times, double intervalSeconds) {
    Map<Long, Integer> left = new LinkedHashMap<>();
    for (int number = 0; number < times.length; number++) {
      left.put(millis(times[number]), number);
    }
    List<Departures> all = new ArrayList<>();
    while (!left.isEmpty()) {
      double first = times[left.values().iterator().next()];
      Departures best =
          Arrays.stream(STRIDES)
              .mapToObj(stride -> among(left, first, stride, intervalSeconds))
              .reduce((one, other) -> other.count() > one.count() ? other : one)
              .orElseThrow();
      Arrays.stream(best.numbers())
          .filter(number -> number != NONE)
          .forEach(number -> left.remove(millis(times[number])));
      all.add(best);
    }
    return all;
  }

  private static Departures among(
      Map<Long, Integer> numbers, double first, int stride, double intervalSeconds) {
    return new Departures(
        IntStream.range(0, DepartureLanes.COUNT)
            .map(
                lane -> numbers.getOrDefault(millis(first + lane * stride * intervalSeconds), NONE))
            .toArray(),
        first,
        stride);
  }

  private long count() {
    return Arrays.stream(numbers).filter(number -> number != NONE).count();
  }

  private static long millis(double seconds) {
    return Math.round(1000 * seconds);
  }
}
