package org.fingerpost.protocol.addresses;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The short forms, small words and words for kinds of place, from the files beside this class. */
final class Vocabulary {
  private static final int SHORTEST_WITH_SLIP = 3;
  private static final int SHORTEST_STEM = 3;

  private static final Map<String, Set<String>> FORMS = new HashMap<>();
  private static final List<List<String>> ENDINGS = new ArrayList<>();
  private static final Map<String, List<String>> KINDS = new HashMap<>();
  private static final Set<String> SMALL = new HashSet<>();

  static {
    for (String line : lines("short-forms.txt")) {
      List<String> forms = entries(line);
      if (line.startsWith("-")) {
        ENDINGS.add(forms);
      } else {
        for (String form : forms) {
          FORMS.putIfAbsent(form, new LinkedHashSet<>());
          Objects.requireNonNull(FORMS.get(form)).addAll(forms);
        }
      }
    }
    for (String line : lines("kinds.txt")) {
      List<String> words = entries(line);
      KINDS.put(words.get(0), words);
    }
    for (String line : lines("small-words.txt")) {
      SMALL.addAll(entries(line));
    }
  }

  private Vocabulary() {}

  static boolean isSmall(Word word) {
    return SMALL.contains(word.letters());
  }

  /** The word itself comes first. */
  static List<Spelling> spellings(Label.Part part) {
    String letters = part.word().letters();
    if (part.field() == Label.Field.NUMBER || part.word().isNumber()) {
      return List.of(new Spelling(letters, Spelling.Sort.STRICT));
    }
    List<Spelling> spellings = new ArrayList<>();
    if (part.field() == Label.Field.KIND) {
      for (String word : KINDS.getOrDefault(letters, List.of(letters))) {
        spellings.add(new Spelling(word, Spelling.Sort.KIND));
      }
      return spellings;
    }
    spellings.add(new Spelling(letters, Spelling.Sort.NAME));
    for (String form : FORMS.getOrDefault(letters, Set.of())) {
      if (!form.equals(letters)) {
        boolean strict = form.length() < SHORTEST_WITH_SLIP;
        spellings.add(new Spelling(form, strict ? Spelling.Sort.STRICT : Spelling.Sort.NAME));
      }
    }
    for (List<String> endings : ENDINGS) {
      addOtherEndings(letters, endings, spellings);
    }
    return spellings;
  }

  /** An ending of one letter is never written out: most words that end in g are no Gasse. */
  private static void addOtherEndings(String word, List<String> endings, List<Spelling> to) {
    for (String ending : endings) {
      int stem = word.length() - ending.length();
      if (ending.length() > 1 && stem >= SHORTEST_STEM && word.endsWith(ending)) {
        for (String other : endings) {
          if (!other.equals(ending)) {
            to.add(new Spelling(word.substring(0, stem).concat(other), Spelling.Sort.NAME));
          }
        }
      }
    }
  }

  private static List<String> entries(String line) {
    List<String> entries = new ArrayList<>();
    for (String entry : line.split(",", -1)) {
      entries.add(Word.joined(Word.split(entry)));
    }
    return entries;
  }

  private static List<String> lines(String file) {
    try (var in = Objects.requireNonNull(Vocabulary.class.getResourceAsStream(file), file)) {
      String text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
      return text.lines().filter(line -> !line.isBlank() && !line.startsWith("#")).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
