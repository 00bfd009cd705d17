package org.fingerpost.onboard;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.fingerpost.protocol.atlas.Atlas;
import org.fingerpost.protocol.atlas.Roads;
import org.fingerpost.protocol.frame.Cycle;
import org.fingerpost.protocol.frame.Junction;
import org.jspecify.annotations.Nullable;

/** Plans the way to one door from all that the unit knows. */
final class Planner {
  /** All that has been heard or installed, in one city's numbers. */
  record Knowledge(
      KnownRoads roads,
      HeardFrames heard,
      PostorderRouting postorder,
      ClosedRoads closed,
      Jams jams) {}

  /** Where a vehicle is, and how soon at its present speed it reaches the junction. */
  record Place(Way way, double metresToGo, double secondsToGo) {}

  /** A door this far behind the vehicle has still been reached. */
  private static final double JUST_PASSED_METRES = 10;

  private final Knowledge known;
  private final Door door;
  private final @Nullable Standing standing;
  private final Diversions diversions;

  private final @Nullable Followed followed;

  private Set<Way> closed = Set.of();

  private boolean hasReachedNearestRoad;

  Planner(Knowledge known, Door door) {
    this.known = known;
    this.door = door;
    diversions = new Diversions(known.roads(), door);
    Atlas atlas = known.roads().atlas();
    followed = atlas == null ? null : new Followed(atlas.roads());
    standing = atlas == null || door.column() == Door.NO_COLUMN ? null : new Standing(atlas, door);
  }

  /** Takes the way that the driver has been told to take after each of those ahead. */
  Plan plan(Place place, Instant now, Map<Way, Way> advised) {
    if (followed != null) {
      followed.note(place.way(), now, advised);
    }
    return from(place, now, advised);
  }

  /** For a vehicle that may not be there. */
  Plan estimate(Place place, Instant now) {
    return from(place, now, Map.of());
  }

  private Plan from(Place place, Instant now, Map<Way, Way> advised) {
    Map<Integer, Float> jams = known.jams().delaysAt(now);
    Optional.ofNullable(followed).map(Followed::declined).ifPresent(jams::putAll);
    Moves moves = new Moves(known.roads(), known.heard(), known.closed(), jams, door.column(), now);
    if (kerb(place.metresToGo() + JUST_PASSED_METRES, place.way()) != null) {
      return toTheDoor(place, List.of(), moves);
    }
    Atlas atlas = known.roads().atlas();
    if (standing == null || followed == null || atlas == null) {
      RouteAhead.Walk walk = walk(place, moves, null, advised);
      return walk.outcome() == RouteAhead.Outcome.AT_THE_DOOR
          ? toTheDoor(place, walk.moves(), moves)
          : asFarAsKnown(place, walk);
    }
    noteClosures(now, followed);
    StandingTable table = standing.table(place.way(), now, closed, jams);
    RouteAhead.Walk walk = walk(place, moves, table, advised);
    if (mayBeBettered(walk, table, jams, atlas.roads()) && standing.reconsider(jams)) {
      diversions.forget();
      return from(place, now, advised);
    }
    boolean arrives = walk.outcome() == RouteAhead.Outcome.AT_THE_DOOR;
    if (arrives && !comesBack(walk, followed.driven())) {
      return toTheDoor(place, walk.moves(), moves);
    }
    if (isRefusedLive(walk)) {
      return new Plan(place.metresToGo(), List.of(), null, Advice.None.NO_ROUTE);
    }
    return diversions
        .from(
            place,
            now,
            new Diversions.Inputs(moves, table, atlas.roads(), followed.driven()),
            !arrives)
        .or(() -> Optional.of(walk.moves()).filter(any -> arrives))
        .map(found -> toTheDoor(place, found, moves))
        .orElseGet(() -> beyondTheAtlas(place, walk, atlas.roads()));
  }

  private RouteAhead.Walk walk(
      Place place, Moves moves, @Nullable StandingTable table, Map<Way, Way> advised) {
    return new RouteAhead(known.roads(), moves, known.postorder(), door, table, advised)
        .from(place.way(), place.secondsToGo());
  }

  private void noteClosures(Instant now, Followed sofar) {
    Set<Way> closedNow = known.closed().inForceAt(now);
    if (!closedNow.equals(closed)) {
      closed = closedNow;
      sofar.forgetDriven();
      diversions.forget();
    }
  }

  /** Whether it leads onto a road already driven, other than by live advice all the way. */
  private static boolean comesBack(RouteAhead.Walk walk, Set<Way> driven) {
    return walk.moves().stream()
        .dropWhile(move -> move.cycle() != null || move.isOnlyExit())
        .anyMatch(move -> driven.contains(move.from()));
  }

  /** Whether the table at the next choice says that there is no route. */
  private static boolean isRefusedLive(RouteAhead.Walk walk) {
    return walk.outcome() == RouteAhead.Outcome.NO_ROUTE
        && walk.moves().stream().allMatch(Move::isOnlyExit);
  }

  /** A jam matters only if the way crosses it, or if live advice may be going round it. */
  private static boolean mayBeBettered(
      RouteAhead.Walk walk, StandingTable table, Map<Integer, Float> jams, Roads roads) {
    return !jams.isEmpty()
        && (walk.outcome() == RouteAhead.Outcome.CIRCLE
            || walk.moves().stream()
                .mapToInt(move -> move.onto().in(roads))
                .anyMatch(way -> jams.containsKey(way) && !table.knowsDelayOn(way)));
  }

  /**
   * Live advice may lead on over roads that the atlas lacks. If the door's own road is gone, it
   * leads to the nearest, from where there is only the compass.
   */
  private Plan beyondTheAtlas(Place place, RouteAhead.Walk walk, Roads roads) {
    hasReachedNearestRoad |= isEndOfColumn(place.way());
    List<Move> live =
        walk.moves().stream()
            .takeWhile(move -> move.cycle() != null && !isEndOfColumn(move.from()))
            .toList();
    boolean leadsOn =
        walk.outcome() == RouteAhead.Outcome.NO_TABLE || live.size() < walk.moves().size();
    return new Plan(
        place.metresToGo(),
        leadsOn && !hasReachedNearestRoad && known.roads().isAtlasOld() ? live : List.of(),
        null,
        place.way().in(roads) == Roads.NONE ? Advice.None.NO_TABLE : Advice.None.NO_ROUTE);
  }

  private boolean isEndOfColumn(Way way) {
    Junction.Approach approach = way.at(known.roads().asHeard(way.junction()));
    return approach != null && approach.columns().contains(door.column());
  }

  private static Plan asFarAsKnown(Place place, RouteAhead.Walk walk) {
    return new Plan(
        place.metresToGo(),
        walk.outcome() == RouteAhead.Outcome.CIRCLE ? beforeCircle(walk.moves()) : walk.moves(),
        null,
        walk.outcome() == RouteAhead.Outcome.NO_ROUTE
            ? Advice.None.NO_ROUTE
            : Advice.None.NO_TABLE);
  }

  /**
   * Tables of different cycles can point at each other. The newest in the circle is believed, and
   * the advice ends before the first choice that an older one made.
   */
  private static List<Move> beforeCircle(List<Move> moves) {
    int end = moves.stream().map(Move::from).toList().indexOf(moves.get(moves.size() - 1).onto());
    List<Cycle> inCircle =
        moves.stream().skip(end).map(move -> requireNonNull(move.cycle())).toList();
    for (Cycle cycle : inCircle) {
      if (!moves.get(end).isOnlyExit()
          && inCircle.stream().anyMatch(other -> other.isNewerThan(cycle))) {
        break;
      }
      end++;
    }
    return moves.subList(0, end);
  }

  private Plan toTheDoor(Place place, List<Move> taken, Moves moves) {
    double metres = place.metresToGo();
    double last = moves.secondsForLast(metres, place.way()).orElse(place.secondsToGo());
    double seconds = last;
    double lastMetres = metres;
    Way way = place.way();
    for (Move move : taken) {
      way = move.onto();
      last = move.drivingSeconds();
      lastMetres = move.metres();
      metres += lastMetres;
      seconds += move.seconds();
    }
    Door.Kerb kerb =
        requireNonNull(kerb(lastMetres + (taken.isEmpty() ? JUST_PASSED_METRES : 0), way));
    return new Plan(
        place.metresToGo(),
        taken,
        new Plan.End(
            Math.max(0, metres - kerb.metresBeforeEnd()),
            moves.after(seconds - (1 - kerb.shareOf(lastMetres)) * last),
            kerb.side(),
            standing == null || moves.live(way) != null),
        Advice.None.NO_TABLE);
  }

  private Door.@Nullable Kerb kerb(double metres, Way way) {
    return door.within(metres, way, known.roads().fromFrames(way.junction()));
  }
}
