package org.fingerpost.central.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.fingerpost.central.formats.text.Conventions;
import org.fingerpost.central.formats.text.Field;
import org.fingerpost.central.formats.text.Header;
import org.fingerpost.central.formats.text.Input;
import org.fingerpost.central.formats.text.Row;
import org.fingerpost.central.formats.text.Table;
import org.fingerpost.central.network.Findings;
import org.fingerpost.central.network.Network;
import org.fingerpost.central.network.NodeIndex;
import org.fingerpost.central.network.RoadGraph;
import org.fingerpost.central.siting.Demand;
import org.fingerpost.protocol.io.InputException;

/** Reads a city's trip table: how many trips go from each node or position to each other. */
public final class TripsFile {
  private static final int MOST_ROWS = 10_000_000;
  private static final Field TRIPS = Field.named("trips", "volume", "count", "flow", "demand");
  private static final End ORIGIN =
      new End(
          Field.named("origin", "from_node_id", "o_zone_id", "from"),
          Field.named("origin_lat", "from_lat"),
          Field.named("origin_lon", "from_lon"));
  private static final End DESTINATION =
      new End(
          Field.named("destination", "to_node_id", "d_zone_id", "to"),
          Field.named("destination_lat", "to_lat"),
          Field.named("destination_lon", "to_lon"));

  private record End(Field node, Field latitude, Field longitude) {
    boolean isIn(Header header) {
      return header.has(node) || header.has(latitude, longitude);
    }
  }

  private final RoadGraph roads;
  private final NodeIndex index;

  public TripsFile(RoadGraph roads) {
    this.roads = roads;
    index = new NodeIndex(roads.network());
  }

  /** In a table without a column of trips, each row is one. */
  public List<Demand.Flow> read(Input input, Conventions conventions, Findings findings) {
    List<Demand.Flow> flows = new ArrayList<>();
    Table.where(
            header -> ORIGIN.isIn(header) && DESTINATION.isIn(header),
            "origin and destination, or origin_lat, origin_lon, destination_lat and"
                + " destination_lon")
        .read(
            input,
            conventions,
            row -> {
              row.requireFit();
              Demand.Flow flow =
                  new Demand.Flow(
                      node(row, ORIGIN, roads.mainPart()::canBeLeft),
                      node(row, DESTINATION, roads.mainPart()::reaches),
                      row.header().has(TRIPS) ? row.amount(TRIPS) : 1);
              if (!roads.mainPart().canBeLeft(flow.origin())
                  || !roads.mainPart().reaches(flow.destination())) {
                findings.add(
                    "trips from or to a node that is cut off were left out", "line " + row.line());
              } else if (flow.trips() > 0 && flow.origin() != flow.destination()) {
                Network.requireWithin(flows.size() + 1, MOST_ROWS, "rows of trips", row::error);
                flows.add(flow);
              }
            });
    if (flows.isEmpty()) {
      throw InputException.in(input, "lists no trip between two different places");
    }
    return flows;
  }

  private int node(Row row, End end, IntPredicate isUsable) {
    if (row.has(end.node()) || !row.header().has(end.latitude())) {
      return References.node(roads.network(), row, end.node());
    }
    return index
        .nearest(row.position(end.latitude(), end.longitude()), NodeIndex.FARTHEST_METRES, isUsable)
        .orElseThrow(() -> row.error("no junction lies within 2 km; are lat and lon swapped?"));
  }
}
