package org.fingerpost.onboard;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.fingerpost.protocol.atlas.Atlas;
import org.fingerpost.protocol.atlas.Roads;
import org.fingerpost.protocol.frame.Frame;
import org.fingerpost.protocol.frame.Junction;
import org.fingerpost.protocol.table.Cell;
import org.jspecify.annotations.Nullable;

/**
 * Follows one column from junction to junction: the live cell for the time of getting there, or
 * else the standing one. It goes the whole way, so that a circle or a dead end is found before
 * anything is said.
 */
final class RouteAhead {
  /** What was said about a junction this close stands: it is too late to change lanes. */
  private static final double TOO_LATE_SECONDS = 3;

  /** Floats of one sum that were added in another order differ by less. */
  private static final double ROUNDING_SECONDS = 0.05;

  /** Why a walk has ended. */
  enum Outcome {
    AT_THE_DOOR,
    NO_TABLE,
    NO_ROUTE,
    CIRCLE
  }

  record Walk(List<Move> moves, Outcome outcome) {}

  private final KnownRoads known;
  private final Moves moves;
  private final PostorderRouting.Walk postorder;
  private final Door door;
  private final @Nullable StandingTable standing;
  private final Map<Way, Way> advised;

  /** Takes the way that the driver has been told to take after each of those ahead. */
  RouteAhead(
      KnownRoads known,
      Moves moves,
      PostorderRouting postorder,
      Door door,
      @Nullable StandingTable standing,
      Map<Way, Way> advised) {
    this.known = known;
    this.moves = moves;
    this.postorder = postorder.walk(door.column());
    this.door = door;
    this.standing = standing;
    this.advised = advised;
  }

  /** From the end of a way, which is reached in so many seconds. */
  Walk from(Way start, double secondsToGo) {
    List<Move> taken = new ArrayList<>();
    Set<Way> left = new HashSet<>();
    double seconds = secondsToGo;
    for (Way way = start; left.add(way); ) {
      Frame live = moves.live(way);
      int cell = live == null ? Cell.UNKNOWN : cell(live, way, seconds);
      if (cell == Cell.NO_ROUTE) {
        return new Walk(taken, Outcome.NO_ROUTE);
      }
      Move move = choose(way, live, cell, seconds);
      if (move == null) {
        return new Walk(taken, Outcome.NO_TABLE);
      }
      taken.add(move);
      way = move.onto();
      seconds += move.seconds();
      if (door.within(move.metres(), way, known.fromFrames(way.junction())) != null) {
        return new Walk(taken, Outcome.AT_THE_DOOR);
      }
    }
    return new Walk(taken, Outcome.CIRCLE);
  }

  private int cell(Frame frame, Way way, double secondsAhead) {
    int table = frame.junction().approaches().get(way.approach()).table();
    return frame.postorder() != null && table != Junction.Approach.NO_TABLE
        ? postorder.cell(frame, table)
        : moves.cell(frame, way, secondsAhead);
  }

  private @Nullable Move choose(Way way, @Nullable Frame live, int cell, double secondsAhead) {
    List<Move> open = moves.from(way, live, secondsAhead);
    Way told = secondsAhead < TOO_LATE_SECONDS ? advised.get(way) : null;
    Move kept = null;
    for (Move move : open) {
      kept = move.onto().equals(told) ? move : kept;
    }
    Move chosen = moves.chosen(open, live, cell);
    if (live != null && chosen != null) {
      return kept != null ? kept.chosenBy(live.cycle()) : chosen;
    }
    Atlas atlas = known.atlas();
    if (standing == null || atlas == null) {
      return null;
    }
    return kept != null ? kept : cheapest(way, open, standing, atlas.roads());
  }

  private static @Nullable Move cheapest(
      Way way, List<Move> open, StandingTable table, Roads roads) {
    int number = way.in(roads);
    double least = number == Roads.NONE ? 0 : table.costFrom(number) + ROUNDING_SECONDS;
    ToDoubleFunction<Move> cost =
        move ->
            move.onto().in(roads) == Roads.NONE
                ? StandingTable.NO_ROUTE
                : move.turnCost() + table.costOnto(move.onto().in(roads));
    Move best = cheapest(open, cost);
    if (best == null || cost.applyAsDouble(best) > least) {
      // The table's own choice is barred, and it may not have searched as far as the others.
      open.stream()
          .mapToInt(move -> move.onto().in(roads))
          .filter(next -> next != Roads.NONE)
          .forEach(table::costFrom);
      return cheapest(open, cost);
    }
    return best;
  }

  private static @Nullable Move cheapest(List<Move> open, ToDoubleFunction<Move> cost) {
    Move best = null;
    double least = Double.POSITIVE_INFINITY;
    for (Move move : open) {
      double each = cost.applyAsDouble(move);
      if (each < least) {
        best = move;
        least = each;
      }
    }
    return best;
  }
}
