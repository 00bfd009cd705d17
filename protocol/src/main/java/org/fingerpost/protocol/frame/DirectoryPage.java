package org.fingerpost.protocol.frame;

import java.util.List;

/**
 * As much of a directory as fits one datagram.
 *
 * @param columns the size of the whole directory
 */
public record DirectoryPage(
    long directoryId,
    EditionId edition,
    int columns,
    int firstColumn,
    List<Destination> destinations)
    implements Content {
  public DirectoryPage {
    destinations = List.copyOf(destinations);
  }
}
