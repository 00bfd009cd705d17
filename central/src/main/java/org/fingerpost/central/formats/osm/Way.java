package org.fingerpost.central.formats.osm;

import java.util.Arrays;
import org.fingerpost.central.network.Road;
import org.fingerpost.central.network.Schedule;

/** A road that a car may use at some time, in at least one direction. */
record Way(long id, long[] nodes, Road road, Direction forward, Direction backward) {
  /** One direction of it. */
  record Direction(double kmh, Schedule barred) {
    boolean isUsable() {
      return !barred.isAlways();
    }
  }

  Way part(int from, int to) {
    return new Way(id, Arrays.copyOfRange(nodes, from, to), road, forward, backward);
  }
}
