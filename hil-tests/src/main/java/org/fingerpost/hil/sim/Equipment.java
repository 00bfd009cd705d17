package org.fingerpost.hil.sim;

import java.util.List;
import org.fingerpost.protocol.addresses.Address;

/**
 * What the vehicles' units are installed with, beside the directory.
 *
 * @param addresses the doors that trips may end at, and that the atlas lists
 */
public record Equipment(Kind kind, List<Address> addresses) {
  public static final Equipment PLAIN = new Equipment(Kind.PLAIN, List.of());

  /** What guides a driver where no beacon does. */
  public enum Kind {
    /** Nothing, as where every junction has a beacon. */
    PLAIN,

    /** The driver follows the compass. */
    COMPASS,

    ATLAS
  }
}
