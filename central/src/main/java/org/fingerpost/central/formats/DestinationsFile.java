package org.fingerpost.central.formats;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fingerpost.central.formats.text.Conventions;
import org.fingerpost.central.formats.text.Field;
import org.fingerpost.central.formats.text.Input;
import org.fingerpost.central.formats.text.Row;
import org.fingerpost.central.formats.text.Table;
import org.fingerpost.central.network.Findings;
import org.fingerpost.central.network.Network;
import org.fingerpost.central.network.NodeIndex;
import org.fingerpost.central.network.RoadGraph;
import org.fingerpost.central.tables.Target;
import org.fingerpost.protocol.geo.Position;
import org.fingerpost.protocol.io.InputException;

/** Reads a table of destinations: a node, a position or an approach, each with an optional name. */
public final class DestinationsFile {
  private static final Field NAME = Field.named("name", "destination", "label");

  private DestinationsFile() {}

  /** A destination without a name has an empty one. */
  public static List<Target> read(
      Input input, RoadGraph roads, Conventions conventions, Findings findings) {
    NodeIndex index = new NodeIndex(roads.network());
    Map<List<Integer>, Target> targets = new LinkedHashMap<>();
    Table.where(
            header ->
                header.has(References.NODE)
                    || header.has(References.LATITUDE, References.LONGITUDE)
                    || header.has(References.LINK),
            "node_id, or lat and lon, or link_id")
        .read(
            input,
            conventions,
            row -> {
              row.requireFit();
              Target target = target(row, roads, index);
              if (targets.putIfAbsent(List.of(target.node(), target.link()), target) != null) {
                findings.add(
                    "destinations at the same junction as an earlier one were left out",
                    "line " + row.line());
              }
            });
    if (targets.isEmpty()) {
      throw InputException.in(input, "lists no destination");
    }
    return List.copyOf(targets.values());
  }

  private static Target target(Row row, RoadGraph roads, NodeIndex index) {
    Network network = roads.network();
    if (row.has(References.NODE)
        || !(row.has(References.LINK) || row.header().has(References.LATITUDE))) {
      return Target.junction(row.text(NAME), References.node(network, row, References.NODE));
    }
    if (row.has(References.LINK)) {
      List<Integer> links = References.links(network, row);
      int last = links.get(links.size() - 1);
      if (links.size() > 1 && row.text(References.LINK).split(":", -1).length != 3) {
        throw row.error(
            References.LINK,
            "means several links; name one, such as " + network.link(links.get(0)).id());
      }
      return new Target(row.text(NAME), network.link(last).to(), last);
    }
    Position position = row.position(References.LATITUDE, References.LONGITUDE);
    if (!network.hasCoordinates()) {
      throw row.error("the network has no coordinates; give a node_id");
    }
    return index
        .nearest(position, NodeIndex.FARTHEST_METRES, roads.mainPart()::reaches)
        .map(node -> Target.junction(row.text(NAME), node))
        .orElseThrow(() -> row.error("no junction lies within 2 km; are lat and lon swapped?"));
  }
}
