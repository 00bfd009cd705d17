package org.fingerpost.central.formats.osm;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fingerpost.protocol.cli.Version;
import org.fingerpost.protocol.geo.Position;

/**
 * The generated town with its house numbers and a few places, which are laid along its roads. Odd
 * numbers are on the left, counted from the west or the south.
 */
final class TownHouses implements OsmSource {
  private static final int HOUSES_A_SIDE = 3;
  private static final int SETBACK_METRES = 12;

  /** Beyond the ids of the town's own elements. */
  private static final long FIRST_ID = 100_000;

  private final Town town;

  TownHouses(Town town) {
    this.town = town;
  }

  @Override
  public void read(Elements elements) {
    town.read(elements);
    Builder builder = new Builder(elements);
    town.read(builder);
    builder.hospital(builder.block("Maple Street", 13));
    builder.place("Fir Street", 10, Map.of("railway", "station", "name", "Central Station"));
    builder.place("Gorse Avenue", 11, Map.of("amenity", "townhall", "name", "Town Hall"));
    builder.place("Elm Street", 12, Map.of("amenity", "parking", "name", "Market Car Park"));
    builder.place("Juniper Avenue", 4, Map.of("amenity", "parking"));
    builder.place("Damson Street", 18, Map.of("amenity", "parking"));
    builder.place("Cedar Avenue", 2, Map.of("amenity", "fuel"));
    builder.place("Oak Avenue", 17, Map.of("shop", "supermarket", "name", "Green Grocer"));
    builder.place("Larch Street", 13, Map.of("amenity", "pharmacy", "name", "Mill Pharmacy"));
  }

  /** A road from one junction to the next. */
  private record Block(Position from, Position to) {
    Position beside(double fraction, double metresLeft) {
      double scale = metresLeft / from.metresTo(to);
      return from.towards(to, fraction)
          .moved(-from.metresNorthTo(to) * scale, from.metresEastTo(to) * scale);
    }
  }

  /** Builds the houses of each road as it hears of it. */
  private static final class Builder implements Elements {
    private final Elements map;
    private final Map<Long, Position> junctions = new HashMap<>();
    private final Map<String, List<Block>> streets = new HashMap<>();
    private long nextId = FIRST_ID;

    Builder(Elements map) {
      this.map = map;
    }

    @Override
    public void node(Version node, double latitude, double longitude, Map<String, String> tags) {
      junctions.put(node.id(), new Position(latitude, longitude));
    }

    @Override
    public void way(Version way, long[] nodes, Map<String, String> tags) {
      String street = new Tags(tags).get("name");
      if (street.endsWith(" Bridge")) {
        return;
      }
      Block block =
          new Block(
              requireNonNull(junctions.get(nodes[0])), requireNonNull(junctions.get(nodes[1])));
      List<Block> blocks = streets.computeIfAbsent(street, name -> new ArrayList<>());
      for (int house = 0; house < 2 * HOUSES_A_SIDE; house++) {
        int plot = house / 2 + 1;
        String number = Integer.toString(2 * HOUSES_A_SIDE * blocks.size() + house + 1);
        add(
            block.beside(
                plot / (HOUSES_A_SIDE + 1.0), house % 2 == 0 ? SETBACK_METRES : -SETBACK_METRES),
            Map.of("addr:street", street, "addr:housenumber", number));
      }
      blocks.add(block);
    }

    Block block(String street, int index) {
      return requireNonNull(streets.get(street)).get(index);
    }

    void place(String street, int index, Map<String, String> tags) {
      add(block(street, index).beside(0.4, 2 * SETBACK_METRES), tags);
    }

    void hospital(Block block) {
      area(block, 0.15, 0.85, 120, Map.of("amenity", "hospital", "name", "General Hospital"));
      area(block, 0.3, 0.5, 45, Map.of("amenity", "parking", "name", "Hospital Car Park"));
    }

    private void area(
        Block block, double from, double to, int metresDeep, Map<String, String> tags) {
      long first = add(block.beside(from, 2 * SETBACK_METRES), Map.of());
      long[] ring = {
        first,
        add(block.beside(to, 2 * SETBACK_METRES), Map.of()),
        add(block.beside(to, metresDeep), Map.of()),
        add(block.beside(from, metresDeep), Map.of()),
        first
      };
      map.way(new Version(nextId++, 1), ring, tags);
    }

    private long add(Position at, Map<String, String> tags) {
      map.node(new Version(nextId, 1), at.latitude(), at.longitude(), tags);
      return nextId++;
    }
  }
}
