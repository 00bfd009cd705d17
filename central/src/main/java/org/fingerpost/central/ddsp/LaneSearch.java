package org.fingerpost.central.ddsp;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.fingerpost.central.forecast.TravelTimes;
import org.fingerpost.central.lanes.DepartureLanes;
import org.fingerpost.central.lanes.Front;
import org.fingerpost.central.network.Graph;

/**
 * The cheapest ways from one vertex of a subnetwork, for several {@link Departures} at once. It
 * scans vertices in the order of the middle lane's costs, and again whenever another lane has
 * improved since. Used by one thread.
 */
final class LaneSearch {
  private static final int LANES = DepartureLanes.COUNT;

  /** The sampled times of every arc, laid out so that lanes a stride apart are neighbours. */
  private record Strided(float[] seconds, int arcLength, int[] sampleOffsets) {}

  private final Graph graph;
  private final TravelTimes times;
  private final Map<Integer, Strided> byStride = new HashMap<>();

  /** By arc; NaN for an arc that closes, or whose penalty changes. */
  private final float[] penalties;

  private final Front front;

  private final VertexQueue queue;
  private double departure;
  private double gap;

  LaneSearch(Graph graph, TravelTimes times) {
    this.graph = graph;
    this.times = times;
    penalties = new float[graph.arcs()];
    for (int arc = 0; arc < penalties.length; arc++) {
      penalties[arc] = times.isSmooth(arc) ? (float) times.penalty(arc, 0) : Float.NaN;
    }
    front = new Front(graph.vertices(), times.samples(), times.intervalSeconds());
    queue = new VertexQueue(graph.vertices());
  }

  /**
   * Searches from a vertex.
   *
   * @param waits whether a vehicle may wait at the origin for a closed exit, which no cell can say
   */
  void from(int origin, Departures departures, boolean waits) {
    Strided strided = byStride.computeIfAbsent(departures.stride(), this::strided);
    departure = departures.first();
    gap = departures.stride() * times.intervalSeconds();
    front.begin(departure, strided.sampleOffsets());
    leave(origin, waits);

    for (int vertex = queue.poll(); vertex != VertexQueue.EMPTY; vertex = queue.poll()) {
      scan(vertex, strided);
    }
    for (int lane = 0; lane < LANES; lane++) {
      front.offer(origin, lane, 0, 0, 0);
    }
  }

  TravelTimes times() {
    return times;
  }

  Front found() {
    return front;
  }

  /** The origin gets no label yet, so that a way may come back for an exit that has reopened. */
  private void leave(int origin, boolean waits) {
    for (int arc = graph.firstArc(origin); arc < graph.endArc(origin); arc++) {
      boolean any = false;
      for (int lane = 0; lane < LANES; lane++) {
        if (waits || !times.isClosed(arc, departure + lane * gap)) {
          any |= tryExactly(arc, lane, 0, 0, arc - graph.firstArc(origin));
        }
      }
      if (any) {
        enqueue(graph.head(arc));
      }
    }
  }

  private void scan(int vertex, Strided strided) {
    DepartureLanes.BEST.locate(front, vertex);
    for (int arc = graph.firstArc(vertex), last = graph.endArc(vertex); arc < last; arc++) {
      float penalty = penalties[arc];
      int head = graph.head(arc);
      if (Float.isNaN(penalty)
          ? tryEachLane(vertex, arc)
          : DepartureLanes.BEST.relax(
              front, vertex, head, strided.seconds(), arc * strided.arcLength(), penalty)) {
        enqueue(head);
      }
    }
  }

  private boolean tryEachLane(int vertex, int arc) {
    boolean any = false;
    for (int lane = 0; lane < LANES; lane++) {
      any |=
          tryExactly(
              arc,
              lane,
              front.seconds(vertex, lane),
              front.cost(vertex, lane),
              front.firstExit(vertex, lane));
    }
    return any;
  }

  private boolean tryExactly(int arc, int lane, float seconds, float cost, int firstExit) {
    double reached = departure + lane * gap + seconds;
    float more = (float) times.seconds(arc, reached);
    return front.offer(
        graph.head(arc),
        lane,
        seconds + more,
        cost + more + (float) times.penalty(arc, reached),
        firstExit);
  }

  private void enqueue(int vertex) {
    if (graph.degree(vertex) > 0) {
      queue.add(vertex, front.cost(vertex, LANES / 2));
    }
  }

  private Strided strided(int stride) {
    int phaseLength = times.samples() / stride + LANES;
    int arcLength = stride * phaseLength;
    float[] seconds = new float[graph.arcs() * arcLength];
    for (int arc = 0, at = 0; arc < graph.arcs(); arc++) {
      for (int phase = 0; phase < stride; phase++) {
        for (int i = 0; i < phaseLength; i++) {
          seconds[at++] = times.sampled(arc, Math.min(phase + i * stride, times.samples() - 1));
        }
      }
    }
    int[] offsets = new int[times.samples() + 1];
    Arrays.setAll(offsets, sample -> sample % stride * phaseLength + sample / stride);
    return new Strided(seconds, arcLength, offsets);
  }
}
