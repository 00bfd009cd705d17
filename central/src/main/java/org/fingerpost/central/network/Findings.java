package org.fingerpost.central.network;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fingerpost.protocol.io.PlainText;

/**
 * What was skipped, mended or found unreachable while reading: a count and a few examples of each.
 */
public final class Findings {
  private static final int EXAMPLES = 3;

  /** One kind of finding. */
  public record Finding(String what, long count, List<String> examples) {
    @Override
    public String toString() {
      String cases = String.join(", ", examples) + (count > examples.size() ? ", …" : "");
      return PlainText.line(examples.isEmpty() ? what : what + ": " + count + " (" + cases + ")");
    }
  }

  private final Map<String, Finding> byWhat = new LinkedHashMap<>();

  /** Something that is true of the whole input. */
  public void add(String what) {
    byWhat.put(what, new Finding(what, 1, List.of()));
  }

  public void add(String what, String example) {
    add(what, example, 1);
  }

  public void add(String what, String example, long count) {
    if (count == 0) {
      return;
    }
    Finding before = byWhat.getOrDefault(what, new Finding(what, 0, List.of()));
    List<String> examples = before.examples();
    if (examples.size() < EXAMPLES && !examples.contains(example)) {
      examples = Stream.concat(examples.stream(), Stream.of(example)).toList();
    }
    byWhat.put(what, new Finding(what, before.count() + count, examples));
  }

  public List<Finding> all() {
    return List.copyOf(byWhat.values());
  }
}
