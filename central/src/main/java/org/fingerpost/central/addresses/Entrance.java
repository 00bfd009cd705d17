package org.fingerpost.central.addresses;

import org.fingerpost.protocol.geo.Position;

/** A way into a building or a site, or what bars one. */
public record Entrance(Kind kind, Position position) {
  /** The best for a driver comes first. */
  public enum Kind {
    CAR_PARK,
    MAIN,

    /** One that lifts is there for cars. */
    LIFT_GATE,
    GATE,
    OTHER,

    /** No visitor's car gets past it. */
    SHUT
  }
}
