package org.fingerpost.central.state;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fingerpost.central.editions.Edition;
import org.fingerpost.central.editions.Edition.Column;
import org.fingerpost.central.editions.Numbering;
import org.fingerpost.central.network.Network;
import org.fingerpost.central.network.NodeIndex;
import org.fingerpost.central.network.RoadGraph;
import org.fingerpost.central.tables.Layout;
import org.fingerpost.central.tables.Target;
import org.fingerpost.protocol.frame.Destination;
import org.fingerpost.protocol.frame.Directory;
import org.fingerpost.protocol.frame.EditionId;
import org.fingerpost.protocol.frame.RetiredColumn;
import org.fingerpost.protocol.geo.Position;

/**
 * Begins a line of editions with the columns of a directory, which is all that release 0.1.0 kept.
 * Its junction numbers were those of a map that may be gone, so destinations are found by position.
 */
final class DirectoryImport {
  /** A directory's positions are rounded. */
  private static final double SAME_PLACE_METRES = 1;

  private final RoadGraph roads;
  private final Network network;
  private final NodeIndex index;

  DirectoryImport(RoadGraph roads) {
    this.roads = roads;
    network = roads.network();
    index = new NodeIndex(network);
  }

  /** What a first edition follows to get those columns. Empty if they are another city's. */
  Optional<Edition> before(Directory stored) {
    List<Destination> all =
        stored.destinations().stream().filter(each -> !RetiredColumn.is(each)).toList();
    List<Target> found = all.stream().flatMap(each -> find(each).stream()).toList();
    // Without positions, only the id shows that the numbers still mean the same junctions.
    if (2 * found.size() <= all.size()
        || !(network.hasCoordinates()
            || Layout.withColumns(roads, found).directory().id() == stored.id())) {
      return Optional.empty();
    }
    Numbering first = new Numbering(roads, Edition.NONE);
    List<Edition.Junction> junctions = new ArrayList<>(first.junctions());
    List<Column> columns = new ArrayList<>();
    for (Destination destination : all) {
      Optional<Target> target = find(destination);
      int junction = target.map(Target::node).orElse(junctions.size());
      if (target.isEmpty()) {
        junctions.add(new Edition.Junction("", destination.position(), false, List.of()));
      }
      int approach =
          target
              .filter(each -> each.link() != Target.ANY_LINK)
              .map(each -> first.approachByLink(each.link()))
              .orElse(Column.ANY_APPROACH);
      columns.add(new Column(destination.name(), "", junction, approach, true, true, null));
    }
    return Optional.of(new Edition(EditionId.NONE, stored.id(), junctions, columns));
  }

  private Optional<Target> find(Destination destination) {
    return node(destination)
        .map(node -> new Target(destination.name(), node, link(destination, node)));
  }

  private Optional<Integer> node(Destination destination) {
    int number = destination.junction();
    if (!network.hasCoordinates()) {
      return number < network.nodes().size() ? Optional.of(number) : Optional.empty();
    }
    Position position = destination.position();
    List<Integer> here = position == null ? List.of() : index.within(position, SAME_PLACE_METRES);
    return here.contains(number) ? Optional.of(number) : here.stream().findFirst();
  }

  /** A junction's first approaches are the links that enter it, in their order. */
  private int link(Destination destination, int node) {
    int[] entering = network.entering(node);
    return destination.approaches().stream()
        .filter(approach -> approach < entering.length)
        .map(approach -> entering[approach])
        .findFirst()
        .orElse(Target.ANY_LINK);
  }
}
