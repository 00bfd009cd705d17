package org.fingerpost.central.forecast;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.fingerpost.central.network.Penalty;
import org.fingerpost.central.network.RoadGraph;
import org.fingerpost.central.network.Schedule;
import org.fingerpost.central.packing.Packer;
import org.fingerpost.central.packing.Unpacker;

/**
 * The {@link Penalty penalties} of every arc over a horizon. Immutable.
 *
 * <p>One that comes into force holds to the horizon. If it ended, dawdling until then would be the
 * cheapest way to a place behind it, and every exit would look as good as any other.
 */
final class Penalties {
  private static final double[] NONE = {};

  /** By arc: from when, and how many seconds; and so on for each penalty that it has. */
  private final double[][] steps;

  private final boolean isEmpty;

  private Penalties(double[][] steps) {
    this.steps = steps;
    isEmpty = Arrays.stream(steps).allMatch(ofArc -> ofArc.length == 0);
  }

  static Penalties of(RoadGraph roads, Horizon horizon) {
    double[][] steps = new double[roads.graph().arcs()][];
    Arrays.fill(steps, NONE);
    Map<Schedule, Double> begins = new HashMap<>(Map.of(Schedule.ALWAYS, Double.NEGATIVE_INFINITY));
    roads
        .penalisedArcs()
        .forEach(
            (arc, penalties) -> {
              for (Penalty penalty : penalties) {
                double from =
                    begins.computeIfAbsent(
                        penalty.when(), when -> Closures.of(when, horizon).firstStart());
                if (from < Double.POSITIVE_INFINITY) {
                  steps[arc] =
                      with(
                          steps[arc],
                          from <= 0 ? Double.NEGATIVE_INFINITY : from,
                          penalty.seconds());
                }
              }
            });
    return new Penalties(steps);
  }

  double at(int arc, double time) {
    if (isEmpty) {
      return 0;
    }
    double[] ofArc = steps[arc];
    double seconds = 0;
    for (int i = 0; i < ofArc.length; i += 2) {
      seconds += time >= ofArc[i] ? ofArc[i + 1] : 0;
    }
    return seconds;
  }

  boolean isEmpty() {
    return isEmpty;
  }

  Penalties select(int[] arcs) {
    return new Penalties(Arrays.stream(arcs).mapToObj(arc -> steps[arc]).toArray(double[][]::new));
  }

  Penalties plus(int[] arcs, double seconds) {
    double[][] more = steps.clone();
    for (int arc : arcs) {
      more[arc] = with(more[arc], Double.NEGATIVE_INFINITY, seconds);
    }
    return new Penalties(more);
  }

  boolean isSameAs(Penalties other) {
    return Arrays.deepEquals(steps, other.steps);
  }

  Packer pack(Packer out) {
    out.whole(steps.length);
    Arrays.stream(steps).forEach(out::doubles);
    return out;
  }

  static Penalties unpack(Unpacker in) {
    double[][] steps = new double[in.whole()][];
    Arrays.setAll(steps, arc -> in.doubles());
    return new Penalties(steps);
  }

  private static double[] with(double[] ofArc, double from, double seconds) {
    return DoubleStream.concat(Arrays.stream(ofArc), DoubleStream.of(from, seconds)).toArray();
  }
}
