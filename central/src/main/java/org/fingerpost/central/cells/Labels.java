package org.fingerpost.central.cells;

import org.fingerpost.protocol.table.Cell;

/**
 * A cost to go and a cell in one int, so that one {@code min} picks both.
 *
 * <pre>
 * | the leading bits of a positive float: cost, seconds | the cell: 3 to 8 bits |
 * </pre>
 *
 * Positive floats sort as their bits do. Unlike fixed point, they need no scale and cannot
 * overflow.
 */
public final class Labels {
  /** Finite, so that arithmetic on it gives no NaN. */
  public static final float NO_ROUTE_SECONDS = 1e30f;

  /** Far above any trip, and far below anything that {@link #NO_ROUTE_SECONDS} had a share in. */
  public static final int LONGEST = Float.floatToRawIntBits(1e12f);

  private static final int SPECIAL_CELLS = 3;

  private final int cellMask;

  public Labels(int mostExits) {
    cellMask = 2 * Integer.highestOneBit(Math.max(1, mostExits) + SPECIAL_CELLS - 1) - 1;
  }

  /** Whether a cost, or a label as a float, is that of a real way. */
  public static boolean isWay(float cost) {
    return Float.floatToRawIntBits(cost) < LONGEST;
  }

  /**
   * The share of a cost by which two that are compared as labels may be out, with room to spare.
   */
  public float rounding() {
    return 4 * (cellMask + 1) * Math.ulp(1f);
  }

  public int cellMask() {
    return cellMask;
  }

  /** The cell is an exit of the vertex, counting from 0, or a value of {@link Cell}. */
  public int of(double seconds, int cell) {
    return (Float.floatToRawIntBits((float) seconds) & ~cellMask) | (cell & cellMask);
  }

  public int noRoute() {
    return of(NO_ROUTE_SECONDS, Cell.NO_ROUTE);
  }

  public int unknown() {
    return of(NO_ROUTE_SECONDS, Cell.UNKNOWN);
  }

  public int cell(int label) {
    return ((label + SPECIAL_CELLS) & cellMask) - SPECIAL_CELLS;
  }

  public float seconds(int label) {
    return Float.intBitsToFloat(label & ~cellMask);
  }
}
