package org.fingerpost.central.editions;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.fingerpost.central.editions.Edition.Approach;
import org.fingerpost.central.editions.Edition.ByLink;
import org.fingerpost.central.editions.Edition.ByPath;
import org.fingerpost.central.editions.Edition.Way;
import org.fingerpost.protocol.geo.Position;

/**
 * Judges whether an approach in a new map is one that an edition knows. A link's id proves little:
 * it changes when its road is split, joined or renumbered.
 */
record Likeness(Likeness.Roads before, Likeness.Roads now) {
  static final int UNLIKE = Integer.MAX_VALUE;

  /** Two roads cannot enter a junction closer together than this and be told apart by a driver. */
  private static final int SAME_COURSE_DEGREES = 5;

  /** In doubt an approach gets a new number, which is safer than another road's. */
  private static final int REDRAWN_DEGREES = 20;

  /** Where nodes are counted afresh, a point's id may turn up on another side of the junction. */
  private static final int SAME_SIDE_DEGREES = 45;

  private static final int MOST_JUNCTIONS_BEHIND = 64;

  /** What shows two approaches to be the same, the best proof first. */
  private enum Proof {
    SAME_LINK(0),
    SAME_LAST_POINT(1),
    SAME_ID(2),
    SAME_ENDS(3),
    SPLIT_OR_JOINED(4),
    SAME_COURSE(5);

    private final int rank;

    Proof(int rank) {
      this.rank = rank;
    }

    /** Among equal proofs, the smaller change of bearing wins. */
    int misfit(int degrees) {
      return 360 * rank + degrees;
    }
  }

  /**
   * One of the two maps, in junction numbers.
   *
   * @param behind the junctions from which a link leads to a junction
   * @param isOnlyHere whether the other map lacks a junction
   */
  record Roads(IntFunction<IntStream> behind, IntPredicate isOnlyHere) {
    /** A link's beginning, and all behind that up to the junctions that both maps have. */
    private List<Integer> upstream(int from, int to) {
      List<Integer> reached = new ArrayList<>(List.of(from));
      for (int i = 0; i < Math.min(reached.size(), MOST_JUNCTIONS_BEHIND); i++) {
        if (isOnlyHere.test(reached.get(i))) {
          behind
              .apply(reached.get(i))
              .filter(junction -> junction != to && !reached.contains(junction))
              .forEach(reached::add);
        }
      }
      return reached;
    }
  }

  /** Less is more alike. {@link #UNLIKE} if they are not the same approach. */
  int misfit(int junction, Approach known, Approach seen) {
    if (known instanceof ByLink then && seen instanceof ByLink link) {
      return ofLinks(junction, then, link);
    }
    return known instanceof ByPath then && seen instanceof ByPath path
        ? ofPaths(then.driven(), path.driven())
        : UNLIKE;
  }

  private int ofLinks(int junction, ByLink known, ByLink seen) {
    int degrees =
        haveBearings(known, seen)
            ? (int) Math.abs(Position.turn(known.bearing(), seen.bearing()))
            : 0;
    boolean hasSameId = known.from() == seen.from() && known.idHash() == seen.idHash();
    if (known.pointHash() == seen.pointHash() && (hasSameId || degrees <= SAME_SIDE_DEGREES)) {
      return (hasSameId ? Proof.SAME_LINK : Proof.SAME_LAST_POINT).misfit(degrees);
    }
    return hasSameId ? Proof.SAME_ID.misfit(degrees) : ofRedrawn(junction, known, seen, degrees);
  }

  private int ofRedrawn(int junction, ByLink known, ByLink seen, int degrees) {
    if (degrees > REDRAWN_DEGREES) {
      return UNLIKE;
    }
    if (known.from() == seen.from()) {
      return Proof.SAME_ENDS.misfit(degrees);
    }
    if (!Collections.disjoint(
        before.upstream(known.from(), junction), now.upstream(seen.from(), junction))) {
      return Proof.SPLIT_OR_JOINED.misfit(degrees);
    }
    return haveBearings(known, seen) && degrees <= SAME_COURSE_DEGREES
        ? Proof.SAME_COURSE.misfit(degrees)
        : UNLIKE;
  }

  private static boolean haveBearings(ByLink one, ByLink other) {
    return one.bearing() != ByLink.NO_BEARING && other.bearing() != ByLink.NO_BEARING;
  }

  /** The links between a path's first and last may have been split or joined. */
  private static int ofPaths(List<Way> known, List<Way> seen) {
    if (known.equals(seen)) {
      return Proof.SAME_LINK.misfit(0);
    }
    return ends(known).equals(ends(seen)) ? Proof.SAME_ENDS.misfit(0) : UNLIKE;
  }

  private static List<Way> ends(List<Way> path) {
    return path.isEmpty() ? path : List.of(path.get(0), path.get(path.size() - 1));
  }
}
