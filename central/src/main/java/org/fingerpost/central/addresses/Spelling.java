package org.fingerpost.central.addresses;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Brings the ways of writing one name together: "MAIN ST" is "Main Street". */
final class Spelling {
  private static final Pattern ACCENTS = Pattern.compile("[\\u0300-\\u036f]");
  private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{M}\\p{N}]+");
  private static final Pattern ENDING = Pattern.compile("(?<=str)(asse|aat)$");
  private static final Map<String, String> SHORT =
      Stream.of(
              "street st",
              "saint st",
              "sankt st",
              "road rd",
              "avenue av",
              "avenida av",
              "ave av",
              "boulevard bd",
              "blvd bd",
              "lane ln",
              "drive dr",
              "doktor dr",
              "doutor dr",
              "court ct",
              "place pl",
              "square sq",
              "terrace ter",
              "circle cir",
              "highway hwy",
              "parkway pkwy",
              "north n",
              "south s",
              "east e",
              "west w",
              "rua r",
              "rue r",
              "travessa tv")
          .map(pair -> pair.split(" ", -1))
          .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));

  private final Map<String, String> keys = new HashMap<>();

  /** Equal for two spellings of one name, and empty only for an empty name. */
  String key(String name) {
    return keys.computeIfAbsent(name, Spelling::plain);
  }

  private static String plain(String name) {
    String letters =
        ACCENTS
            .matcher(Normalizer.normalize(name, Normalizer.Form.NFKD))
            .replaceAll("")
            .toLowerCase(Locale.ROOT)
            .replace("ß", "ss");
    String key =
        BETWEEN_WORDS
            .splitAsStream(letters)
            .map(word -> SHORT.getOrDefault(word, ENDING.matcher(word).replaceFirst("")))
            .collect(Collectors.joining());
    return key.isEmpty() ? name : key;
  }
}
