package org.fingerpost.onboard;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fingerpost.protocol.atlas.Roads;
import org.fingerpost.protocol.frame.Frame;
import org.fingerpost.protocol.frame.Junction;
import org.fingerpost.protocol.table.Cell;
import org.jspecify.annotations.Nullable;

/**
 * Finds a trip's way to the door where live and standing advice together lead into a circle or a
 * dead end. It is an A* search, with the standing table as its estimate. A way that was found is
 * kept for as long as nothing that is heard speaks against it.
 */
final class Diversions {
  private static final int MOST_WAYS = 4000;

  /** Once no way obeys every live table, defying one costs this. */
  private static final double DEFIANCE_SECONDS = 60;

  /** A search that has found nothing is the dearest, and is repeated only after this. */
  private static final Duration PAUSE = Duration.ofSeconds(10);

  /** All that one search reads. */
  record Inputs(Moves moves, StandingTable standing, Roads roads, Set<Way> driven) {}

  private record Reached(
      Way way,
      @Nullable Move move,
      @Nullable Reached before,
      double secondsAhead,
      double cost,
      double estimate,
      boolean isDoor) {}

  private final KnownRoads known;
  private final Door door;

  /** The way last found, as the way that follows each. */
  private Map<Way, Way> kept = Map.of();

  private Set<Way> defied = Set.of();
  private Instant failedAt = Instant.MIN;

  Diversions(KnownRoads known, Door door) {
    this.known = known;
    this.door = door;
  }

  /**
   * From the end of a way. It enters none of those that have been driven, unless it must and may
   * defy.
   */
  Optional<List<Move>> from(Planner.Place place, Instant now, Inputs inputs, boolean mayDefy) {
    Optional<List<Move>> found = again(place, inputs.moves());
    if (found.isPresent() || Duration.between(failedAt, now).abs().compareTo(PAUSE) < 0) {
      return found;
    }
    Reached first = new Reached(place.way(), null, null, place.secondsToGo(), 0, 0, false);
    found = search(first, Double.POSITIVE_INFINITY, inputs.driven(), inputs);
    if (found.isEmpty() && mayDefy) {
      found =
          search(first, DEFIANCE_SECONDS, inputs.driven(), inputs)
              .or(() -> search(first, DEFIANCE_SECONDS, Set.of(), inputs));
    }
    failedAt = found.isEmpty() ? now : Instant.MIN;
    List<Move> moves = found.orElse(List.of());
    kept = moves.stream().collect(Collectors.toMap(Move::from, Move::onto));
    defied =
        moves.stream()
            .filter(move -> move.cycle() == null && inputs.moves().live(move.from()) != null)
            .map(Move::from)
            .collect(Collectors.toSet());
    return found;
  }

  /** For when the roads or their times have changed. */
  void forget() {
    kept = Map.of();
    failedAt = Instant.MIN;
  }

  /** The way that was kept, if it is still open and no further live table is against it. */
  private Optional<List<Move>> again(Planner.Place place, Moves moves) {
    List<Move> taken = new ArrayList<>();
    double seconds = place.secondsToGo();
    for (Way way = place.way(); kept.containsKey(way) && taken.size() < kept.size(); ) {
      Way next = kept.get(way);
      Frame live = moves.live(way);
      int cell = moves.cell(live, way, seconds);
      List<Move> open = cell == Cell.NO_ROUTE ? List.of() : moves.from(way, live, seconds);
      Move chosen = moves.chosen(open, live, cell);
      Move move =
          Stream.concat(
                  Stream.ofNullable(chosen),
                  chosen == null || defied.contains(way) ? open.stream() : Stream.empty())
              .filter(each -> each.onto().equals(next))
              .findFirst()
              .orElse(null);
      if (move == null) {
        break;
      }
      taken.add(move);
      seconds += move.seconds();
      way = move.onto();
      if (door.within(move.metres(), way, known.fromFrames(way.junction())) != null) {
        return Optional.of(taken);
      }
    }
    return Optional.empty();
  }

  private Optional<List<Move>> search(
      Reached first, double defianceSeconds, Set<Way> avoided, Inputs inputs) {
    Queue<Reached> open = new PriorityQueue<>(Comparator.comparingDouble(Reached::estimate));
    Set<Way> left = new HashSet<>();
    for (Reached at = first; at != null && left.size() < MOST_WAYS; at = open.poll()) {
      if (at.isDoor()) {
        return Optional.of(movesTo(at));
      }
      if (left.add(at.way())) {
        onwardFrom(at, defianceSeconds, inputs)
            .filter(
                next ->
                    Double.isFinite(next.estimate())
                        && (next.isDoor() || !avoided.contains(next.way())))
            .forEach(open::add);
      }
    }
    return Optional.empty();
  }

  private Stream<Reached> onwardFrom(Reached at, double defianceSeconds, Inputs inputs) {
    Moves moves = inputs.moves();
    Frame live = moves.live(at.way());
    int cell = moves.cell(live, at.way(), at.secondsAhead());
    List<Move> open =
        cell == Cell.NO_ROUTE ? List.of() : moves.from(at.way(), live, at.secondsAhead());
    Move chosen = moves.chosen(open, live, cell);
    return open.stream()
        .map(
            move ->
                chosen == null || chosen.exit() == move.exit()
                    ? after(at, requireNonNullElse(chosen, move), 0, inputs)
                    : after(at, move, defianceSeconds, inputs));
  }

  private Reached after(Reached at, Move move, double defianceSeconds, Inputs inputs) {
    Way onto = move.onto();
    Junction changed = known.fromFrames(onto.junction());
    Door.Kerb kerb = door.within(move.metres(), onto, changed);
    double turned = at.cost() + move.turnCost() + defianceSeconds;
    double secondsAhead = at.secondsAhead() + move.seconds();
    if (kerb != null) {
      double cost = turned + kerb.shareOf(move.metres()) * move.drivingSeconds();
      return new Reached(onto, move, at, secondsAhead, cost, cost, true);
    }
    int number = onto.in(inputs.roads());
    double onwards =
        number == Roads.NONE ? StandingTable.NO_ROUTE : inputs.standing().costFrom(number);
    if (onwards == StandingTable.NO_ROUTE) {
      // Where the map has changed, the atlas's dead end may be none.
      double cost = turned + move.drivingSeconds();
      return new Reached(
          onto,
          move,
          at,
          secondsAhead,
          cost,
          changed == null ? onwards : Math.max(cost, at.estimate()),
          false);
    }
    // The table's own time for the road, so that its estimate is exact where nothing is in the way.
    double cost = turned + Math.max(0, inputs.standing().costOnto(number) - onwards);
    return new Reached(onto, move, at, secondsAhead, cost, cost + onwards, false);
  }

  private static List<Move> movesTo(Reached end) {
    Deque<Move> taken = new ArrayDeque<>();
    for (Reached at = end; at != null && at.move() != null; at = at.before()) {
      taken.addFirst(at.move());
    }
    return List.copyOf(taken);
  }
}
