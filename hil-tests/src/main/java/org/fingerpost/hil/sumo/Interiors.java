package org.fingerpost.hil.sumo;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.fingerpost.central.formats.text.Input;
import org.fingerpost.central.formats.text.Xml;

/** The edges inside SUMO's junctions, by the edge that leads into them. */
final class Interiors {
  /** A way across a junction, or a part of one. */
  record Interior(String edge, double metres, double metresPerSecond) {}

  private final Map<String, Interior> byLane = new HashMap<>();
  private final Map<String, Set<Interior>> after = new HashMap<>();

  Interiors(Path network) {
    Xml.read(
        Input.of(network),
        (name, element) -> {
          if (name.equals("lane") && element.text("id").startsWith(":")) {
            byLane.put(
                element.text("id"),
                new Interior(
                    element.text("id").replaceFirst("_\\d+$", ""),
                    element.number("length"),
                    element.number("speed")));
          } else if (name.equals("connection") && byLane.containsKey(element.text("via"))) {
            after
                .computeIfAbsent(
                    element.text("from"),
                    from -> new TreeSet<>(Comparator.comparing(Interior::edge)))
                .add(byLane.get(element.text("via")));
          }
        });
  }

  /** A turn that waits in the middle of the junction has two parts. */
  List<Interior> after(String edge) {
    return next(edge)
        .flatMap(first -> Stream.concat(Stream.of(first), next(first.edge())))
        .toList();
  }

  /** The mean length of the ways across the junction at the end of an edge. */
  double metresAfter(String edge) {
    return after(edge).stream().mapToDouble(Interior::metres).sum()
        / Math.max(1, next(edge).count());
  }

  private Stream<Interior> next(String edge) {
    return after.getOrDefault(edge, Set.of()).stream();
  }
}
