package org.fingerpost.central.addresses;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fingerpost.protocol.geo.Position;

/**
 * What is known of a city beside its roads. Of two sites with one address, the earlier counts.
 *
 * @param places those with a name or a kind, and streets that are closed to cars
 * @param drives the service roads, each in a direction in which it may be driven
 * @param stopping by the id of a road, where it is not easy
 */
public record Survey(
    List<Site> houses,
    List<Site> places,
    List<Entrance> entrances,
    List<List<Position>> drives,
    Map<String, Stopping> stopping) {
  public static final Survey EMPTY =
      new Survey(List.of(), List.of(), List.of(), List.of(), Map.of());

  /** With the houses and places of a city's own table, whose house numbers replace the map's. */
  public Survey with(List<Site> table) {
    List<Site> listed = table.stream().filter(site -> site.label().isHouse()).toList();
    return new Survey(
        listed.isEmpty() ? houses : listed,
        Stream.concat(table.stream().filter(site -> !site.label().isHouse()), places.stream())
            .toList(),
        entrances,
        drives,
        stopping);
  }
}
