package org.fingerpost.hil.sumo;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.fingerpost.central.formats.sumo.EdgeData;
import org.fingerpost.central.formats.text.Input;
import org.fingerpost.central.formats.text.Xml;

/**
 * What SUMO itself says of a run.
 *
 * @param unfinished vehicles that were still driving, waiting to depart, or removed on the way
 */
public record Trips(List<Trip> finished, int unfinished, int teleports) {
  /**
   * One vehicle's trip.
   *
   * @param departure when it was meant to depart
   * @param seconds its duration plus its departure delay
   */
  public record Trip(String vehicle, double departure, double seconds, String lastEdge) {}

  static Trips read(Path tripFile, Path statistics) {
    List<Trip> finished = new ArrayList<>();
    Map<String, Integer> counts = new HashMap<>();
    Xml.read(
        Input.of(tripFile),
        (name, element) -> {
          if (name.equals("tripinfo")
              && element.text("vaporized").isEmpty()
              && !element.text("arrivalLane").isEmpty()) {
            double delay = element.parsed("departDelay", EdgeData::seconds);
            finished.add(
                new Trip(
                    element.required("id"),
                    element.parsed("depart", EdgeData::seconds) - delay,
                    element.parsed("duration", EdgeData::seconds) + delay,
                    element.text("arrivalLane").replaceFirst("_\\d+$", "")));
          }
        });
    Xml.read(
        Input.of(statistics),
        (name, element) -> {
          if (name.equals("vehicles")) {
            counts.put(name, (int) (element.number("inserted") + element.number("waiting")));
          } else if (name.equals("teleports")) {
            counts.put(name, (int) element.number("total"));
          }
        });
    return new Trips(
        finished,
        counts.getOrDefault("vehicles", finished.size()) - finished.size(),
        counts.getOrDefault("teleports", 0));
  }

  /** NaN if there is none. */
  public double meanSeconds(Predicate<Trip> which) {
    return finished.stream().filter(which).mapToDouble(Trip::seconds).average().orElse(Double.NaN);
  }
}
