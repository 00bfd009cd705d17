package org.fingerpost.protocol.atlas;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;

/**
 * The roads as a graph to search. A <em>way</em> is one approach to one junction, and a
 * <em>turn</em> leads from one way onto the next. Any thread may call it.
 *
 * <pre>
 * int junctions, int ways
 * for each junction, and one more:  int first way
 * for each way, and one more:       int junction, int junction before or -1, int first turn,
 *                                   byte 1 if traffic can reach it, 3 bytes of metres
 * for each turn:                    int next way, char delay in tenths of a second,
 *                                   char penalty in seconds, plus 2^15 if it is banned at times
 * </pre>
 */
public final class Roads {
  public static final int NONE = -1;

  private static final int WAY_BYTES = 16;
  private static final int TURN_BYTES = 8;
  private static final int REACHABLE = 1 << 24;
  private static final int TIMED = 1 << 15;

  /** One to be packed. Its approach is its place among its junction's. */
  public record Way(int junctionBefore, double metres, boolean isReachable, List<Turn> turns) {}

  /** The penalty steers routes away, and takes no time. */
  public record Turn(
      int toJunction,
      int toApproach,
      double delaySeconds,
      double penaltySeconds,
      boolean isTimed) {}

  private final ByteBuffer bytes;
  private final int junctions;
  private final int ways;
  private final int firstWayByte;
  private final int firstTurnByte;

  Roads(ByteBuffer bytes) {
    this.bytes = bytes;
    junctions = bytes.getInt(0);
    ways = bytes.getInt(Integer.BYTES);
    firstWayByte = Integer.BYTES * (junctions + 3);
    firstTurnByte = firstWayByte + WAY_BYTES * (ways + 1);
  }

  static byte[] pack(List<List<Way>> byJunction) {
    int[] firstWay = new int[byJunction.size() + 1];
    for (int junction = 0; junction < byJunction.size(); junction++) {
      firstWay[junction + 1] = firstWay[junction] + byJunction.get(junction).size();
    }
    int ways = firstWay[byJunction.size()];
    List<Turn> turns =
        byJunction.stream().flatMap(List::stream).flatMap(way -> way.turns().stream()).toList();
    ByteBuffer out =
        ByteBuffer.allocate(
            Integer.BYTES * (firstWay.length + 2)
                + WAY_BYTES * (ways + 1)
                + TURN_BYTES * turns.size());
    out.putInt(byJunction.size()).putInt(ways);
    Arrays.stream(firstWay).forEach(out::putInt);
    int firstTurn = 0;
    for (int junction = 0; junction < byJunction.size(); junction++) {
      for (Way way : byJunction.get(junction)) {
        out.putInt(junction).putInt(way.junctionBefore()).putInt(firstTurn);
        out.putInt(atMost(REACHABLE - 1, way.metres()) | (way.isReachable() ? REACHABLE : 0));
        firstTurn += way.turns().size();
      }
    }
    out.putInt(NONE).putInt(NONE).putInt(firstTurn).putInt(0);
    for (Turn turn : turns) {
      out.putInt(firstWay[turn.toJunction()] + turn.toApproach());
      out.putChar((char) atMost(Character.MAX_VALUE, 10 * turn.delaySeconds()));
      out.putChar((char) (atMost(TIMED - 1, turn.penaltySeconds()) | (turn.isTimed() ? TIMED : 0)));
    }
    return out.array();
  }

  public int ways() {
    return ways;
  }

  /** {@link #NONE} if the atlas has no such approach. */
  public int way(int junction, int approach) {
    return junction >= 0
            && junction < junctions
            && approach >= 0
            && approach < firstWay(junction + 1) - firstWay(junction)
        ? firstWay(junction) + approach
        : NONE;
  }

  /** A junction's ways end where those of the next begin. */
  public int firstWay(int junction) {
    return bytes.getInt(Integer.BYTES * (junction + 2));
  }

  public int junction(int way) {
    return ofWay(way, 0);
  }

  public int approach(int way) {
    return way - firstWay(junction(way));
  }

  /** Where its road begins; {@link #NONE} if it has no road. */
  public int junctionBefore(int way) {
    return ofWay(way, 1);
  }

  /** A way's turns end where those of the next begin. They are in the order of their exits. */
  public int firstTurn(int way) {
    return ofWay(way, 2);
  }

  public int metres(int way) {
    return ofWay(way, 3) & (REACHABLE - 1);
  }

  /** Whether the main part of the network leads to it. */
  public boolean isReachable(int way) {
    return (ofWay(way, 3) & REACHABLE) != 0;
  }

  /** The turn from one way onto another, or {@link #NONE}. */
  public int turn(int from, int onto) {
    for (int turn = firstTurn(from), end = firstTurn(from + 1); turn < end; turn++) {
      if (next(turn) == onto) {
        return turn;
      }
    }
    return NONE;
  }

  public int next(int turn) {
    return bytes.getInt(firstTurnByte + TURN_BYTES * turn);
  }

  public float delaySeconds(int turn) {
    return bytes.getChar(firstTurnByte + TURN_BYTES * turn + 4) / 10f;
  }

  public int penaltySeconds(int turn) {
    return bytes.getChar(firstTurnByte + TURN_BYTES * turn + 6) & (TIMED - 1);
  }

  /** Whether the turn, or the road after it, is banned at some times. */
  public boolean isTimed(int turn) {
    return (bytes.getChar(firstTurnByte + TURN_BYTES * turn + 6) & TIMED) != 0;
  }

  private int ofWay(int way, int field) {
    return bytes.getInt(firstWayByte + WAY_BYTES * way + Integer.BYTES * field);
  }

  private static int atMost(int most, double value) {
    return (int) Math.min(most, Math.round(value));
  }
}
