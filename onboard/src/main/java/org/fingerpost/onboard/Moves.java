package org.fingerpost.onboard;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.fingerpost.protocol.atlas.Atlas;
import org.fingerpost.protocol.atlas.Roads;
import org.fingerpost.protocol.frame.Frame;
import org.fingerpost.protocol.frame.Junction;
import org.fingerpost.protocol.table.Cell;
import org.jspecify.annotations.Nullable;

/** The moves that are legal and open at one fix, and what each will take. */
final class Moves {
  /** What standing advice pays to keep off a road that is banned at times: two hours. */
  private static final int TIMED_BAN_SECONDS = 7200;

  /** The vehicle may reach a road this much later than expected, when a closure has begun. */
  private static final double LATE_SECONDS = 60;

  private final KnownRoads known;
  private final HeardFrames heard;
  private final ClosedRoads closed;
  private final Map<Integer, Float> jams;
  private final int column;
  private final Instant now;
  private final @Nullable Atlas atlas;
  private final int secondOfWeek;

  Moves(
      KnownRoads known,
      HeardFrames heard,
      ClosedRoads closed,
      Map<Integer, Float> jams,
      int column,
      Instant now) {
    this.known = known;
    this.heard = heard;
    this.closed = closed;
    this.jams = jams;
    this.column = column;
    this.now = now;
    atlas = known.atlas();
    secondOfWeek = atlas == null ? 0 : atlas.times().secondOfWeek(now);
  }

  static float standingCost(Roads roads, int turn) {
    return roads.delaySeconds(turn)
        + roads.penaltySeconds(turn)
        + (roads.isTimed(turn) ? TIMED_BAN_SECONDS : 0);
  }

  /** The fresh frame that has the destination's column for this way. */
  @Nullable Frame live(Way way) {
    return heard
        .frame(way.junction(), column, now)
        .filter(frame -> way.at(frame.junction()) != null)
        .orElse(null);
  }

  /** The cell for reaching the end of a way so many seconds from now. */
  int cell(@Nullable Frame live, Way way, double secondsAhead) {
    return live == null
        ? Cell.UNKNOWN
        : live.cell(way.approach(), live.cycle().rowAt(after(secondsAhead)), column);
  }

  /** Among the open moves, the one that a live table chooses, if one does. */
  @Nullable Move chosen(List<Move> open, @Nullable Frame live, int cell) {
    for (Move move : open) {
      if (live != null && move.exit() == cell) {
        return move.chosenBy(live.cycle());
      }
    }
    return null;
  }

  Instant after(double seconds) {
    return now.plusMillis(Math.round(1000 * seconds));
  }

  /** By the frame if there is one, and else by the roads as they are known. */
  List<Move> from(Way way, @Nullable Frame live, double secondsAhead) {
    Junction junction = live != null ? live.junction() : known.asHeard(way.junction());
    List<Move> moves = new ArrayList<>(4);
    if (junction != null) {
      Junction.Approach approach = way.at(junction);
      for (int exit : approach == null ? List.<Integer>of() : approach.exits()) {
        Move move = byFrame(way, junction, exit, live != null, secondsAhead);
        if (isOpen(Way.after(junction.exits().get(exit)), secondsAhead)
            && isOpen(move.onto(), secondsAhead)) {
          moves.add(move);
        }
      }
    } else if (atlas != null && way.in(atlas.roads()) != Roads.NONE) {
      addTurns(way, atlas, secondsAhead, moves);
    }
    return moves;
  }

  /** What the last metres of a way are expected to take, if the atlas has it. */
  OptionalDouble secondsForLast(double metres, Way way) {
    int number = atlas == null ? Roads.NONE : way.in(atlas.roads());
    return atlas == null || number == Roads.NONE
        ? OptionalDouble.empty()
        : OptionalDouble.of(
            expected(atlas, number, 0)
                * Math.min(1, metres / Math.max(1, atlas.roads().metres(number))));
  }

  private void addTurns(Way way, Atlas from, double secondsAhead, List<Move> moves) {
    Roads roads = from.roads();
    int first = roads.firstTurn(way.in(roads));
    int count = roads.firstTurn(way.in(roads) + 1) - first;
    for (int turn = first; turn < first + count; turn++) {
      int next = roads.next(turn);
      Way onto = Way.numbered(next, roads);
      if (isOpen(onto, secondsAhead)) {
        moves.add(
            new Move(
                way,
                null,
                turn - first,
                onto,
                roads.metres(next),
                roads.delaySeconds(turn),
                expected(from, next, secondsAhead),
                standingCost(roads, turn),
                roads.isTimed(turn),
                count == 1,
                null));
      }
    }
  }

  private Move byFrame(
      Way way, Junction junction, int number, boolean isFresh, double secondsAhead) {
    Junction.Exit given = junction.exits().get(number);
    Junction.Exit exit = known.onward(junction, given);
    Way onto = Way.after(exit);
    boolean isForecast = isFresh && given.forecastSeconds() > 0 && exit.equals(given);
    double seconds = isForecast ? given.forecastSeconds() : exit.freeFlowSeconds();
    double turnSeconds = 0;
    double turnCost = 0;
    boolean isTimed = false;
    if (atlas != null && onto.in(atlas.roads()) != Roads.NONE) {
      Roads roads = atlas.roads();
      seconds = isForecast ? seconds : expected(atlas, onto.in(roads), secondsAhead);
      int turn =
          way.in(roads) == Roads.NONE ? Roads.NONE : roads.turn(way.in(roads), onto.in(roads));
      if (turn != Roads.NONE) {
        turnSeconds = roads.delaySeconds(turn);
        turnCost = standingCost(roads, turn);
        isTimed = roads.isTimed(turn);
      }
    }
    boolean isOnlyExit = junction.approaches().get(way.approach()).exits().size() == 1;
    return new Move(
        way,
        junction,
        number,
        onto,
        exit.metres(),
        turnSeconds,
        seconds,
        turnCost,
        isTimed,
        isOnlyExit,
        null);
  }

  private double expected(Atlas from, int way, double secondsAhead) {
    return from.times().seconds(way, secondOfWeek + secondsAhead) + jams.getOrDefault(way, 0f);
  }

  private boolean isOpen(Way way, double secondsAhead) {
    return !closed.isClosed(way, now, secondsAhead + LATE_SECONDS);
  }
}
