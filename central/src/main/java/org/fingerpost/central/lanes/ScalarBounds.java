package org.fingerpost.central.lanes;

import org.fingerpost.central.cells.Labels;

/** The loops as plain Java. They define what the vector form must compute. */
final class ScalarBounds implements BoundLanes {
  @Override
  public void fit(LaneTable toGo, int node, int first, int last, float[] reference, Band band) {
    int least = Integer.MAX_VALUE;
    int most = Integer.MIN_VALUE;
    for (int sample = first; sample <= last; sample++) {
      for (int lane = 0; lane < Lanes.COUNT; lane++) {
        float level =
            toGo.costs()[toGo.shape().index(node, sample) + lane] - band.slope * (sample - first);
        least = Math.min(least, Float.floatToRawIntBits(level - reference[lane]));
        most = Math.max(most, Float.floatToRawIntBits(level - reference[Lanes.COUNT + lane]));
      }
    }
    band.least = Float.intBitsToFloat(least);
    band.most = Float.intBitsToFloat(most);
  }

  @Override
  public void sift(
      Links links, int first, Band[] bands, Rounding rounding, int[] rivals, int[] cells) {
    for (int origin = 0; origin < links.origins(); origin++) {
      float limit = Labels.NO_ROUTE_SECONDS;
      for (int exit = 0, at = first + origin; exit < links.exits(); exit++, at += links.origins()) {
        limit =
            Math.min(
                limit,
                links.arrivals()[at] * bands[exit].slope + bands[exit].most + links.labels()[at]);
      }
      limit = limit * (1 + rounding.share()) + rounding.seconds();
      int some = 0;
      int every = -1;
      rivals[origin] = 0;
      for (int exit = 0, at = first + origin; exit < links.exits(); exit++, at += links.origins()) {
        if (links.arrivals()[at] * bands[exit].slope + bands[exit].least + links.labels()[at]
            <= limit) {
          rivals[origin] |= 1 << exit;
          some |= Float.floatToRawIntBits(links.labels()[at]);
          every &= Float.floatToRawIntBits(links.labels()[at]);
        }
      }
      boolean agree = ((some ^ every) & rounding.cellMask()) == 0;
      cells[origin] = agree && Labels.isWay(limit) ? some & rounding.cellMask() : OPEN;
    }
  }
}
