package org.fingerpost.central.formats;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fingerpost.central.formats.text.Conventions;
import org.fingerpost.central.formats.text.Field;
import org.fingerpost.central.formats.text.Header;
import org.fingerpost.central.formats.text.Input;
import org.fingerpost.central.formats.text.Row;
import org.fingerpost.central.formats.text.Table;
import org.fingerpost.central.network.Network;
import org.fingerpost.central.network.NodeIndex;
import org.fingerpost.central.siting.Siting;
import org.fingerpost.protocol.geo.Position;
import org.fingerpost.protocol.io.InputException;

/** Reads places for beacons: a {@code node_id}, or {@code lat} and {@code lon}, or both. */
public final class SitesFile {
  private static final Field BEACON = Field.named("beacon_id", "beacon");
  private static final String NEEDS = "node_id, or lat and lon";

  private final Network network;
  private final NodeIndex index;

  /** The network must have coordinates. */
  public SitesFile(Network network) {
    this.network = network;
    index = new NodeIndex(network);
  }

  /** The beacons that stand already. A roster will do: each one's first row says where it is. */
  public List<Siting.Spot> kept(Input input, Conventions conventions) {
    Map<String, Siting.Spot> byId = new LinkedHashMap<>();
    Table.where(header -> header.has(BEACON) && namesPlaces(header), "beacon_id, and " + NEEDS)
        .read(
            input,
            conventions,
            row ->
                byId.computeIfAbsent(RosterFile.id(row), id -> new Siting.Spot(id, position(row))));
    return nonEmpty(byId.values(), input);
  }

  public List<Position> candidates(Input input, Conventions conventions) {
    Set<Position> found = new LinkedHashSet<>();
    Table.where(SitesFile::namesPlaces, NEEDS)
        .read(input, conventions, row -> found.add(position(row)));
    return nonEmpty(found, input);
  }

  private static boolean namesPlaces(Header header) {
    return header.has(References.NODE) || header.has(References.LATITUDE, References.LONGITUDE);
  }

  private static <T> List<T> nonEmpty(Collection<T> found, Input input) {
    if (found.isEmpty()) {
      throw InputException.in(input, "lists no site");
    }
    return List.copyOf(found);
  }

  private Position position(Row row) {
    row.requireFit();
    if (!row.has(References.LATITUDE) && !row.has(References.LONGITUDE)) {
      return requireNonNull(
          network.node(References.node(network, row, References.NODE)).position());
    }
    Position position = row.position(References.LATITUDE, References.LONGITUDE);
    if (index.nearest(position, Siting.FARTHEST_SITE_METRES, node -> true).isEmpty()) {
      throw row.error(
          "no junction lies within "
              + Siting.FARTHEST_SITE_METRES
              + " m; are lat and lon swapped?");
    }
    return position;
  }
}
