package org.fingerpost.onboard;

import org.fingerpost.protocol.frame.Junction;

/** One approach to one junction: the road that a vehicle is on. */
record Way(int junction, int approach) {
  static Way after(Junction.Exit exit) {
    return new Way(exit.toJunction(), exit.toApproach());
  }
}
