package org.fingerpost.onboard;

import org.fingerpost.protocol.atlas.Roads;
import org.fingerpost.protocol.frame.Junction;
import org.jspecify.annotations.Nullable;

/** One approach to one junction: the road that a vehicle is on. */
record Way(int junction, int approach) {
  static Way after(Junction.Exit exit) {
    return new Way(exit.toJunction(), exit.toApproach());
  }

  static Way numbered(int number, Roads roads) {
    return new Way(roads.junction(number), roads.approach(number));
  }

  /** Its number in an atlas, or {@link Roads#NONE}. */
  int in(Roads roads) {
    return roads.way(junction, approach);
  }

  /** Null if the junction is unknown, or has no such approach. */
  Junction.@Nullable Approach at(@Nullable Junction described) {
    return described != null && approach >= 0 && approach < described.approaches().size()
        ? described.approaches().get(approach)
        : null;
  }
}
