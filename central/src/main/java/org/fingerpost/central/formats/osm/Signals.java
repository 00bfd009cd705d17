package org.fingerpost.central.formats.osm;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Counts how often a car waits at signals. One junction is often drawn with several, at its stop
 * lines, crossings and carriageways, and a car that has passed the first finds the others green.
 */
final class Signals {
  private static final double ONE_JUNCTION_METRES = 40;
  private static final double FAR = Double.POSITIVE_INFINITY;

  private final List<Stretch> links;
  private final WayNodes points;

  /** By link: how far behind its start the nearest signal lies, by any way in. */
  private final double[] behindStart;

  /** By link: the same at its end. */
  private final double[] behindEnd;

  /** Takes the links in their order, and the ways on from each. */
  Signals(List<Stretch> links, IntFunction<int[]> onward, WayNodes points) {
    this.links = links;
    this.points = points;
    behindStart = new double[links.size()];
    behindEnd = new double[links.size()];
    Arrays.fill(behindStart, FAR);
    Arrays.setAll(behindEnd, link -> drive(link, FAR).metresSinceSignal());
    Deque<Integer> changed =
        new ArrayDeque<>(
            IntStream.range(0, links.size())
                .filter(link -> behindEnd[link] < ONE_JUNCTION_METRES)
                .boxed()
                .toList());
    while (!changed.isEmpty()) {
      int link = changed.remove();
      for (int next : onward.apply(link)) {
        if (behindEnd[link] < Math.min(behindStart[next], ONE_JUNCTION_METRES)) {
          behindStart[next] = behindEnd[link];
          behindEnd[next] = drive(next, behindStart[next]).metresSinceSignal();
          changed.add(next);
        }
      }
    }
  }

  /** The waits that every car on a link has. */
  int waitsOn(int link) {
    return drive(link, behindStart[link]).waits();
  }

  /** Whether the junction at a link's end is one with signals. */
  boolean endsAtSignals(int link) {
    return behindEnd[link] < ONE_JUNCTION_METRES;
  }

  /** The further waits on a link of a car that turns into it with no signal just behind. */
  int waitsAfterTurn(int from, int to) {
    return behindStart[to] == FAR ? 0 : drive(to, behindEnd[from]).waits() - waitsOn(to);
  }

  private record Drive(int waits, double metresSinceSignal) {}

  private Drive drive(int link, double metresBehindStart) {
    Stretch stretch = links.get(link);
    long[] nodes = stretch.nodes();
    double since = metresBehindStart;
    int waits = 0;
    for (int i = 1; i < nodes.length; i++) {
      if (since < FAR) {
        since += points.position(nodes[i - 1]).metresTo(points.position(nodes[i]));
      }
      if (points.hasSignal(nodes[i], stretch.forward())) {
        waits += since < ONE_JUNCTION_METRES ? 0 : 1;
        since = 0;
      }
    }
    return new Drive(waits, since);
  }
}
