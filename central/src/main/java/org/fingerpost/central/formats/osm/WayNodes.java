package org.fingerpost.central.formats.osm;

import com.carrotsearch.hppc.LongIntHashMap;
import com.carrotsearch.hppc.LongLongHashMap;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.fingerpost.protocol.geo.Position;

/** The nodes of some ways: where they are, and what a car meets there. */
final class WayNodes {
  private static final long UNKNOWN = Long.MIN_VALUE;

  /** Latitude and longitude in units of 1e-7 degree, which is all that the map has. */
  private final LongLongHashMap positions = new LongLongHashMap();

  private final LongIntHashMap versions = new LongIntHashMap();
  private final Map<Long, Access> passages = new HashMap<>();
  private final Map<Long, String> signalDirections = new HashMap<>();

  WayNodes(Stream<long[]> ways) {
    ways.forEach(way -> Arrays.stream(way).forEach(node -> positions.put(node, UNKNOWN)));
  }

  /**
   * Takes a node if it is wanted and no newer version is known. A copy without tags erases none.
   */
  void put(OsmSource.Version node, double latitude, double longitude, Tags tags) {
    if (!takes(node)) {
      return;
    }
    positions.put(
        node.id(),
        (Math.round(latitude * 1e7) << Integer.SIZE) | (Math.round(longitude * 1e7) & 0xffffffffL));
    Access passage = tags.isEmpty() ? Access.OPEN : new CarProfile(tags).passage();
    if (!passage.closed().isNever() || !passage.accessOnly().isNever()) {
      passages.put(node.id(), passage);
    }
    if (tags.is("highway", "traffic_signals")) {
      signalDirections.put(
          node.id(),
          tags.get(
              tags.has("traffic_signals:direction") ? "traffic_signals:direction" : "direction"));
    }
  }

  void delete(OsmSource.Version node) {
    if (takes(node)) {
      positions.put(node.id(), UNKNOWN);
    }
  }

  /** Frees what is needed only while the file is read. */
  void finish() {
    versions.release();
  }

  boolean has(long node) {
    return positions.getOrDefault(node, UNKNOWN) != UNKNOWN;
  }

  Position position(long node) {
    long packed = positions.get(node);
    return new Position((packed >> Integer.SIZE) / 1e7, (int) packed / 1e7);
  }

  /** Equal to the position that a way gets for a node there. */
  static Position rounded(double latitude, double longitude) {
    return new Position(Math.round(latitude * 1e7) / 1e7, Math.round(longitude * 1e7) / 1e7);
  }

  Access passage(long node) {
    return passages.getOrDefault(node, Access.OPEN);
  }

  /** Whether traffic that runs with or against its way meets a signal at this node. */
  boolean hasSignal(long node, boolean forward) {
    String direction = signalDirections.get(node);
    return direction != null && !direction.equals(forward ? "backward" : "forward");
  }

  private boolean takes(OsmSource.Version node) {
    if (!positions.containsKey(node.id())) {
      return false;
    }
    int known = versions.getOrDefault(node.id(), 0);
    if (node.number() > known) {
      versions.put(node.id(), node.number());
      passages.remove(node.id());
      signalDirections.remove(node.id());
    }
    return node.number() >= known;
  }
}
