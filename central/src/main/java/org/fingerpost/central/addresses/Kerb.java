package org.fingerpost.central.addresses;

import org.fingerpost.protocol.geo.Polyline;
import org.fingerpost.protocol.geo.Position;

/**
 * A stretch of street on which a trip can end.
 *
 * @param street empty if it has no name
 * @param key the street's {@link Spelling}
 */
record Kerb(int column, String street, String key, Polyline shape, boolean isAwkward) {
  Position middle() {
    return shape.at(shape.metres() / 2);
  }
}
