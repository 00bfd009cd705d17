package org.fingerpost.central.addresses;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.fingerpost.protocol.geo.Position;

/**
 * The stretches and doors that bear one name in one place. One that cars cannot use has only doors.
 */
record Street(List<Kerb> kerbs, List<Door> doors) {
  static Street empty() {
    return new Street(new ArrayList<>(), new ArrayList<>());
  }

  /** As the map spells it. */
  String name() {
    return kerbs.isEmpty() ? commonest(Label::street) : kerbs.get(0).street();
  }

  /** What most of its doors say, of those that say anything; else empty. */
  String commonest(Function<Label, String> text) {
    Map<String, Integer> votes = new LinkedHashMap<>();
    doors.stream()
        .map(door -> text.apply(door.label()))
        .filter(said -> !said.isEmpty())
        .forEach(said -> votes.merge(said, 1, Integer::sum));
    return votes.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse("");
  }

  /** The middle of its middle stretch, or else its middle door. */
  Door middle() {
    Label label = Label.ofStreet(name());
    if (kerbs.isEmpty()) {
      return central(doors, Door::position, door -> 1).labelled(label);
    }
    List<Kerb> easy = kerbs.stream().filter(kerb -> !kerb.isAwkward()).toList();
    Kerb kerb =
        central(easy.isEmpty() ? kerbs : easy, Kerb::middle, part -> 1 + part.shape().metres());
    return new Door(label, kerb.middle(), new Kerbs.Stop(kerb, kerb.shape().metres() / 2, 0));
  }

  private static <T> T central(
      List<T> parts, Function<T, Position> where, ToDoubleFunction<T> weight) {
    Position centre = where.apply(parts.get(0));
    double sum = 0;
    for (T part : parts) {
      sum += weight.applyAsDouble(part);
      centre = centre.towards(where.apply(part), weight.applyAsDouble(part) / sum);
    }
    Position mean = centre;
    return Collections.min(
        parts, Comparator.comparingDouble(part -> mean.metresTo(where.apply(part))));
  }
}
