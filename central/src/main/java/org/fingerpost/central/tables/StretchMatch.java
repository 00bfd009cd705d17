package org.fingerpost.central.tables;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.fingerpost.central.editions.Edition;
import org.fingerpost.central.editions.Numbering;
import org.fingerpost.central.network.Network;
import org.fingerpost.central.network.NodeIndex;
import org.fingerpost.central.network.RoadGraph;
import org.fingerpost.protocol.geo.Polyline;
import org.fingerpost.protocol.geo.Position;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * Finds the stretch of street that an earlier edition's column now lies on. A split road's column
 * goes to the part that holds its middle, and joined roads all keep theirs, since atlases in cars
 * have addresses on each. For the same reason, that of a road which is gone or cut off goes to the
 * nearest that can be reached.
 */
final class StretchMatch {
  private static final double SAME_ROAD_METRES = 15;

  private final RoadGraph roads;
  private final Network network;
  private final List<Target> chosen;
  private final Map<Edition.Way, Integer> byWay = new HashMap<>();
  private final STRtree byPlace = new STRtree();

  StretchMatch(Numbering numbers, List<Target> chosen) {
    this.chosen = chosen;
    roads = numbers.roads();
    network = roads.network();
    for (int i = 0; i < chosen.size(); i++) {
      for (int link : chosen.get(i).stretch()) {
        byWay.put(
            new Edition.Way(
                numbers.junction(network.link(link).to()), numbers.approachByLink(link)),
            i);
      }
      Polyline shape = chosen.get(i).isStretch() ? network.shape(chosen.get(i).link()) : null;
      if (shape != null) {
        Envelope box = new Envelope();
        shape.points().forEach(point -> box.expandToInclude(point.longitude(), point.latitude()));
        byPlace.insert(box, i);
      }
    }
  }

  /** Its place among those chosen. Empty if the road is gone, or the column is a junction's. */
  Optional<Integer> find(Edition.Column column) {
    if (column.stretch() == null) {
      return Optional.empty();
    }
    Optional<Integer> sameWay =
        Optional.ofNullable(byWay.get(new Edition.Way(column.junction(), column.approach())));
    Position middle = column.stretch().middle();
    if (middle == null) {
      return sameWay;
    }
    Optional<Integer> same =
        sameWay
            .filter(i -> metresOff(i, middle) <= SAME_ROAD_METRES)
            .or(() -> nearest(middle, SAME_ROAD_METRES, i -> true))
            .or(() -> sameWay);
    return !column.wasReachable() || same.filter(this::isReachable).isPresent()
        ? same
        : nearest(middle, Columns.FARTHEST_MOVE_METRES, this::isReachable).or(() -> same);
  }

  private boolean isReachable(int stretch) {
    return chosen.get(stretch).isReachable(roads);
  }

  private Optional<Integer> nearest(Position middle, double metres, IntPredicate isWanted) {
    List<Integer> near = new ArrayList<>();
    byPlace.query(NodeIndex.around(middle, metres), i -> near.add((Integer) i));
    return near.stream()
        .filter(i -> metresOff(i, middle) <= metres && isWanted.test(i))
        .min(Comparator.comparingDouble((Integer i) -> metresOff(i, middle)).thenComparing(i -> i));
  }

  private double metresOff(int stretch, Position position) {
    Polyline shape = network.shape(chosen.get(stretch).link());
    return shape == null ? 0 : shape.project(position).metresOff();
  }
}
