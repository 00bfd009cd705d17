package org.fingerpost.protocol.io;

import java.util.regex.Pattern;

/** Keeps text from outside from acting on a terminal or a log. */
public final class PlainText {
  private static final Pattern CONTROLS =
      Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\x{202A}-\\x{202E}\\x{2066}-\\x{2069}]");
  private static final int QUOTED_LENGTH = 80;

  private PlainText() {}

  /** The text on one line, with a space for each control character. */
  public static String line(String text) {
    return CONTROLS.matcher(text).replaceAll(" ");
  }

  /** A user's value as it appears in a message: in quotes, and cut short if it is long. */
  public static String quoted(String value) {
    return '"'
        + line(value.length() > QUOTED_LENGTH ? value.substring(0, QUOTED_LENGTH) + "…" : value)
        + '"';
  }
}
