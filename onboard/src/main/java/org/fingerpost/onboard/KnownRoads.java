package org.fingerpost.onboard;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.fingerpost.protocol.atlas.Atlas;
import org.fingerpost.protocol.atlas.Roads;
import org.fingerpost.protocol.frame.Junction;
import org.fingerpost.protocol.geo.Position;
import org.jspecify.annotations.Nullable;

/**
 * The roads as the unit knows them: the atlas's, put right by the frames that differ from it; or
 * without an atlas, the frames' alone. Its size is bounded.
 */
final class KnownRoads {
  private static final int DECODED_JUNCTIONS = 256;
  private static final int CHANGED_JUNCTIONS = 512;
  private static final int SAME_LENGTH_METRES = 5;

  /** An exit that leaves this close to another's bearing is the same road. */
  private static final int SAME_ROAD_DEGREES = 10;

  private final HeardFrames heard;
  private final @Nullable Atlas atlas;
  private final Map<Integer, Junction> decoded = recent(DECODED_JUNCTIONS);
  private final Map<Integer, Junction> changed = recent(CHANGED_JUNCTIONS);
  private boolean isAtlasOld;

  KnownRoads(HeardFrames heard, @Nullable Atlas atlas) {
    this.heard = heard;
    this.atlas = atlas;
  }

  @Nullable Atlas atlas() {
    return atlas;
  }

  /** Takes a junction as the newest frame of it describes it. */
  void compare(Junction live) {
    if (atlas == null) {
      return;
    }
    int newer = live.edition().number() - atlas.edition().number();
    if (isAsIn(atlas.roads(), live)) {
      changed.remove(live.number());
    } else {
      changed.put(live.number(), live);
      isAtlasOld |= newer == 0;
    }
    isAtlasOld |= newer > 0;
  }

  boolean isAtlasOld() {
    return isAtlasOld;
  }

  /** As a frame describes it, where that is all there is or the atlas is wrong; else null. */
  @Nullable Junction fromFrames(int number) {
    return atlas == null ? heard.junction(number) : changed.get(number);
  }

  /** As a frame describes it, if one is held. */
  @Nullable Junction asHeard(int number) {
    Junction held = heard.junction(number);
    return held != null ? held : changed.get(number);
  }

  /**
   * Whether a way is known from the atlas alone, and the frame at its beginning has no exit onto
   * it.
   */
  boolean isDoubtful(Way way) {
    int number = atlas == null || changed.isEmpty() ? Roads.NONE : way.in(atlas.roads());
    if (atlas == null || number == Roads.NONE || heard.junction(way.junction()) != null) {
      return false;
    }
    Junction before = changed.get(atlas.roads().junctionBefore(number));
    return before != null
        && before.exits().stream().noneMatch(exit -> Way.after(onward(before, exit)).equals(way));
  }

  @Nullable Junction junction(int number) {
    Junction live = fromFrames(number);
    return live != null ? live : inAtlas(number);
  }

  @Nullable Junction inAtlas(int number) {
    return atlas == null ? null : decoded.computeIfAbsent(number, atlas::junction);
  }

  /** The junctions whose approaches may pass within a distance of a position. */
  List<Junction> around(Position position, double metres) {
    if (atlas == null) {
      return heard.around(position, metres);
    }
    Set<Integer> numbers = atlas.grid().around(position, metres);
    if (!changed.isEmpty()) {
      heard.around(position, metres).forEach(junction -> numbers.add(junction.number()));
    }
    return numbers.stream().map(this::junction).filter(Objects::nonNull).toList();
  }

  /**
   * An exit of a frame, as far as it can be followed. Where the map has changed and the junction
   * that it now leads to has not been heard, it is the atlas's exit by the same road.
   */
  Junction.Exit onward(Junction junction, Junction.Exit exit) {
    Junction old =
        changed.containsKey(junction.number()) && heard.junction(exit.toJunction()) == null
            ? inAtlas(junction.number())
            : null;
    if (old == null
        || old.exits().stream().anyMatch(each -> Way.after(each).equals(Way.after(exit)))) {
      return exit;
    }
    return old.exits().stream()
        .filter(
            each -> Math.abs(Position.turn(each.bearing(), exit.bearing())) <= SAME_ROAD_DEGREES)
        .findFirst()
        .orElse(exit);
  }

  private static boolean isAsIn(Roads roads, Junction live) {
    int first = roads.way(live.number(), 0);
    if (first == Roads.NONE
        || roads.firstWay(live.number() + 1) - first != live.approaches().size()) {
      return false;
    }
    for (int approach = 0; approach < live.approaches().size(); approach++) {
      int turn = roads.firstTurn(first + approach);
      List<Integer> exits = live.approaches().get(approach).exits();
      if (roads.firstTurn(first + approach + 1) - turn != exits.size()) {
        return false;
      }
      for (int number : exits) {
        Junction.Exit exit = live.exits().get(number);
        int next = roads.next(turn++);
        if (next != roads.way(exit.toJunction(), exit.toApproach())
            || Math.abs(roads.metres(next) - exit.metres()) > SAME_LENGTH_METRES) {
          return false;
        }
      }
    }
    return true;
  }

  private static Map<Integer, Junction> recent(int most) {
    return new LinkedHashMap<>(16, 0.75f, true) {
      @Override
      protected boolean removeEldestEntry(Map.Entry<Integer, Junction> eldest) {
        return size() > most;
      }
    };
  }
}
