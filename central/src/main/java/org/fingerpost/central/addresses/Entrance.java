package org.fingerpost.central.addresses;

import org.fingerpost.protocol.geo.Position;

/** A way into a building or a site that is open to visitors. */
public record Entrance(Kind kind, Position position) {
  /** The best for a driver comes first. */
  public enum Kind {
    CAR_PARK,
    MAIN,
    GATE,
    OTHER
  }
}
