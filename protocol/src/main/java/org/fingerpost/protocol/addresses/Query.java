package org.fingerpost.protocol.addresses;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * What the driver typed, as one row of letters. Where its words begin is kept beside the row, so
 * that words may be typed together or apart.
 */
final class Query {
  /** No name is longer, and a longer text finds nothing. */
  static final int MOST_LETTERS = 400;

  /** Some of the letters, read as a house number. */
  record Reading(int start, int end, HouseNumber number) {}

  private final String text;
  private final List<Word> words;
  private final String letters;
  private final int[] wordAt;
  private final int[] starts;
  private final boolean[] ofNumber;
  private final List<Reading> readings = new ArrayList<>();
  private final boolean signs;
  private int openEnd = -1;

  Query(String text) {
    this.text = text.strip();
    List<Word> all = text.length() > 4 * MOST_LETTERS ? List.of() : Word.splitOrSigns(text);
    words = Word.joined(all).length() > MOST_LETTERS ? List.of() : all;
    letters = Word.joined(words);
    signs = words.size() == 1 && Word.split(text).isEmpty();
    wordAt = new int[letters.length() + 1];
    starts = new int[words.size() + 1];
    ofNumber = new boolean[letters.length() + 1];
    for (int word = 0; word < words.size(); word++) {
      starts[word + 1] = starts[word] + words.get(word).letters().length();
      Arrays.fill(wordAt, starts[word], starts[word + 1], word);
    }
    wordAt[letters.length()] = words.size();
    for (int word = 0; word < words.size(); word++) {
      readNumbersFrom(word);
      if (!ofNumber[starts[word]]) {
        openEnd = starts[word + 1];
      }
    }
  }

  private void readNumbersFrom(int first) {
    for (int end = first + 1; end <= words.size(); end++) {
      HouseNumber number = HouseNumber.of(words.subList(first, end));
      if (number == null) {
        return;
      }
      Arrays.fill(ofNumber, starts[first], starts[end], true);
      if (end == words.size() || !words.get(end).glued() || !HouseNumber.isSuffix(words.get(end))) {
        readings.add(new Reading(starts[first], starts[end], number));
      }
    }
  }

  String text() {
    return text;
  }

  String letters() {
    return letters;
  }

  int length() {
    return letters.length();
  }

  /** Whether it has neither letters nor digits, so that nothing in it can be a slip. */
  boolean isSigns() {
    return signs;
  }

  /** Every way to take a house number out of it. */
  List<Reading> readings() {
    return readings;
  }

  /** Where the last word ends that is no part of a number. That word may be unfinished. */
  int openEnd() {
    return openEnd;
  }

  /** Whether a word begins or ends before this letter. */
  boolean isBreak(int at) {
    return starts[wordAt[at]] == at;
  }

  int endOfWord(int at) {
    return starts[wordAt[at] + 1];
  }

  boolean mayBeHouseNumber(int at) {
    return ofNumber[at];
  }

  /** Whether a small word starts here, which the name need not have. */
  boolean isSpare(int at) {
    return isBreak(at)
        && !ofNumber[at]
        && endOfWord(at) - at > 1
        && Vocabulary.isSmall(words.get(wordAt[at]));
  }

  /** Whether these letters are one typed word, and are that word or its start, accents and all. */
  boolean isLiteral(Span span, Word word) {
    return isBreak(span.start())
        && endOfWord(span.start()) == span.end()
        && word.written().startsWith(words.get(wordAt[span.start()]).written());
  }

  /** Whether it has the same words in the same order. */
  boolean spells(String name) {
    List<Word> others = Word.splitOrSigns(name);
    boolean same = others.size() == words.size();
    for (int word = 0; same && word < words.size(); word++) {
      same = others.get(word).letters().equals(words.get(word).letters());
    }
    return same;
  }
}
