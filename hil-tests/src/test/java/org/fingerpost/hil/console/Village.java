package org.fingerpost.hil.console;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fingerpost.central.Ports;
import org.fingerpost.central.cells.Progress;
import org.fingerpost.central.city.City;
import org.fingerpost.central.city.CityReader;
import org.fingerpost.central.city.Setting;
import org.fingerpost.central.city.Settings;
import org.fingerpost.central.console.Console;
import org.fingerpost.central.forecast.Damping;
import org.fingerpost.central.network.Findings;
import org.fingerpost.central.service.Service;
import org.fingerpost.central.state.KeptEditions;

/**
 * A central in this process, on a clock that stands still.
 *
 * <pre>
 * 1 --- 2 --- High Street --- 3 --- 5
 *        \                   /
 *         --- Long Lane --- 4
 * </pre>
 */
final class Village implements AutoCloseable {
  static final String MARKUP = "<img src=x onerror=alert(1)>";
  private static final Instant NOW = Instant.parse("2027-03-01T08:00:10Z");

  final Service.Started central;
  final int brokerPort = Ports.free().getPort();
  private final Service service;

  Village(Path folder) throws IOException {
    Path map =
        Files.writeString(
            folder.resolve("village.osm"),
            """
            <osm version="0.6">
              <node id="1" lat="52" lon="5"/><node id="2" lat="52" lon="5.004"/>
              <node id="3" lat="52" lon="5.012"/><node id="4" lat="51.996" lon="5.008"/>
              <node id="5" lat="52" lon="5.016"/>
              %s%s%s%s
            </osm>
            """
                .formatted(
                    way(11, MARKUP.replace("<", "&lt;"), 1, 2),
                    way(12, "High Street", 2, 3),
                    way(13, "Long Lane", 2, 4, 3),
                    way(14, "Station Road", 3, 5)));
    Path places =
        Files.writeString(
            folder.resolve("places.csv"), "node_id,name\n5,Station\n1," + MARKUP + "\n");
    Path beacons =
        Files.writeString(
            folder.resolve("roster.csv"), "beacon_id,node_id\nwest,1\nwest,2\neast,3\nstation,5\n");
    CityReader reader =
        new CityReader(
            Settings.USUAL
                .with(Setting.DESTINATIONS, places.toString())
                .with(Setting.ZONE, ZoneId.of("UTC")),
            Progress.UNSEEN,
            new Findings());
    City city =
        reader.read(
            map.toString(),
            NOW,
            roads -> new KeptEditions(folder.resolve("state")).layOut(roads, reader),
            Progress.UNSEEN,
            null);
    service =
        new Service(
            new Service.Wiring(
                folder.resolve("state"),
                null,
                null,
                null,
                brokerPort,
                new InetSocketAddress("127.0.0.1", 0),
                null,
                null,
                Damping.USUAL,
                Duration.ofMinutes(1),
                false,
                reader.conventions()),
            () -> NOW);
    central =
        service.start(
            city, reader.roster(beacons, city.network()), view -> new Console(view, null, null));
  }

  @Override
  public void close() {
    service.close();
  }

  private static String way(int id, String name, int... nodes) {
    return "<way id='%d'>%s<tag k='highway' v='secondary'/><tag k='name' v='%s'/></way>"
        .formatted(
            id,
            IntStream.of(nodes)
                .mapToObj(node -> "<nd ref='" + node + "'/>")
                .collect(Collectors.joining()),
            name);
  }
}
