package org.fingerpost.protocol.addresses;

import org.jspecify.annotations.Nullable;

/** Ranks the members of a group: first by the words they share, then each by its house number. */
final class Grader {
  private final Query query;
  private final Cover cover;
  private final Shortlist shortlist;

  /** The readings with which the group's words match. */
  private final int[] readings;

  private int readingCount;
  private boolean street;

  // The last number that had to be compared as text. A street may have it many times.
  private @Nullable String lastNumber;
  private long lastRank;

  Grader(Query query, Aligner aligner, Shortlist shortlist) {
    this.query = query;
    this.shortlist = shortlist;
    cover = new Cover(query, aligner);
    readings = new int[query.readings().size()];
  }

  /** Offers every member of a group that has just been opened. */
  void grade(Group group) {
    Address head = group.address();
    Label label = Label.of(head);
    if (!cover.lay(label)) {
      return;
    }
    street = label.main() == Label.Field.STREET && head.number().isEmpty();
    lastNumber = null;
    long bound = cover.rank(Cover.NO_NUMBER);
    readingCount = 0;
    for (int reading = 0; reading < readings.length; reading++) {
      if (cover.rank(reading) != Rank.NONE) {
        readings[readingCount++] = reading;
        bound = Math.min(bound, cover.rank(reading));
      }
    }
    if (readingCount == 0 && street) {
      gradeWithoutNumber(group, bound);
    } else if (mayBeFullName(bound) || bound <= shortlist.worstRank()) {
      do {
        shortlist.offer(rank(group), group);
      } while (group.next());
    }
  }

  /** The street comes before its houses, which mostly need not be read. */
  private void gradeWithoutNumber(Group group, long rank) {
    long asStreet = named(rank, group);
    long asHouse = Rank.unasked(rank);
    do {
      boolean house = group.first() != Group.UNNUMBERED;
      if (house && asHouse > shortlist.worstRank()) {
        return;
      }
      shortlist.offer(house ? asHouse : asStreet, group);
    } while (group.next());
  }

  private long rank(Group group) {
    long best = cover.rank(Cover.NO_NUMBER);
    if (best != Rank.NONE) {
      best = street && group.first() != Group.UNNUMBERED ? Rank.unasked(best) : named(best, group);
    }
    for (int index = 0; index < readingCount; index++) {
      HouseNumber asked = query.readings().get(readings[index]).number();
      long rank = cover.rank(readings[index]);
      int gap = Math.max(group.first() - asked.first(), asked.first() - group.last());
      if (group.first() == Group.UNNUMBERED) {
        rank =
            street
                ? Rank.withFit(rank, Rank.STREET_INSTEAD, 0)
                : Rank.withFit(rank, Rank.OTHER_NUMBER, Rank.WIDEST_GAP);
      } else {
        rank = gap > 0 ? Rank.withFit(rank, Rank.OTHER_NUMBER, gap) : compared(rank, asked, group);
      }
      best = Math.min(best, rank);
    }
    return best;
  }

  private long compared(long rank, HouseNumber asked, Group group) {
    String text = group.number();
    if (readingCount == 1 && text.equals(lastNumber)) {
      return lastRank;
    }
    lastNumber = text;
    HouseNumber number = HouseNumber.parse(text);
    if (number != null && number.words().equals(asked.words())) {
      lastRank = named(rank, group);
    } else if (number != null && number.includes(asked)) {
      // Of 11-15 and 12-14, it is the first that has number 13 on its side of the street.
      lastRank = Rank.withFit(rank, Rank.IN_RANGE, (asked.first() - number.first()) & 1);
    } else {
      lastRank = Rank.withFit(rank, Rank.OTHER_NUMBER, 0);
    }
    return lastRank;
  }

  /** Raises the rank if the query is the member's name in full. */
  private long named(long rank, Group group) {
    if (!mayBeFullName(rank)) {
      return rank;
    }
    String name = group.address().name();
    if (name.strip().equals(query.text())) {
      return Rank.of(Span.WHOLE, Rank.VERBATIM, 0);
    }
    boolean same = Rank.level(rank) == Rank.COMPLETE && query.spells(name);
    return same ? Rank.withLevel(rank, Rank.SAME_WORDS) : rank;
  }

  private static boolean mayBeFullName(long rank) {
    return Rank.tier(rank) == Span.WHOLE && Rank.level(rank) <= Rank.COMPLETE;
  }
}
