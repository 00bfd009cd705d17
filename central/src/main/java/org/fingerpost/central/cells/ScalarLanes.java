package org.fingerpost.central.cells;

/** The inner loops as plain Java. They define what the vector form must compute. */
final class ScalarLanes implements Lanes {
  /** Two parts in a million. Without it, rounding could creep round a circle of short links. */
  static final int ROUNDING_ULPS = 16;

  @Override
  public int vectorBits() {
    return 0;
  }

  @Override
  public void lower(
      int[] best,
      int at,
      int[] toGo,
      int before,
      int after,
      float fraction,
      float cost,
      int cellMask,
      int cell) {
    float rest = 1 - fraction;
    for (int lane = 0; lane < COUNT; lane++) {
      float seconds =
          Float.intBitsToFloat(toGo[before + lane]) * rest
              + Float.intBitsToFloat(toGo[after + lane]) * fraction
              + cost;
      best[at + lane] =
          Math.min(best[at + lane], (Float.floatToRawIntBits(seconds) & ~cellMask) | cell);
    }
  }

  @Override
  public boolean adopt(int[] offered, int[] toGo, int at) {
    boolean any = false;
    for (int lane = 0; lane < COUNT; lane++) {
      if (offered[lane] < Math.min(toGo[at + lane] - ROUNDING_ULPS, Labels.LONGEST)) {
        toGo[at + lane] = offered[lane];
        any = true;
      }
    }
    return any;
  }

  @Override
  public void markUnreachable(int[] labels, int at, int noRoute) {
    for (int lane = at; lane < at + COUNT; lane++) {
      if (labels[lane] > Labels.LONGEST) {
        labels[lane] = noRoute;
      }
    }
  }

  @Override
  public boolean anyUphill(int[] labels, int at, int next, int cellMask, int exit) {
    for (int lane = 0; lane < COUNT; lane++) {
      if ((labels[at + lane] & cellMask) == exit
          && (labels[next + lane] | cellMask) >= labels[at + lane]) {
        return true;
      }
    }
    return false;
  }

  @Override
  public boolean anyCellDiffers(int[] labels, int[] others, int at, int cellMask) {
    int differences = 0;
    for (int lane = at; lane < at + COUNT; lane++) {
      differences |= labels[lane] ^ others[lane];
    }
    return (differences & cellMask) != 0;
  }
}
