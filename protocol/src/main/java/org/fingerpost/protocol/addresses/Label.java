package org.fingerpost.protocol.addresses;

import java.util.ArrayList;
import java.util.List;

/**
 * The words by which an address is found, without a regular house number. All houses of a street
 * have the same label.
 *
 * @param main the field that names it: the place if it has one, or else the street
 * @param house whether it has nothing but its number to tell it from its street
 */
record Label(List<Part> parts, Field main, boolean house) {
  /** In an irregular house number, this stands between two runs of digits. */
  static final char BREAK = '/';

  enum Field {
    PLACE,
    STREET,
    NUMBER,
    LOCALITY,
    KIND
  }

  record Part(Word word, Field field) {}

  static Label of(Address address) {
    List<Part> parts = new ArrayList<>();
    add(Word.split(address.place()), Field.PLACE, parts);
    add(Word.split(address.street()), Field.STREET, parts);
    if (parts.isEmpty() || HouseNumber.parse(address.number()) == null) {
      addAsOne(address.number(), Field.NUMBER, parts);
    }
    add(Word.split(address.locality()), Field.LOCALITY, parts);
    if (parts.isEmpty()) {
      add(Word.splitOrSigns(address.name()), Field.PLACE, parts);
    }
    for (String kind : address.kinds()) {
      addAsOne(kind, Field.KIND, parts);
    }
    Field main = parts.isEmpty() ? Field.PLACE : parts.get(0).field();
    return new Label(parts, main, main == Field.STREET && !Word.split(address.number()).isEmpty());
  }

  private static void add(List<Word> words, Field field, List<Part> parts) {
    for (Word word : words) {
      parts.add(new Part(word, field));
    }
  }

  private static void addAsOne(String text, Field field, List<Part> parts) {
    StringBuilder letters = new StringBuilder();
    boolean afterNumber = false;
    for (Word word : Word.split(text)) {
      if (afterNumber && word.isNumber()) {
        letters.append(BREAK);
      }
      letters.append(word.letters());
      afterNumber = word.isNumber();
    }
    if (!letters.isEmpty()) {
      String whole = letters.toString();
      parts.add(new Part(new Word(whole, whole, false), field));
    }
  }
}
