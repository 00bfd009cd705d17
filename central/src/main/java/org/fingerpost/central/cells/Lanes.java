package org.fingerpost.central.cells;

/**
 * The inner loops. Each works on {@link #COUNT} ints from an offset, one for each destination of a
 * block, which are {@link Labels} or the bits of floats. Both forms give the same bits.
 */
public sealed interface Lanes permits ScalarLanes, VectorLanes {
  int COUNT = 128;

  /** Vector instructions if Java has their module loaded, else plain loops. */
  Lanes BEST = best();

  /** The width of the instructions in use, or 0 for plain loops. */
  int vectorBits();

  /**
   * Offers a way on: {@code cost}, and then a time to go that lies at {@code fraction} between
   * those at {@code before} and {@code after}. The bits of {@code cellMask} are replaced by {@code
   * cell}.
   */
  void lower(
      int[] best,
      int at,
      int[] toGo,
      int before,
      int after,
      float fraction,
      float cost,
      int cellMask,
      int cell);

  /** Copies the offered times that are real and lower by more than rounding. Says if any was. */
  boolean adopt(int[] offered, int[] toGo, int at);

  /** Replaces what is longer than {@link Labels#LONGEST} by the given label. */
  void markUnreachable(int[] labels, int at, int noRoute);

  /** Whether some lane takes this exit though the stop it leads to has no less time to go. */
  boolean anyUphill(int[] labels, int at, int next, int cellMask, int exit);

  boolean anyCellDiffers(int[] labels, int[] others, int at, int cellMask);

  private static Lanes best() {
    try {
      Class.forName("jdk.incubator.vector.IntVector");
      return new VectorLanes();
    } catch (ClassNotFoundException noModule) {
      return new ScalarLanes();
    }
  }
}
