package org.fingerpost.central.formats.osm;

import java.util.List;
import java.util.Map;

/**
 * OpenStreetMap elements in any order. It is read twice, so that only the needed nodes are kept.
 */
interface OsmSource {
  /** One part of a relation. The type is "node", "way" or "relation". */
  record Member(String type, long id, String role) {}

  /** Receives the kinds of element that it overrides. */
  interface Elements {
    default void node(long id, double latitude, double longitude, Map<String, String> tags) {}

    default void way(long id, long[] nodes, Map<String, String> tags) {}

    default void relation(long id, List<Member> members, Map<String, String> tags) {}
  }

  void read(Elements elements);
}
