package org.fingerpost.protocol.addresses;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Tries to account for every letter of a query with the words of a label, each used once, and at
 * most one house number and one slip. One search owns it.
 */
final class Cover {
  /** Stands for the reading in which the query has no regular house number. */
  static final int NO_NUMBER = -1;

  /** A name that repeats a word can be laid over a query in very many ways, all alike. */
  private static final int MOST_STEPS = 400;

  private static final int MOST_REMEMBERED = 1000;
  private static final Label.Field[] FIELDS = Label.Field.values();

  private record Piece(Span span, boolean literal) {}

  private final Query query;
  private final Aligner aligner;
  private final Map<String, Piece[]> remembered = new HashMap<>();
  private final int fewestLetters;
  private final long[] ranks;
  private final int[] typed = new int[FIELDS.length];
  private final int[] missing = new int[FIELDS.length];

  private Label label = new Label(List.of(), Label.Field.PLACE, false);
  private Piece[][] pieces = {};
  private boolean[] used = {};
  private int reading;
  private int worstTier;
  private int steps;
  private boolean found;

  Cover(Query query, Aligner aligner) {
    this.query = query;
    this.aligner = aligner;
    fewestLetters = aligner.fewestLetters();
    ranks = new long[query.readings().size() + 1];
  }

  /** Whether there is a way. Only the ways of the best tier get a {@link #rank}. */
  boolean lay(Label label) {
    if (isTooShort(label)) {
      return false;
    }
    this.label = label;
    pieces = new Piece[label.parts().size()][];
    used = new boolean[pieces.length];
    for (int part = 0; part < pieces.length; part++) {
      pieces[part] = pieces(label.parts().get(part));
    }
    Arrays.fill(ranks, Rank.NONE);
    reading = NO_NUMBER;
    found = false;
    for (worstTier = Span.WHOLE; worstTier <= Span.SLIP && !found; worstTier++) {
      steps = 0;
      extend(0, -1, Span.WHOLE, 0);
    }
    return found;
  }

  /** The best way with this one of the query's readings, before any house number is compared. */
  long rank(int reading) {
    return ranks[reading + 1];
  }

  /** Spares a long text the work of aligning it with every name. */
  private boolean isTooShort(Label label) {
    int letters = 0;
    for (int index = 0; index < label.parts().size() && letters < fewestLetters; index++) {
      int longest = 0;
      for (Spelling spelling : Vocabulary.spellings(label.parts().get(index))) {
        longest = Math.max(longest, spelling.letters().length());
      }
      letters += longest;
    }
    return letters < fewestLetters;
  }

  private Piece[] pieces(Label.Part part) {
    String key = part.word().written();
    if (part.field() == Label.Field.KIND || part.field() == Label.Field.NUMBER) {
      key = part.field().name().concat(key);
    }
    Piece[] known = remembered.get(key);
    if (known == null) {
      if (remembered.size() == MOST_REMEMBERED) {
        remembered.clear();
      }
      known = align(part);
      remembered.put(key, known);
    }
    return known;
  }

  private Piece[] align(Label.Part part) {
    boolean kind = part.field() == Label.Field.KIND;
    List<Piece> best = new ArrayList<>();
    boolean own = true;
    for (Spelling spelling : Vocabulary.spellings(part)) {
      for (Span span : aligner.spans(spelling)) {
        keep(new Piece(span, kind || (own && query.isLiteral(span, part.word()))), best);
      }
      own = false;
    }
    return best.toArray(new Piece[0]);
  }

  private static void keep(Piece piece, List<Piece> best) {
    for (int index = 0; index < best.size(); index++) {
      Span other = best.get(index).span;
      if (other.start() == piece.span.start() && other.end() == piece.span.end()) {
        if (piece.span.tier() < other.tier()) {
          best.set(index, piece);
        }
        return;
      }
    }
    best.add(piece);
  }

  /** Goes on from a letter. The label's next word is tried first, as it is the likeliest. */
  private void extend(int at, int lastPart, int tier, int loose) {
    if (at == query.length()) {
      if (lastPart >= 0) {
        score(tier, loose);
      }
      return;
    }
    if (steps++ > MOST_STEPS) {
      return;
    }
    if (reading == NO_NUMBER && query.mayBeHouseNumber(at)) {
      extendWithNumber(at, lastPart, tier, loose);
    }
    for (int turn = 1; turn <= pieces.length; turn++) {
      int part = (lastPart + turn) % pieces.length;
      if (!used[part]) {
        extendWithPart(at, lastPart, part, tier, loose);
      }
    }
    if (worstTier == Span.SLIP && tier < Span.SLIP && query.isSpare(at)) {
      extend(query.endOfWord(at), lastPart, Span.SLIP, loose + 2);
    }
  }

  private void extendWithNumber(int at, int lastPart, int tier, int loose) {
    for (int index = 0; index < query.readings().size(); index++) {
      Query.Reading number = query.readings().get(index);
      if (number.start() == at) {
        reading = index;
        extend(number.end(), lastPart, tier, loose + 1);
        reading = NO_NUMBER;
      }
    }
  }

  private void extendWithPart(int at, int lastPart, int part, int tier, int loose) {
    for (Piece piece : pieces[part]) {
      Span span = piece.span;
      if (span.start() == at
          && span.tier() <= (tier == Span.SLIP ? Span.UNFINISHED : worstTier)
          && !(span.tier() == Span.SLIP && continuesNumber(at))
          && (query.isBreak(at) || mayJoin(lastPart, part, span))) {
        used[part] = true;
        extend(span.end(), part, Math.max(tier, span.tier()), loose + (piece.literal ? 0 : 1));
        used[part] = false;
      }
    }
  }

  /** The a of "12 a" is not a mistyped "da", unless the 12 belongs to the name. */
  private boolean continuesNumber(int at) {
    return reading != NO_NUMBER
        && query.readings().get(reading).end() == at
        && query.mayBeHouseNumber(at);
  }

  /** Words that are typed together keep their order. */
  private boolean mayJoin(int lastPart, int part, Span span) {
    return lastPart >= 0
        && part > lastPart
        && (span.tier() != Span.UNFINISHED || field(part) == field(lastPart));
  }

  private void score(int tier, int loose) {
    int smallLeftOut = count();
    boolean byKind = typed(Label.Field.KIND);
    boolean numbered = reading != NO_NUMBER || typed(Label.Field.NUMBER);
    int level = level(label.main());
    int more = level == Rank.COMPLETE ? smallLeftOut : 0;
    if (byKind) {
      level = isOnlyKind() && !numbered ? Rank.KIND : Math.min(level, Rank.PARTIAL);
    } else if (numbered && level == Rank.ASIDE) {
      // A place is also a house of its street, but comes after the plain house.
      level = level(Label.Field.STREET);
      more = 1 + smallLeftOut;
    }
    if (level(Label.Field.LOCALITY) == Rank.PARTIAL) {
      more++;
    }
    long rank = Rank.of(tier, level, loose + more);
    if (!numbered && !byKind && label.house()) {
      rank = Rank.unasked(rank);
    }
    ranks[reading + 1] = Math.min(ranks[reading + 1], rank);
    found = true;
  }

  /** Counts each field's words. Gives 1 if a field was typed without one of its small words. */
  private int count() {
    Arrays.fill(typed, 0);
    Arrays.fill(missing, 0);
    int lackingSmall = 0;
    for (int part = 0; part < used.length; part++) {
      int field = index(field(part));
      if (used[part]) {
        typed[field]++;
      } else if (Vocabulary.isSmall(label.parts().get(part).word())) {
        lackingSmall |= 1 << field;
      } else {
        missing[field]++;
      }
    }
    Label.Field named = typed(label.main()) ? label.main() : Label.Field.STREET;
    return lackingSmall >> index(named) & 1;
  }

  private int level(Label.Field field) {
    if (!typed(field)) {
      return Rank.ASIDE;
    }
    return missing[index(field)] == 0 ? Rank.COMPLETE : Rank.PARTIAL;
  }

  private boolean isOnlyKind() {
    return !typed(Label.Field.PLACE) && !typed(Label.Field.STREET) && !typed(Label.Field.LOCALITY);
  }

  private boolean typed(Label.Field field) {
    return typed[index(field)] > 0;
  }

  private Label.Field field(int part) {
    return label.parts().get(part).field();
  }

  @SuppressWarnings("EnumOrdinal")
  private static int index(Label.Field field) {
    return field.ordinal();
  }
}
