package org.fingerpost.central.tables;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fingerpost.central.network.Network;
import org.fingerpost.central.network.Node;
import org.fingerpost.protocol.geo.Position;
import org.jspecify.annotations.Nullable;

/** Names destinations after their streets and the nearest place, and keeps the names apart. */
final class Names {
  private static final int NEAR_METRES = 3000;
  private static final int LONGEST = 100;

  private final Network network;
  private final Set<String> taken = new HashSet<>();

  private final Map<String, Integer> copies = new HashMap<>();

  Names(Network network) {
    this.network = network;
  }

  String of(Target target) {
    String name = shortened(target.name().isEmpty() ? describe(target) : target.name(), LONGEST);
    String unique = name;
    while (!take(unique)) {
      unique = name + " (" + (copies.merge(name, 1, Integer::sum) + 1) + ")";
    }
    return unique;
  }

  /** False if the name is already taken. */
  boolean take(String name) {
    return taken.add(name.toLowerCase(Locale.ROOT));
  }

  static String shortened(String text, int characters) {
    return text.codePointCount(0, text.length()) <= characters
        ? text
        : text.substring(0, text.offsetByCodePoints(0, characters - 1)) + "…";
  }

  private String describe(Target target) {
    if (target.isStretch()) {
      String street = network.link(target.link()).road().street();
      return withPlace(street.isEmpty() ? "Unnamed road" : street, target.position(network));
    }
    int number = target.node();
    Node node = network.node(number);
    if (!node.name().isEmpty()) {
      return node.name();
    }
    String streets =
        IntStream.concat(
                Arrays.stream(network.leaving(number)), Arrays.stream(network.entering(number)))
            .mapToObj(link -> network.link(link).road().street())
            .filter(street -> !street.isEmpty())
            .distinct()
            .limit(2)
            .collect(Collectors.joining(" / "));
    String name =
        node.zone() ? "Zone " + node.id() : streets.isEmpty() ? "Junction " + node.id() : streets;
    return withPlace(name, node.position());
  }

  private String withPlace(String name, @Nullable Position position) {
    if (position == null) {
      return name;
    }
    return network.places().stream()
        .filter(place -> Math.abs(place.position().metresNorthTo(position)) < NEAR_METRES)
        .min(Comparator.comparingDouble(place -> place.position().metresTo(position)))
        .filter(place -> place.position().metresTo(position) < NEAR_METRES)
        .map(place -> name + ", " + place.name())
        .orElse(name);
  }
}
