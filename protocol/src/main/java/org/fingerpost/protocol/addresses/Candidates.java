package org.fingerpost.protocol.addresses;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.fingerpost.protocol.io.Section;

/**
 * Picks the groups that are worth laying over a query. A group can match only if it has a word for
 * each typed letter, so a few letters are probed, and the groups that pass every probe remain. One
 * search owns it.
 */
final class Candidates {
  private static final int LETTERS_PER_PROBE = 4;
  private static final int MOST_PROBES = 12;

  /** With so few left, reading them is quicker than another probe. */
  private static final int FEW = 16;

  /** A probe is not worth more bytes than this for each group that it could rule out. */
  private static final int MOST_BYTES_PER_GROUP = 2000;

  // An order key, from its highest bits: promise, the bits of the squared distance, group.
  private static final int GROUP_BITS = 29;
  private static final int PROMISE_SHIFT = 60;

  private final Header header;
  private final Query query;
  private final Origin origin;
  private final Cursor in;
  private final List<TreeWalk.Typed> typed;
  private final BitSet given = new BitSet();
  private boolean cutShort;

  Candidates(Section section, Header header, Query query, Aligner aligner, Origin origin) {
    this.header = header;
    this.query = query;
    this.origin = origin;
    in = new Cursor(section);
    typed = TreeWalk.find(in, header, aligner);
  }

  /** Whether some were left out for being too many. */
  boolean cutShort() {
    return cutShort;
  }

  /**
   * Those that may match within a tier, and were not given before. Of too many, it gives the ones
   * whose whole name may have been typed, and then the nearest.
   */
  int[] next(int tier, int most) {
    BitSet groups = probe(tier);
    groups.andNot(given);
    int count = groups.cardinality();
    int[] chosen = new int[Math.min(count, most)];
    if (count > most) {
      cutShort = true;
      groups = mostPromising(groups, anchored(tier), numbered(), most);
    }
    for (int index = 0, group = -1; index < chosen.length; index++) {
      group = groups.nextSetBit(group + 1);
      chosen[index] = group;
    }
    given.or(groups);
    return chosen;
  }

  private BitSet probe(int tier) {
    long[] bytes = new long[query.length()];
    for (TreeWalk.Typed word : typed) {
      for (int at = word.span().start(); at < word.span().end(); at++) {
        bytes[at] += word.span().tier() <= tier ? word.postingsEnd() - word.postings() : 0;
      }
    }
    List<Integer> probes = probes(tier, bytes);
    if (probes.isEmpty()) {
      return having(tier, 0, query.length());
    }
    BitSet groups = having(tier, probes.get(0), probes.get(0) + 1);
    for (int at : probes.subList(1, Math.min(probes.size(), MOST_PROBES))) {
      long left = groups.cardinality();
      if (left <= FEW || bytes[at] > left * MOST_BYTES_PER_GROUP) {
        break;
      }
      groups.and(having(tier, at, at + 1));
    }
    return groups;
  }

  /**
   * The letter with the fewest groups in each stretch that needs a word, the fewest first. Two with
   * as many bytes are taken for the same word, which one probe tests.
   */
  private List<Integer> probes(int tier, long[] bytes) {
    Map<Long, Integer> probes = new TreeMap<>();
    for (int start = 0; start < query.length(); ) {
      int end = query.endOfWord(start);
      if (!query.mayBeHouseNumber(start) && !(tier == Span.SLIP && query.isSpare(start))) {
        end = Math.min(end, start + LETTERS_PER_PROBE);
        int best = start;
        for (int at = start; at < end; at++) {
          best = bytes[at] < bytes[best] ? at : best;
        }
        probes.putIfAbsent(bytes[best], best);
      }
      start = end;
    }
    return List.copyOf(probes.values());
  }

  /** The groups with a word that is typed on any of these letters. */
  private BitSet having(int tier, int start, int end) {
    long[] groups = noGroups();
    int readFrom = 0;
    int readTo = 0;
    for (TreeWalk.Typed word : typed) {
      Span span = word.span();
      boolean read = word.postings() >= readFrom && word.postingsEnd() <= readTo;
      if (!read && span.tier() <= tier && span.start() < end && span.end() > start) {
        readFrom = word.postings();
        readTo = word.postingsEnd();
        mark(readFrom, readTo, groups);
      }
    }
    return BitSet.valueOf(groups);
  }

  /** The groups whose anchor is typed. */
  private BitSet anchored(int tier) {
    long[] groups = noGroups();
    int readFrom = 0;
    int readTo = 0;
    for (TreeWalk.Typed word : typed) {
      if (!mayAnchor(word, tier) || (word.anchors() >= readFrom && word.anchorsEnd() <= readTo)) {
        continue;
      }
      readFrom = word.anchors();
      readTo = word.anchorsEnd();
      mark(readFrom, readTo, groups);
    }
    return BitSet.valueOf(groups);
  }

  /**
   * Too many groups have a kind that is part of the text, or a word that hides in it with a slip.
   */
  private boolean mayAnchor(TreeWalk.Typed word, int tier) {
    Span span = word.span();
    if (word.sort() == Spelling.Sort.KIND && span.end() - span.start() < query.length()) {
      return false;
    }
    boolean apart = query.isBreak(span.start()) && query.isBreak(span.end());
    return span.tier() <= (apart ? tier : Math.min(tier, Span.UNFINISHED));
  }

  /** The groups that have a typed number among their words, which no probe tests. */
  private BitSet numbered() {
    long[] groups = noGroups();
    int lastRead = 0;
    for (TreeWalk.Typed word : typed) {
      if (word.postings() != lastRead
          && Word.isDigit(query.letters().charAt(word.span().start()))) {
        lastRead = word.postings();
        mark(word.postings(), word.postingsEnd(), groups);
      }
    }
    return BitSet.valueOf(groups);
  }

  private long[] noGroups() {
    return new long[header.groups() / Long.SIZE + 1];
  }

  private void mark(int from, int to, long[] groups) {
    in.seek(from);
    int group = -1;
    while (in.offset() < to) {
      int step = in.varint();
      if (step == 0) {
        group = -1;
      } else {
        group += step;
        groups[group >> 6] |= 1L << group;
      }
    }
  }

  /** Gathers keys, and whenever there are twice too many, drops the worse half. */
  private BitSet mostPromising(BitSet groups, BitSet anchored, BitSet numbered, int most) {
    int hash = Header.hash(query.letters());
    long[] keys = new long[2 * most];
    int count = 0;
    long worst = Long.MAX_VALUE;
    for (int group = groups.nextSetBit(0); group >= 0; group = groups.nextSetBit(group + 1)) {
      in.seek(Header.BYTES + group * Header.ROW_BYTES);
      long distance =
          Float.floatToRawIntBits(Math.abs(origin.squaredDistance(in.int32(), in.int32())));
      long promise =
          in.uint16() == hash ? 0 : (anchored.get(group) ? 1 : 3) + (numbered.get(group) ? 0 : 1);
      in.int32();
      long key = promise << PROMISE_SHIFT | distance << GROUP_BITS | group;
      if (key < worst) {
        keys[count++] = key;
      }
      if (count == keys.length) {
        Arrays.sort(keys);
        count = most;
        worst = keys[most - 1];
      }
    }
    Arrays.sort(keys, 0, count);
    BitSet chosen = new BitSet();
    for (int index = 0; index < most; index++) {
      chosen.set((int) keys[index] & ((1 << GROUP_BITS) - 1));
    }
    return chosen;
  }
}
