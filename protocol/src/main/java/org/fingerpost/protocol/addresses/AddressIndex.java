package org.fingerpost.protocol.addresses;

import java.util.List;
import java.util.Optional;
import org.fingerpost.protocol.geo.Position;
import org.fingerpost.protocol.io.Section;
import org.jspecify.annotations.Nullable;

/**
 * Finds addresses in the section that {@link AddressIndexWriter} wrote. It keeps nothing of the
 * section in memory but its header. Any thread may call it.
 *
 * <p>A search finds the spellings that occur in the text ({@link TreeWalk}), picks the groups that
 * have them ({@link Candidates}), and ranks their members ({@link Grader}). It forgives more only
 * while it has too few matches.
 */
public final class AddressIndex {
  /** How many more groups than it needs a search reads in each tier. This bounds its time. */
  private static final int SPARE_GROUPS = 600;

  private record Outcome(List<Shortlist.Match> matches, boolean tied, boolean cutShort) {}

  private final Section section;
  private final Header header;

  /**
   * Runs one search, so that the driver's first does not wait for classes and word lists.
   *
   * @throws org.fingerpost.protocol.io.InputException if the section is no index of this version
   */
  public AddressIndex(Section section) {
    this.section = section;
    header = Header.read(new Cursor(section));
    search("1 sã", null, 1);
  }

  public int count() {
    return header.addresses();
  }

  /**
   * Best first. Among equally good matches, and for kinds of place, the nearest to {@code near}
   * first (null: the middle of all addresses). Blank text gives none.
   */
  public List<Address> find(String text, @Nullable Position near, int most) {
    return search(text, near, most).matches.stream().map(Shortlist.Match::address).toList();
  }

  /**
   * The one address that the text clearly means, if there is one: the text is an {@link
   * Address#name} in full (the nearest if several share it); or one match is better than all
   * others; or the text is a kind of place, and this is the nearest. Empty if there is no match or
   * several different ones tie. Never another house number than the one asked for.
   */
  public Optional<Address> meant(String text, @Nullable Position near) {
    Outcome outcome = search(text, near, 1);
    if (outcome.matches.isEmpty()) {
      return Optional.empty();
    }
    Shortlist.Match best = outcome.matches.get(0);
    int level = Rank.level(best.rank());
    boolean mayHaveUnreadRival = outcome.cutShort && level > Rank.COMPLETE;
    boolean clear = level <= Rank.KIND || !(outcome.tied || mayHaveUnreadRival);
    return clear && Rank.fit(best.rank()) <= Rank.IN_RANGE
        ? Optional.of(best.address())
        : Optional.empty();
  }

  private Outcome search(String text, @Nullable Position near, int most) {
    Query query = new Query(text);
    if (query.length() == 0 || most <= 0) {
      return new Outcome(List.of(), false, false);
    }
    Origin origin =
        near == null
            ? new Origin(header.latitude(), header.longitude())
            : new Origin(Header.units(near.latitude()), Header.units(near.longitude()));
    Aligner aligner = new Aligner(query);
    Candidates candidates = new Candidates(section, header, query, aligner, origin);
    Shortlist shortlist = new Shortlist(most, origin);
    Grader grader = new Grader(query, aligner, shortlist);
    Group group = new Group(section, header);
    int mostGroups = Math.min(most, header.groups()) + SPARE_GROUPS;
    for (int tier = Span.WHOLE;
        tier <= Math.min(Span.SLIP, Rank.tier(shortlist.worstRank()));
        tier++) {
      for (int candidate : candidates.next(tier, mostGroups)) {
        group.open(candidate);
        grader.grade(group);
      }
    }
    return new Outcome(shortlist.bestFirst(), shortlist.isTied(), candidates.cutShort());
  }
}
