package org.fingerpost.protocol.frame;

import java.util.List;
import org.fingerpost.protocol.Stable;
import org.fingerpost.protocol.geo.Position;
import org.jspecify.annotations.Nullable;

/**
 * What a column leads to.
 *
 * @param approaches the approaches of the junction that count as arriving; empty for all of them
 * @param position null on a network without coordinates
 */
@Stable
public record Destination(
    String name, int junction, List<Integer> approaches, @Nullable Position position) {
  public Destination {
    approaches = List.copyOf(approaches);
  }

  public boolean isReachedAt(int junction, int approach) {
    return this.junction == junction && (approaches.isEmpty() || approaches.contains(approach));
  }
}
