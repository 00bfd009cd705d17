package org.fingerpost.protocol.addresses;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A run of letters or of digits.
 *
 * @param written in lower case, with its accents
 * @param letters without accents, and with one letter for each of ß, æ and œ
 * @param glued whether it follows the word before with nothing between, as the a in 12a
 */
record Word(String written, String letters, boolean glued) {
  private static final String UNUSUAL = "ßæœøłđðħıς";
  private static final String USUAL = "saoolddhiσ";
  private static final char FIRST_ACCENT = 0x300;
  private static final char LAST_ACCENT = 0x36f;

  /** Filled as needed. Threads that race write equal strings. */
  private static final @Nullable String[] FOLDED = new String[0x1000];

  static List<Word> split(String text) {
    String whole = composed(text);
    List<Word> words = new ArrayList<>();
    StringBuilder written = new StringBuilder();
    StringBuilder letters = new StringBuilder();
    boolean glued = false;
    for (int at = 0; at <= whole.length(); ) {
      int character = at < whole.length() ? whole.codePointAt(at) : ' ';
      at += Character.charCount(character);
      if (isAccent(character)) {
        continue;
      }
      String folded = folded(character);
      if (!letters.isEmpty()
          && (folded.isEmpty() || isDigit(folded.charAt(0)) != isDigit(letters.charAt(0)))) {
        words.add(new Word(written.toString(), letters.toString(), glued));
        written.setLength(0);
        letters.setLength(0);
        glued = true;
      }
      if (folded.isEmpty()) {
        glued = false;
      } else {
        written.appendCodePoint(Character.toLowerCase(character));
        letters.append(folded);
      }
    }
    return words;
  }

  /** As {@link #split}, but a text of nothing but signs is one word, so that it can be found. */
  static List<Word> splitOrSigns(String text) {
    List<Word> words = split(text);
    String signs = text.strip();
    return words.isEmpty() && !signs.isEmpty() ? List.of(new Word(signs, signs, false)) : words;
  }

  /** The words' letters, with nothing between them. */
  static String joined(List<Word> words) {
    StringBuilder letters = new StringBuilder();
    for (Word word : words) {
      letters.append(word.letters);
    }
    return letters.toString();
  }

  static boolean isDigit(char character) {
    return character >= '0' && character <= '9';
  }

  boolean isNumber() {
    return isDigit(letters.charAt(0));
  }

  private static String composed(String text) {
    for (int at = 0; at < text.length(); at++) {
      if (text.charAt(at) >= FIRST_ACCENT) {
        return Normalizer.normalize(text, Normalizer.Form.NFC);
      }
    }
    return text;
  }

  /** Empty for what stands between words. */
  private static String folded(int character) {
    if (character >= FOLDED.length) {
      return fold(character);
    }
    String folded = FOLDED[character];
    if (folded == null) {
      folded = fold(character);
      FOLDED[character] = folded;
    }
    return folded;
  }

  private static String fold(int character) {
    if (Character.isDigit(character)) {
      return Integer.toString(Character.digit(character, 10));
    }
    StringBuilder letters = new StringBuilder();
    if (isLetter(character)) {
      String parts = Normalizer.normalize(Character.toString(character), Normalizer.Form.NFKD);
      for (int at = 0; at < parts.length(); at = parts.offsetByCodePoints(at, 1)) {
        int part = Character.toLowerCase(parts.codePointAt(at));
        int unusual = UNUSUAL.indexOf(part);
        if (isLetter(part) && !isAccent(part)) {
          letters.appendCodePoint(unusual < 0 ? part : USUAL.charAt(unusual));
        }
      }
    }
    return letters.toString();
  }

  private static boolean isAccent(int character) {
    return character >= FIRST_ACCENT && character <= LAST_ACCENT;
  }

  /** Unicode counts some apostrophes as letters, and the vowels of Indic scripts as marks. */
  private static boolean isLetter(int character) {
    boolean apostrophe = character >= 0x2b9 && character <= 0x2cf;
    int type = Character.getType(character);
    return (Character.isLetter(character) && !apostrophe)
        || type == Character.LETTER_NUMBER
        || type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK;
  }
}
