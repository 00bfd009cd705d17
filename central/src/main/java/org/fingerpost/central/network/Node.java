package org.fingerpost.central.network;

import org.fingerpost.protocol.geo.Position;
import org.jspecify.annotations.Nullable;

/**
 * A junction, a dead end or a zone's centroid.
 *
 * @param position null on a network without coordinates
 * @param name empty if it has none
 * @param zone whether it is one of the network's own destinations
 * @param through whether a route may pass through it
 */
public record Node(
    String id, @Nullable Position position, String name, boolean zone, boolean through) {
  public static Node junction(String id, @Nullable Position position) {
    return new Node(id, position, "", false, true);
  }
}
