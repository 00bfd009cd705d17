package org.fingerpost.central.lanes;

import org.fingerpost.central.cells.Labels;

/** The loops as plain Java. They define what the vector form must compute. */
final class ScalarLanes implements Lanes {
  @Override
  public int vectorBits() {
    return 0;
  }

  @Override
  public void leastLabels(Fan fan, LaneTable toGo, int shift, Labels form, int[] labels) {
    int cellMask = form.cellMask();
    for (int lane = 0; lane < COUNT; lane++) {
      int least = Integer.MAX_VALUE;
      for (int link = fan.first; link < fan.end; link += fan.width) {
        int cost = Float.floatToRawIntBits(cost(fan, link, toGo, shift + lane));
        int cell = Float.floatToRawIntBits(fan.cost(link)) & cellMask;
        least = Math.min(least, (cost & ~cellMask) | cell);
      }
      labels[lane] = least > Labels.LONGEST ? form.noRoute() : least;
    }
  }

  @Override
  public boolean lower(Fan fan, LaneTable toGo, int at) {
    return lower(fan, toGo.untimed(), 0, toGo.costs(), toGo.costs(), at);
  }

  @Override
  public boolean lower(Fan fan, LaneTable toGo, int shift, float[] costs, float[] seconds, int at) {
    boolean any = false;
    for (int lane = 0; lane < COUNT; lane++) {
      int least =
          Math.min(Float.floatToRawIntBits(costs[at + lane]) - ROUNDING_ULPS, Labels.LONGEST);
      int best = -1;
      for (int link = fan.first; link < fan.end; link += fan.width) {
        int cost = Float.floatToRawIntBits(cost(fan, link, toGo, shift + lane));
        if (cost < least) {
          least = cost;
          best = link;
        }
      }
      if (best >= 0) {
        seconds[at + lane] =
            read(fan, best, toGo, toGo.seconds(), shift + lane) + fan.seconds(best);
        costs[at + lane] = Float.intBitsToFloat(least);
        any = true;
      }
    }
    return any;
  }

  @Override
  public int withCell(int[] labels, Labels form, int cell) {
    int lanes = 0;
    for (int lane = 0; lane < COUNT; lane++) {
      lanes |= form.cell(labels[lane]) == cell ? 1 << lane : 0;
    }
    return lanes;
  }

  private static float cost(Fan fan, int link, LaneTable toGo, int lane) {
    return read(fan, link, toGo, toGo.costs(), lane) + fan.cost(link);
  }

  private static float read(Fan fan, int link, LaneTable toGo, float[] values, int lane) {
    int sample = (int) fan.arrival(link);
    int early = toGo.index(fan.links[link], sample) + lane;
    int late = toGo.index(fan.links[link], sample + 1) + lane;
    float after = values[toGo.costs()[late] == Labels.NO_ROUTE_SECONDS ? early : late];
    return (after - values[early]) * (fan.arrival(link) - sample) + values[early];
  }
}
