package org.fingerpost.central.formats;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.fingerpost.central.addresses.AddressList;
import org.fingerpost.central.addresses.Label;
import org.fingerpost.central.addresses.Site;
import org.fingerpost.central.formats.text.Conventions;
import org.fingerpost.central.formats.text.Field;
import org.fingerpost.central.formats.text.Input;
import org.fingerpost.central.formats.text.JsonRows;
import org.fingerpost.central.formats.text.Row;
import org.fingerpost.central.formats.text.Table;
import org.fingerpost.central.network.Findings;
import org.fingerpost.central.network.Network;
import org.fingerpost.central.network.Node;
import org.fingerpost.central.network.NodeIndex;
import org.fingerpost.protocol.geo.Position;
import org.fingerpost.protocol.io.InputException;
import org.fingerpost.protocol.io.PlainText;
import org.locationtech.jts.geom.Envelope;

/** Reads a city's own table of houses and places, as CSV, JSON or GeoJSON. */
public final class AddressesFile {
  private static final Field STREET =
      Field.named("street", "street_name", "addr:street", "road", "road_name", "thoroughfare");
  private static final Field NUMBER =
      Field.named(
          "number", "house_number", "addr:housenumber", "street_number", "house_no", "no", "nr");
  private static final Field NAME = Field.named("name", "place_name");
  private static final Field KIND = Field.named("kind", "kinds", "category", "amenity");
  private static final Field LOCALITY =
      Field.named("locality", "city", "addr:city", "town", "village", "municipality", "suburb");
  private static final Field LATITUDE = Field.named("lat", "latitude", "coordinates1", "y");
  private static final Field LONGITUDE =
      Field.named("lon", "longitude", "lng", "long", "coordinates0", "x");
  private static final String NEEDS = "lat and lon, and street and number or name";

  private final Input input;
  private final Findings findings;
  private final Envelope map = new Envelope();
  private final List<Site> sites = new ArrayList<>();

  /** Streets and towns recur in many rows, and are kept once. */
  private final Map<String, String> texts = new HashMap<>();

  private int rows;
  private int strays;
  private int swapped;
  private long firstStray;

  private AddressesFile(Input input, Network network, Findings findings) {
    this.input = input;
    this.findings = findings;
    for (Node node : network.nodes()) {
      map.expandToInclude(
          NodeIndex.around(requireNonNull(node.position()), NodeIndex.FARTHEST_METRES));
    }
  }

  /** A row with both a name and a number gives a place and a house. */
  public static List<Site> read(
      Input input, Network network, Conventions conventions, Findings findings) {
    if (!network.hasCoordinates()) {
      throw InputException.in(input, "the network has no coordinates, so no address can be placed");
    }
    AddressesFile file = new AddressesFile(input, network, findings);
    if (JsonRows.recognises(input)) {
      String list = input.beginning().contains("\"features\"") ? "features" : "addresses";
      JsonRows.read(input, list, JsonRows.Prefer.INNER, conventions, file::add);
    } else {
      Table.where(
              header ->
                  header.has(LATITUDE, LONGITUDE)
                      && (header.has(STREET, NUMBER) || header.has(NAME)),
              NEEDS)
          .read(input, conventions, file::add);
    }
    file.requireThisCity();
    return file.sites;
  }

  private void add(Row row) {
    row.requireFit();
    Network.requireWithin(++rows, AddressList.MOST_ADDRESSES, "addresses", row::error);
    Label label = label(row);
    if (label.place().isEmpty() && (label.street().isEmpty() || label.houses().isEmpty())) {
      findings.add(
          "addresses with neither a name nor a street and number were left out", row.where());
    } else if (!row.has(LATITUDE) && !row.has(LONGITUDE)) {
      findings.add("addresses without a position were left out", row.where());
    } else {
      position(row).ifPresent(position -> add(label, position));
      Network.requireWithin(sites.size(), AddressList.MOST_ADDRESSES, "addresses", row::error);
    }
  }

  private void add(Label label, Position position) {
    if (!label.place().isEmpty()) {
      sites.add(Site.at(label, position));
    }
    label.houses().forEach(house -> sites.add(Site.at(house, position)));
  }

  private Label label(Row row) {
    String name = Label.tidy(row.text(NAME));
    List<String> kinds =
        Arrays.stream(shared(row, KIND).toLowerCase(Locale.ROOT).split(";", -1))
            .map(kind -> kind.strip().replace(' ', '_'))
            .filter(kind -> !kind.isEmpty())
            .toList();
    String number = row.has(NUMBER) ? Label.tidy(row.id(NUMBER)) : "";
    return new Label(
        name, !name.isEmpty(), kinds, shared(row, STREET), number, shared(row, LOCALITY), "");
  }

  private String shared(Row row, Field field) {
    return texts.computeIfAbsent(row.text(field), Label::tidy);
  }

  /** Empty if it is off the map. */
  private Optional<Position> position(Row row) {
    double latitude = row.number(LATITUDE);
    double longitude = row.number(LONGITUDE);
    if (map.contains(longitude, latitude)) {
      return Optional.of(new Position(latitude, longitude));
    }
    if (map.contains(latitude, longitude)) {
      swapped++;
    } else if (!Position.isValid(latitude, longitude)) {
      throw row.error(
          PlainText.quoted(row.text(LATITUDE) + ", " + row.text(LONGITUDE))
              + " is not a latitude and longitude; give degrees of WGS 84");
    }
    firstStray = strays++ == 0 ? row.line() : firstStray;
    findings.add("addresses off the map were left out", row.where());
    return Optional.empty();
  }

  private void requireThisCity() {
    if (2 * strays > rows) {
      throw InputException.at(
          input,
          firstStray,
          String.format(
              Locale.ROOT,
              "%,d of %,d addresses are off the map, from this line on; %s",
              strays,
              rows,
              2 * swapped > strays
                  ? "lat and lon are swapped"
                  : "is this another city's table? If it is a region's, cut out the city"));
    }
    if (sites.isEmpty()) {
      throw InputException.in(input, "lists no address; each needs " + NEEDS);
    }
  }
}
