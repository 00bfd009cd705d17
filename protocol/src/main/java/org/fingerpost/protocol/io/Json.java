package org.fingerpost.protocol.io;

import com.fasterxml.jackson.jr.ob.JSON;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;

/** Small JSON objects, for the boards, which have no room for data binding. */
public final class Json {
  private static final int LONGEST = 1 << 16;

  private Json() {}

  /** On one line. Null values are left out. */
  public static String text(Object mapOrList) {
    try {
      return JSON.std.asString(mapOrList);
    } catch (IOException e) {
      throw new IllegalArgumentException(e);
    }
  }

  /** Empty unless the text is one JSON object of modest size. */
  public static Optional<Map<String, Object>> object(String text) {
    try {
      return text.length() > LONGEST
          ? Optional.empty()
          : Optional.ofNullable(JSON.std.mapFrom(text));
    } catch (IOException e) {
      return Optional.empty();
    }
  }
}
