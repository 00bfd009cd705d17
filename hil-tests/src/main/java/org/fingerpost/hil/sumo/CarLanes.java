package org.fingerpost.hil.sumo;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fingerpost.central.formats.sumo.SumoReader;
import org.fingerpost.central.formats.text.Input;
import org.fingerpost.central.formats.text.Xml;

/**
 * The lanes that cars may use, on SUMO's edges and inside its junctions. They are watched one by
 * one, because SUMO's speed for a whole edge counts an empty lane as a vehicle at the limit.
 */
final class CarLanes {
  record Lane(String id, double metres, double metresPerSecond) {}

  private final Map<String, Lane> byId = new HashMap<>();
  private final Map<String, List<Lane>> ofEdge = new HashMap<>();
  private final Map<String, List<Lane>> afterLane = new HashMap<>();

  CarLanes(Path network) {
    Xml.read(
        Input.of(network),
        (name, element) -> {
          if (name.equals("lane") && SumoReader.admitsCars(element)) {
            Lane lane =
                new Lane(element.required("id"), element.number("length"), element.number("speed"));
            byId.put(lane.id(), lane);
            ofEdge
                .computeIfAbsent(lane.id().replaceFirst("_\\d+$", ""), edge -> new ArrayList<>())
                .add(lane);
          } else if (name.equals("connection") && byId.containsKey(element.text("via"))) {
            afterLane
                .computeIfAbsent(
                    element.text("from") + "_" + element.text("fromLane"),
                    lane -> new ArrayList<>())
                .add(byId.get(element.text("via")));
          }
        });
  }

  List<Lane> of(String edge) {
    return ofEdge.getOrDefault(edge, List.of());
  }

  /**
   * Each way across the junction at an edge's end. One that may wait in the middle has two lanes.
   */
  List<List<Lane>> waysAfter(String edge) {
    return of(edge).stream()
        .flatMap(this::next)
        .map(first -> Stream.concat(Stream.of(first), next(first)).toList())
        .toList();
  }

  private Stream<Lane> next(Lane lane) {
    return afterLane.getOrDefault(lane.id(), List.of()).stream();
  }
}
