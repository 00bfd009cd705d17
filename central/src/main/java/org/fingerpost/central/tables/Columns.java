package org.fingerpost.central.tables;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fingerpost.central.editions.Edition;
import org.fingerpost.central.editions.Edition.Column;
import org.fingerpost.central.editions.Numbering;
import org.fingerpost.central.network.Findings;
import org.fingerpost.central.network.MainPart;
import org.fingerpost.central.network.Network;
import org.fingerpost.central.network.NodeIndex;
import org.fingerpost.protocol.geo.Position;

/**
 * The destination of each column, and what the edition records of it.
 *
 * @param targets {@link Target#RETIRED} where there is none
 */
record Columns(List<Target> targets, List<Column> entries) {
  /** A destination that moves further than this is another one. */
  static final double FARTHEST_MOVE_METRES = 300;

  /**
   * The destinations that the previous edition chose. The default ones depend on the roads' speeds,
   * so choosing again would take from drivers the names that they know.
   */
  static Columns kept(Numbering numbers, Findings findings) {
    NodeIndex index = new NodeIndex(numbers.roads().network());
    List<Column> entries = numbers.previous().columns();
    return new Columns(
        entries.stream()
            .map(entry -> entry.isChosen() ? find(entry, numbers, index, findings) : Target.RETIRED)
            .toList(),
        entries);
  }

  /** The columns on each link that has any. One that has moved there from elsewhere comes last. */
  Map<Integer, List<Integer>> byLink(Network network) {
    Map<Integer, List<Integer>> byLink = new HashMap<>();
    for (int column = 0; column < targets.size(); column++) {
      for (int link : targets.get(column).stretch()) {
        byLink.computeIfAbsent(link, key -> new ArrayList<>(1)).add(column);
      }
    }
    byLink.forEach(
        (link, all) ->
            all.sort(Comparator.comparingDouble(column -> metresMoved(column, network))));
    return byLink;
  }

  private double metresMoved(int column, Network network) {
    Position then = requireNonNull(entries.get(column).stretch()).middle();
    Position now = targets.get(column).position(network);
    return then == null || now == null ? 0 : then.metresTo(now);
  }

  static Column entry(Target target, Numbering numbers) {
    return new Column(
        target.name(),
        target.name(),
        numbers.junction(target.node()),
        target.link() == Target.ANY_LINK
            ? Column.ANY_APPROACH
            : numbers.approachByLink(target.link()),
        true,
        target.isReachable(numbers.roads()),
        target.isStretch()
            ? new Edition.Stretch(target.position(numbers.roads().network()))
            : null);
  }

  private static Target find(Column entry, Numbering numbers, NodeIndex index, Findings findings) {
    MainPart main = numbers.roads().mainPart();
    int node = numbers.node(entry.junction());
    if (node == Numbering.NONE || (entry.wasReachable() && !main.reaches(node))) {
      Position position = numbers.junctions().get(entry.junction()).position();
      Optional<Integer> nearest =
          position == null
              ? Optional.empty()
              : index.nearest(position, FARTHEST_MOVE_METRES, main::reaches);
      if (nearest.isPresent()) {
        findings.add(
            "stored destinations were moved to the nearest junction that can be reached",
            entry.name());
        return Target.junction(entry.name(), nearest.get());
      }
    }
    if (node == Numbering.NONE) {
      findings.add("stored destinations that are no longer on the map were retired", entry.name());
      return Target.RETIRED;
    }
    int link =
        Arrays.stream(numbers.roads().network().entering(node))
            .filter(each -> numbers.approachByLink(each) == entry.approach())
            .findFirst()
            .orElse(Target.ANY_LINK);
    if (link == Target.ANY_LINK && entry.approach() != Column.ANY_APPROACH) {
      findings.add(
          "stored destinations whose link is gone are now reached from any side", entry.name());
    }
    return new Target(entry.name(), node, link);
  }
}
