package org.fingerpost.central.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.fingerpost.central.formats.text.Conventions;
import org.fingerpost.central.formats.text.CsvOutput;
import org.fingerpost.central.formats.text.Field;
import org.fingerpost.central.formats.text.Input;
import org.fingerpost.central.formats.text.Row;
import org.fingerpost.central.formats.text.Table;
import org.fingerpost.central.network.Network;
import org.fingerpost.central.network.NodeIndex;
import org.fingerpost.central.publish.Roster;
import org.fingerpost.protocol.geo.Position;
import org.fingerpost.protocol.io.AtomicFile;
import org.fingerpost.protocol.io.InputException;
import org.fingerpost.protocol.mqtt.Topics;

/**
 * The roster as a table: {@code beacon_id}, and a {@code node_id} that it serves, with a row for
 * each. A row with {@code lat} and {@code lon} but no node stands for all within {@code radius_m}.
 * Rows with a {@code weight} make a catchment.
 */
public final class RosterFile {
  private static final Field BEACON = Field.named("beacon_id", "beacon");
  private static final Field RADIUS = Field.named("radius_m", "radius");
  private static final Field WEIGHT = Field.named("weight");
  private static final int MOST_ENTRIES = 4 * Network.MOST_NODES;

  private final Network network;
  private final NodeIndex index;
  private final Map<String, Map<Integer, Double>> nodes = new LinkedHashMap<>();
  private final Map<String, Position> positions = new HashMap<>();
  private int entries;

  private RosterFile(Network network) {
    this.network = network;
    index = new NodeIndex(network);
  }

  public static Roster read(Input input, Network network, Conventions conventions) {
    RosterFile file = new RosterFile(network);
    Table.where(
            header ->
                header.has(BEACON)
                    && (header.has(References.NODE)
                        || header.has(References.LATITUDE, References.LONGITUDE)),
            "beacon_id, and node_id or lat and lon")
        .read(input, conventions, file::add);
    if (file.nodes.isEmpty()) {
      throw InputException.in(input, "lists no beacon");
    }
    return new Roster(
        file.nodes.entrySet().stream()
            .map(entry -> file.site(entry.getKey(), entry.getValue()))
            .toList());
  }

  /** The beacons' ids alone, for which no network is needed. */
  public static Set<String> ids(Input input, Conventions conventions) {
    Set<String> ids = new LinkedHashSet<>();
    Table.with(BEACON).read(input, conventions, row -> ids.add(id(row)));
    return ids;
  }

  public static void write(Path file, Roster roster, Network network) {
    AtomicFile.write(file, out -> write(new OutputStreamWriter(out, UTF_8), roster, network));
  }

  private static void write(Writer out, Roster roster, Network network) throws IOException {
    int fields = roster.hasCatchments() ? 5 : 4;
    CsvOutput csv =
        new CsvOutput(
            out,
            Arrays.copyOf(new String[] {"beacon_id", "node_id", "lat", "lon", "weight"}, fields));
    for (Roster.Site site : roster.sites()) {
      Position at = site.position();
      String latitude = at == null ? "" : degrees(at.latitude());
      String longitude = at == null ? "" : degrees(at.longitude());
      for (int i = 0; i < site.nodes().size(); i++) {
        String weight =
            site.weights().isEmpty() || site.weights().get(i) == Roster.ALWAYS
                ? ""
                : BigDecimal.valueOf(site.weights().get(i)).stripTrailingZeros().toPlainString();
        String[] row = {
          site.id(), network.node(site.nodes().get(i)).id(), latitude, longitude, weight
        };
        csv.row(Arrays.copyOf(row, fields));
      }
    }
    csv.flush();
  }

  static String id(Row row) {
    row.requireFit();
    String id = row.required(BEACON);
    Topics.problemWithBeaconId(id)
        .ifPresent(
            problem -> {
              throw row.error(problem);
            });
    return id;
  }

  private void add(Row row) {
    String id = id(row);
    if (row.has(References.LATITUDE) || row.has(References.LONGITUDE)) {
      positions.putIfAbsent(id, row.position(References.LATITUDE, References.LONGITUDE));
    }
    List<Integer> served =
        row.has(References.NODE) || !row.has(References.LATITUDE)
            ? List.of(References.node(network, row, References.NODE))
            : index.within(
                row.position(References.LATITUDE, References.LONGITUDE),
                row.has(RADIUS) ? row.amount(RADIUS) : Roster.USUAL_RADIUS_METRES);
    if (served.isEmpty()) {
      throw row.error(
          "no junction lies near beacon " + id + "; check lat and lon, or raise radius_m");
    }
    entries += served.size();
    if (entries > MOST_ENTRIES || nodes.size() > Network.MOST_NODES) {
      throw row.error("more than the limit of 500,000 beacons or 2,000,000 served junctions");
    }
    double weight = row.has(WEIGHT) ? row.amount(WEIGHT) : Roster.ALWAYS;
    Map<Integer, Double> weights = nodes.computeIfAbsent(id, key -> new LinkedHashMap<>());
    served.forEach(node -> weights.merge(node, weight, Math::max));
  }

  private Roster.Site site(String id, Map<Integer, Double> weights) {
    List<Integer> served = List.copyOf(weights.keySet());
    return new Roster.Site(
        id,
        positions.containsKey(id) ? positions.get(id) : network.node(served.get(0)).position(),
        served,
        weights.values().stream().allMatch(weight -> weight == Roster.ALWAYS)
            ? List.of()
            : List.copyOf(weights.values()));
  }

  private static String degrees(double value) {
    return String.format(Locale.ROOT, "%.7f", value);
  }
}
