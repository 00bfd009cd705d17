package org.fingerpost.central.formats.text;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A column that a reader looks for.
 *
 * @param name as it is called in messages
 * @param spellings every header that means it, best first, as {@link #plain} gives them
 */
public record Field(String name, List<String> spellings) {
  private static final Pattern NOT_PLAIN = Pattern.compile("[^\\p{L}\\p{N}]");

  public static Field named(String name, String... otherNames) {
    return new Field(
        name, Stream.concat(Stream.of(name), Stream.of(otherNames)).map(Field::plain).toList());
  }

  /** Without letter case, spaces or punctuation. */
  public static String plain(String text) {
    return NOT_PLAIN.matcher(text).replaceAll("").toLowerCase(Locale.ROOT);
  }
}
