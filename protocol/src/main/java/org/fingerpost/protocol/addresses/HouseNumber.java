package org.fingerpost.protocol.addresses;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A regular house number: digits, then more digits or single letters, as in 12, 12a, 12 bis, 12-14
 * or 12/3. Any other, such as "Lote 5", is searched as a word that must be typed in full.
 *
 * @param words their letters
 * @param first the number that it starts with
 * @param last the highest number that it stands for
 * @param range whether it also stands for those between, which a list such as 12;16 does not
 */
record HouseNumber(List<String> words, int first, int last, boolean range) {
  static final int MOST_WORDS = 6;
  private static final int MOST_DIGITS = 9;

  /** Null unless it is regular. */
  static @Nullable HouseNumber parse(String text) {
    HouseNumber number = of(Word.split(text));
    if (number == null || number.words.size() == 1) {
      return number;
    }
    boolean list = text.indexOf(';') >= 0 || text.indexOf(',') >= 0;
    boolean range = !list && hasDash(text);
    int last = number.first;
    for (String word : number.words) {
      if ((list || range) && Word.isDigit(word.charAt(0))) {
        last = Math.max(last, Integer.parseInt(word));
      }
    }
    return new HouseNumber(number.words, number.first, last, range);
  }

  /** Null unless the words make a regular number. */
  static @Nullable HouseNumber of(List<Word> words) {
    if (words.isEmpty() || words.size() > MOST_WORDS || !words.get(0).isNumber()) {
      return null;
    }
    List<String> letters = new ArrayList<>();
    for (Word word : words) {
      if (word.isNumber() ? word.letters().length() > MOST_DIGITS : !isSuffix(word)) {
        return null;
      }
      letters.add(word.letters());
    }
    int first = Integer.parseInt(letters.get(0));
    return new HouseNumber(letters, first, first, false);
  }

  static boolean isSuffix(Word word) {
    String letters = word.letters();
    return !word.isNumber()
        && (letters.length() == 1 || letters.equals("bis") || letters.equals("ter"));
  }

  /** Whether this is a range or a list, and the other is one of its numbers. */
  boolean includes(HouseNumber asked) {
    if (last == first || asked.words.size() > 1) {
      return false;
    }
    return range ? asked.first >= first && asked.first <= last : lists(asked.words.get(0));
  }

  private boolean lists(String digits) {
    for (int at = 0; at < words.size(); at++) {
      boolean bare = at + 1 == words.size() || Word.isDigit(words.get(at + 1).charAt(0));
      if (bare && words.get(at).equals(digits)) {
        return true;
      }
    }
    return false;
  }

  private static boolean hasDash(String text) {
    for (int at = 0; at < text.length(); at++) {
      if (Character.getType(text.charAt(at)) == Character.DASH_PUNCTUATION) {
        return true;
      }
    }
    return false;
  }
}
