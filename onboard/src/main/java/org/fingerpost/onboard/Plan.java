package org.fingerpost.onboard;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The way ahead.
 *
 * @param metresToGo to the first move
 * @param end null unless the moves lead to the door
 * @param otherwise what to say if there is no move and no end
 */
record Plan(double metresToGo, List<Move> moves, @Nullable End end, Advice.None otherwise) {
  static final Plan NONE = new Plan(0, List.of(), null, Advice.None.NO_TABLE);

  /** The door's own road is live if a fresh frame of it is held. */
  record End(double metres, Instant arrival, Guidance.@Nullable Side side, boolean isLive) {}

  /** Whether the next choice is a live table's. Where none is left, the road itself decides. */
  boolean isLive() {
    return moves.stream()
        .filter(move -> !move.isOnlyExit())
        .findFirst()
        .or(() -> moves.stream().findFirst())
        .map(move -> move.cycle() != null)
        .orElse(end != null && end.isLive());
  }

  /** Infinite if no standing move is banned at times. Live tables know when a ban is in force. */
  double metresToTimedBan() {
    double metres = metresToGo;
    for (Move move : moves) {
      if (move.isTimed() && move.cycle() == null) {
        return metres;
      }
      metres += move.metres();
    }
    return Double.POSITIVE_INFINITY;
  }
}
