package org.fingerpost.central.lanes;

/** The loops as plain Java. They define what the vector form must compute. */
final class ScalarDepartures implements DepartureLanes {
  @Override
  public void locate(Front front, int vertex) {
    for (int lane = 0; lane < COUNT; lane++) {
      front.positions[lane] =
          Math.min(
              front.seconds[vertex * COUNT + lane] * front.samplesPerSecond + front.start,
              front.lastSample);
    }
  }

  @Override
  public boolean relax(
      Front front, int vertex, int head, float[] arcSeconds, int first, float penalty) {
    boolean any = false;
    for (int lane = 0; lane < COUNT; lane++) {
      float position = front.positions[lane];
      float seconds = 0;
      for (int sample = (int) position; sample <= (int) position + 1; sample++) {
        seconds +=
            arcSeconds[first + front.sampleOffsets[sample] + lane]
                * (1 - Math.abs(position - sample));
      }
      int from = vertex * COUNT + lane;
      any |=
          front.offer(
              head,
              lane,
              front.seconds[from] + seconds,
              front.costs[from] + seconds + penalty,
              front.firstExits[from]);
    }
    return any;
  }

  @Override
  public void take(Front front, int from, int to, boolean all) {
    for (int lane = 0; lane < COUNT; lane++) {
      if (all) {
        front.costs[to * COUNT + lane] = Float.POSITIVE_INFINITY;
      }
      front.offer(
          to, lane, front.seconds(from, lane), front.cost(from, lane), front.firstExit(from, lane));
    }
  }
}
