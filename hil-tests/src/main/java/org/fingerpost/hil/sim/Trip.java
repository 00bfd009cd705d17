package org.fingerpost.hil.sim;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import org.fingerpost.central.forecast.ArcTimes;
import org.fingerpost.central.network.RoadGraph;
import org.fingerpost.protocol.frame.Destination;

/**
 * A journey that begins by driving one given arc, while the unit finds its place.
 *
 * @param departure seconds from the start of the simulation
 * @param door its column's destination, with the name and the position of an address on it
 * @param shares for the links of a stretch of street, how much of each lies before the door
 * @param isAddress whether the door is a house of the map's, and not any point of a road
 */
public record Trip(
    int firstArc,
    double departure,
    int column,
    Destination door,
    Map<Integer, Double> shares,
    boolean isAddress) {
  /** The same times, but that a drive along the door's stretch ends at the door. */
  public ArcTimes endingAtTheDoor(ArcTimes times, RoadGraph roads) {
    int[] links = shares.keySet().stream().mapToInt(link -> link).toArray();
    return new ArcTimes() {
      @Override
      public double seconds(int arc, double reached) {
        double whole = times.seconds(arc, reached);
        for (int link : links) {
          if (roads.link(arc) == link && !times.isClosed(arc, reached)) {
            double turn = roads.delaySeconds(arc);
            return turn + requireNonNull(shares.get(link)) * (whole - turn);
          }
        }
        return whole;
      }

      @Override
      public double penalty(int arc, double reached) {
        return times.penalty(arc, reached);
      }

      @Override
      public boolean isClosed(int arc, double time) {
        return times.isClosed(arc, time);
      }
    };
  }
}
