package org.fingerpost.central.addresses;

import org.fingerpost.protocol.geo.Position;

/** Where a driver wants to be, and where on the road the trip there ends. */
record Door(Label label, Position position, Kerbs.Stop stop) {
  Door labelled(Label other) {
    return new Door(other, position, stop);
  }
}
