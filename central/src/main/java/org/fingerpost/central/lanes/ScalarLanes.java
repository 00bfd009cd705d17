package org.fingerpost.central.lanes;

import org.fingerpost.central.cells.Labels;

/** The loops as plain Java. They define what the vector form must compute. */
final class ScalarLanes implements Lanes {
  @Override
  public int vectorBits() {
    return 0;
  }

  @Override
  public void leastLabels(Fan fan, LaneTable toGo, int shift, LaneLabels into) {
    int cellMask = into.form.cellMask();
    for (int lane = 0; lane < COUNT; lane++) {
      int least = Integer.MAX_VALUE;
      for (int link = fan.first; link < fan.end; link++) {
        int cell = Float.floatToRawIntBits(fan.cost(link)) & cellMask;
        least = Math.min(least, (cost(fan, link, toGo, shift + lane) & ~cellMask) | cell);
      }
      into.set(lane, least > Labels.LONGEST ? into.form.noRoute() : least);
    }
  }

  @Override
  public boolean lower(Fan fan, LaneTable toGo, int index) {
    boolean any = false;
    for (int lane = 0; lane < COUNT; lane++) {
      any |= lowerLane(fan, toGo, lane, toGo.costs(), index + lane) >= 0;
    }
    return any;
  }

  @Override
  public boolean lower(Fan fan, LaneTable toGo, int shift, LaneTable into, int index) {
    boolean any = false;
    for (int lane = 0; lane < COUNT; lane++) {
      int link = lowerLane(fan, toGo, shift + lane, into.costs(), index + lane);
      if (link >= 0) {
        into.penalties()[into.penaltyIndex(index) + lane] = penalty(fan, link, toGo, shift + lane);
        any = true;
      }
    }
    return any;
  }

  /** Returns the link that lowered it, or -1. */
  private static int lowerLane(Fan fan, LaneTable toGo, int lane, float[] costs, int at) {
    int least = Math.min(Float.floatToRawIntBits(costs[at]) - ROUNDING_ULPS, Labels.LONGEST);
    int best = -1;
    for (int link = fan.first; link < fan.end; link++) {
      int cost = cost(fan, link, toGo, lane);
      if (cost < least) {
        least = cost;
        best = link;
      }
    }
    costs[at] = best < 0 ? costs[at] : Float.intBitsToFloat(least);
    return best;
  }

  private static float penalty(Fan fan, int link, LaneTable toGo, int lane) {
    int late = fan.index(link) + toGo.shape().sampleStep();
    float before = toGo.penalties()[toGo.penaltyIndex(fan.index(link)) + lane];
    float after = toGo.penalties()[toGo.penaltyIndex(late) + lane];
    float rise = toGo.costs()[late + lane] == Labels.NO_ROUTE_SECONDS ? 0 : after - before;
    return rise * fan.fraction(link) + before + fan.penalty(link);
  }

  /** The bits of a way's cost. */
  private static int cost(Fan fan, int link, LaneTable toGo, int lane) {
    float before = toGo.costs()[fan.index(link) + lane];
    float after = toGo.costs()[fan.index(link) + toGo.shape().sampleStep() + lane];
    float rise = after == Labels.NO_ROUTE_SECONDS ? 0 : after - before;
    return Float.floatToRawIntBits(rise * fan.fraction(link) + before + fan.cost(link));
  }
}
