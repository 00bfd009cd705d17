package org.fingerpost.protocol.frame;

import java.util.List;
import org.fingerpost.protocol.Stable;

/**
 * The destination of each column.
 *
 * @param id changes with the network or the destinations, and ties frames to this directory
 */
@Stable
public record Directory(long id, List<Destination> destinations) {
  public static final int MOST_COLUMNS = 1_000_000;

  public Directory {
    destinations = List.copyOf(destinations);
  }
}
