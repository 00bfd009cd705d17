package org.fingerpost.protocol.addresses;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Finds where in a query a spelling is typed. It takes the spelling a letter at a time and keeps
 * the states after each, so that a walk down a tree of spellings shares the work on their common
 * start. One search owns it.
 *
 * <p>An e after a, o or u, and an s after s, may be missing on either side. That makes ü, ue and u
 * alike, and ß and ss.
 */
final class Aligner {
  private static final int SHORTEST_UNFINISHED_WITH_SLIP = 4;
  private static final int SHORTEST_UNFINISHED_KIND = 4;
  private static final int SHORTEST_KIND_WITH_SLIP = 4;
  private static final int SHORTEST_INNER_WORD_WITH_SLIP = 4;

  /** A small word that the name lacks counts as one slip. */
  private static final int MOST_LETTERS_IN_SLIP = 4;

  // A state, from its highest bits: where in the query it began, where it is, and two flags.
  private static final int PLACE_BITS = 10;
  private static final int PLACE_MASK = (1 << PLACE_BITS) - 1;
  private static final int SLIPPED = 1;
  private static final int HALF_SWAPPED = 2;
  private static final int ONE_LETTER = 4;
  private static final int START_SHIFT = PLACE_BITS + 2;

  private final Query query;

  /** With two zeros at the end, which match nothing. */
  private final char[] typed;

  private final char[] taken;

  /** The states after so many letters lie from this entry up to the next. */
  private final int[] levels;

  private int[] states = new int[256];
  private int top;
  private Spelling.Sort sort = Spelling.Sort.NAME;

  Aligner(Query query) {
    this.query = query;
    typed = Arrays.copyOf(query.letters().toCharArray(), query.length() + 2);
    taken = new char[2 * query.length() + 4];
    levels = new int[taken.length + 2];
    for (int start = 0; start < query.length(); start++) {
      if (query.isBreak(start) || !Word.isDigit(typed[start])) {
        addWithExtraLetter(0, start << START_SHIFT | start * ONE_LETTER);
      }
    }
    levels[1] = top;
  }

  /** Words with fewer letters than this cannot stand for the query, however it is forgiven. */
  int fewestLetters() {
    int letters = 0;
    for (int at = 0; at < query.length(); at++) {
      boolean mayPass = typed[at] == 'e' || typed[at] == 's' || query.mayBeHouseNumber(at);
      letters += mayPass ? 0 : 1;
    }
    return letters - MOST_LETTERS_IN_SLIP;
  }

  /** Sets the rules for the spellings that follow. */
  void expect(Spelling.Sort sort) {
    this.sort = sort;
  }

  Spelling.Sort sort() {
    return sort;
  }

  List<Span> spans(Spelling spelling) {
    expect(spelling.sort());
    List<Span> spans = new ArrayList<>();
    String letters = spelling.letters();
    for (int depth = 0; depth < letters.length(); depth++) {
      if (!take(depth, letters.charAt(depth))) {
        return spans;
      }
      addUnfinished(depth + 1, spans);
    }
    addWhole(letters.length(), spans);
    return spans;
  }

  /** Takes the letter that follows the first {@code depth}. False if no more can match. */
  boolean take(int depth, char letter) {
    if (depth == taken.length) {
      return false;
    }
    taken[depth] = letter;
    int end = levels[depth + 1];
    top = end;
    for (int index = levels[depth]; index < end; index++) {
      int state = states[index];
      if ((state & HALF_SWAPPED) == 0) {
        advance(depth, state, letter);
      } else if (typed[place(state)] == letter) {
        add(depth + 1, state - HALF_SWAPPED + 2 * ONE_LETTER);
      }
    }
    levels[depth + 2] = top;
    return top > end;
  }

  /** Adds where the first {@code depth} letters are typed as a whole word. */
  void addWhole(int depth, List<Span> spans) {
    for (int index = levels[depth]; index < levels[depth + 1]; index++) {
      int state = states[index];
      int start = state >> START_SHIFT;
      int end = place(state);
      boolean cutsNumber = Word.isDigit(typed[end]) && !query.isBreak(end);
      if (end == start || cutsNumber || (state & HALF_SWAPPED) != 0) {
        continue;
      }
      if ((state & SLIPPED) == 0) {
        spans.add(new Span(start, end, Span.WHOLE));
      } else if (forgivesSlip(depth, start, end)) {
        spans.add(new Span(start, end, Span.SLIP));
      }
    }
  }

  /** Adds where they are typed as the start of the last word. */
  void addUnfinished(int depth, List<Span> spans) {
    int end = query.openEnd();
    for (int index = levels[depth]; index < levels[depth + 1]; index++) {
      int state = states[index];
      int start = state >> START_SHIFT;
      if (place(state) != end || (state & HALF_SWAPPED) != 0 || sort == Spelling.Sort.STRICT) {
        continue;
      }
      boolean slipped = (state & SLIPPED) != 0;
      int shortest = sort == Spelling.Sort.KIND ? SHORTEST_UNFINISHED_KIND : 1;
      if (Math.min(depth, end - start) >= (slipped ? SHORTEST_UNFINISHED_WITH_SLIP : shortest)) {
        spans.add(new Span(start, end, slipped ? Span.SLIP : Span.UNFINISHED));
      }
    }
  }

  /** With a slip, a short word would be found inside nearly every typed one. */
  private boolean forgivesSlip(int length, int start, int end) {
    if (sort != Spelling.Sort.NAME) {
      return sort == Spelling.Sort.KIND && length >= SHORTEST_KIND_WITH_SLIP;
    }
    int breaks = (query.isBreak(start) ? 1 : 0) + (query.isBreak(end) ? 1 : 0);
    return breaks == 2 || length >= (breaks == 1 ? 2 : SHORTEST_INNER_WORD_WITH_SLIP);
  }

  private void advance(int depth, int state, char letter) {
    int at = place(state);
    char before = depth == 0 ? 0 : taken[depth - 1];
    if (typed[at] == letter) {
      if (!Word.isDigit(letter) || !Word.isDigit(before) || !query.isBreak(at)) {
        add(depth + 1, state + ONE_LETTER);
      }
    } else if (letter == Label.BREAK && query.isBreak(at)) {
      add(depth + 1, state);
    }
    if (isSilent(before, letter)) {
      add(depth + 1, state);
    }
    if (maySlip(state)) {
      add(depth + 1, state | SLIPPED);
      if (isLetter(at)) {
        add(depth + 1, (state | SLIPPED) + ONE_LETTER);
        if (typed[at + 1] == letter) {
          push(depth + 1, state | SLIPPED | HALF_SWAPPED);
        }
      }
    }
  }

  /** Adds a state, and those that pass over a typed letter from there. */
  private void add(int depth, int state) {
    addWithExtraLetter(depth, state);
    int at = place(state);
    if (isSilent(taken[depth - 1], typed[at]) && !query.isBreak(at)) {
      addWithExtraLetter(depth, state + ONE_LETTER);
    }
  }

  /** A letter on its own, as in "Block B", is no slip of the finger. */
  private void addWithExtraLetter(int depth, int state) {
    push(depth, state);
    int at = place(state);
    if (maySlip(state) && isLetter(at) && !(query.isBreak(at) && query.isBreak(at + 1))) {
      push(depth, (state | SLIPPED) + ONE_LETTER);
    }
  }

  /** States with the same start lie together, so a twin is among the last few. */
  private void push(int depth, int state) {
    for (int index = top - 1;
        index >= levels[depth] && states[index] >> START_SHIFT == state >> START_SHIFT;
        index--) {
      if (states[index] == state) {
        return;
      }
    }
    if (top == states.length) {
      states = Arrays.copyOf(states, 2 * top);
    }
    states[top++] = state;
  }

  private boolean maySlip(int state) {
    return (state & SLIPPED) == 0
        && sort != Spelling.Sort.STRICT
        && !query.isSigns()
        && !Word.isDigit(typed[state >> START_SHIFT]);
  }

  /** The letter of a house number is not one that can be mistyped. */
  private boolean isLetter(int at) {
    boolean ofNumber = query.mayBeHouseNumber(at) && query.endOfWord(at) == at + 1;
    return typed[at] != 0 && !Word.isDigit(typed[at]) && !(ofNumber && query.isBreak(at));
  }

  private static boolean isSilent(char before, char letter) {
    return letter == 'e'
        ? before == 'a' || before == 'o' || before == 'u'
        : letter == 's' && before == 's';
  }

  private static int place(int state) {
    return state / ONE_LETTER & PLACE_MASK;
  }
}
