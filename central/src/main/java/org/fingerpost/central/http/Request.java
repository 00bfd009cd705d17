package org.fingerpost.central.http;

import java.util.List;
import java.util.Map;
import org.fingerpost.protocol.io.InputException;
import org.fingerpost.protocol.io.PlainText;

/** What a handler is given of a request. */
public record Request(Map<String, List<String>> query, byte[] body) {
  /** Throws an {@link InputException} if it is missing. */
  public String text(String name) {
    List<String> values = query.get(name);
    if (values == null) {
      throw new InputException("the query needs " + name);
    }
    return values.get(0);
  }

  /** A number from 0 to below the limit, which is 0 if it is missing. */
  public int index(String name, int limit) {
    String text = query.containsKey(name) ? text(name) : "0";
    if (!text.matches("\\d{1,9}") || Integer.parseInt(text) >= limit) {
      throw new InputException(
          name + " " + PlainText.quoted(text) + " is not from 0 to " + (limit - 1));
    }
    return Integer.parseInt(text);
  }
}
