package org.fingerpost.central.addresses;

import java.util.List;
import org.fingerpost.protocol.geo.Position;

/**
 * A house, a place or a pedestrian street, as it is drawn.
 *
 * @param lines a single point, an open line, or the lines that enclose an area; none is empty
 */
public record Site(Label label, List<List<Position>> lines) {
  public static Site at(Label label, Position position) {
    return new Site(label, List.of(List.of(position)));
  }

  boolean isPoint() {
    return lines.size() == 1 && lines.get(0).size() == 1;
  }

  Position firstPoint() {
    return lines.get(0).get(0);
  }
}
