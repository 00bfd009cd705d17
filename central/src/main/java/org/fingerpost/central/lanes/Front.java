package org.fingerpost.central.lanes;

import java.util.Arrays;
import org.fingerpost.central.cells.Labels;

/** What a search from one vertex knows so far, by vertex and then departure. Used by one thread. */
public final class Front {
  static final int LANES = DepartureLanes.COUNT;

  /** From the departure. */
  final float[] seconds;

  final float[] costs;

  /** Whole numbers, kept as floats so that one mask serves all three arrays. */
  final float[] firstExits;

  /** One more vertex, as room for the cheapest of several. */
  private final int spare;

  final float samplesPerSecond;
  final float lastSample;

  /** Where the lanes of each sample begin among an arc's, counting samples from a lane's start. */
  int[] sampleOffsets = {};

  /** The first lane's departure, in samples. */
  float start;

  /** Of the vertex in hand: when each lane is there, and the samples on both sides of all that. */
  final float[] positions = new float[LANES];

  int firstSample;
  int endSample;

  /** For travel times that are sampled so many times, so far apart. */
  public Front(int vertices, int samples, double intervalSeconds) {
    spare = vertices;
    seconds = new float[(vertices + 1) * LANES];
    costs = new float[seconds.length];
    firstExits = new float[seconds.length];
    samplesPerSecond = (float) (1 / intervalSeconds);
    lastSample = samples - 1;
  }

  /** Forgets every way. */
  public void begin(double firstDeparture, int[] offsetsOfSamples) {
    sampleOffsets = offsetsOfSamples;
    start = (float) (firstDeparture * samplesPerSecond);
    Arrays.fill(costs, Labels.NO_ROUTE_SECONDS);
    Arrays.fill(seconds, 0);
  }

  /** Takes a way for one lane if it is cheaper. */
  public boolean offer(int vertex, int lane, float itsSeconds, float cost, float firstExit) {
    int at = vertex * LANES + lane;
    if (cost >= costs[at]) {
      return false;
    }
    seconds[at] = itsSeconds;
    costs[at] = cost;
    firstExits[at] = firstExit;
    return true;
  }

  public float seconds(int vertex, int lane) {
    return seconds[vertex * LANES + lane];
  }

  /** {@link Labels#NO_ROUTE_SECONDS} if there is no way. */
  public float cost(int vertex, int lane) {
    return costs[vertex * LANES + lane];
  }

  public int firstExit(int vertex, int lane) {
    return (int) firstExits[vertex * LANES + lane];
  }

  /** A vertex that has the cheapest way to any of these, lane by lane, until the next call. */
  public int cheapest(int[] vertices) {
    if (vertices.length == 1) {
      return vertices[0];
    }
    for (int i = 0; i < vertices.length; i++) {
      DepartureLanes.BEST.take(this, vertices[i], spare, i == 0);
    }
    return spare;
  }
}
