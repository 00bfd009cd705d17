package org.fingerpost.protocol.frame;

import java.util.List;

/**
 * A directory's entry for a column whose destination is gone. It has no name and no position to be
 * chosen by, and no junction to arrive at, so a unit need not know of editions to pass it over.
 */
public final class RetiredColumn {
  public static final Destination ENTRY = new Destination("", -1, List.of(), null);

  private RetiredColumn() {}

  public static boolean is(Destination destination) {
    return destination.junction() == ENTRY.junction();
  }
}
