package org.fingerpost.protocol.addresses;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/** The best matches so far. One search owns it. */
final class Shortlist {
  /** Of two that are as good and as near, the lower house number wins, and then the earlier. */
  record Match(long rank, float squaredDistance, int number, int arrival, Address address)
      implements Comparable<Match> {
    @Override
    public int compareTo(Match other) {
      int order = compareTo(other.rank, other.squaredDistance, other.number);
      return order != 0 ? order : Integer.compare(arrival, other.arrival);
    }

    private int compareTo(long otherRank, float otherDistance, int otherNumber) {
      if (rank != otherRank) {
        return Long.compare(rank, otherRank);
      }
      int order = Float.compare(squaredDistance, otherDistance);
      return order != 0 ? order : Integer.compare(number, otherNumber);
    }
  }

  private final int most;
  private final Origin origin;
  private final PriorityQueue<Match> worstFirst = new PriorityQueue<>(Collections.reverseOrder());
  private int arrivals;

  private long bestRank = Rank.NONE;
  private @Nullable Address best;
  private boolean tied;

  Shortlist(int most, Origin origin) {
    this.most = most;
    this.origin = origin;
  }

  /** No match with a higher rank can get in. */
  long worstRank() {
    return worstFirst.size() < most ? Rank.NONE : worstFirst.element().rank;
  }

  /** Offers the group's current member. */
  void offer(long rank, Group group) {
    if (rank == Rank.NONE || rank > worstRank()) {
      return;
    }
    noteTie(rank, group);
    float distance = group.squaredDistance(origin);
    if (worstFirst.size() == most) {
      if (worstFirst.element().compareTo(rank, distance, group.first()) <= 0) {
        return;
      }
      worstFirst.remove();
    }
    worstFirst.add(new Match(rank, distance, group.first(), arrivals++, group.address()));
  }

  List<Match> bestFirst() {
    List<Match> matches = new ArrayList<>(worstFirst);
    Collections.sort(matches);
    return matches;
  }

  /** Whether different addresses share the best rank, on the list or not. */
  boolean isTied() {
    return tied;
  }

  private void noteTie(long rank, Group group) {
    if (rank < bestRank) {
      bestRank = rank;
      best = group.address();
      tied = false;
    } else if (rank == bestRank && !tied && best != null) {
      tied = !isSame(best, group.address());
    }
  }

  /** Two shops behind one door are the same place to drive to. */
  private static boolean isSame(Address one, Address other) {
    return (one.place().equals(other.place())
            || !(one.number().isEmpty() || one.street().isEmpty()))
        && one.street().equals(other.street())
        && one.number().equals(other.number())
        && one.locality().equals(other.locality());
  }
}
