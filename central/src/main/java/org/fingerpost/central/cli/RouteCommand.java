package org.fingerpost.central.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.fingerpost.central.city.CityReader;
import org.fingerpost.central.forecast.ExactTimes;
import org.fingerpost.central.forecast.Forecast;
import org.fingerpost.central.forecast.Horizon;
import org.fingerpost.central.formats.GeoJson;
import org.fingerpost.central.network.Network;
import org.fingerpost.central.network.RoadGraph;
import org.fingerpost.central.search.Route;
import org.fingerpost.protocol.geo.Position;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "route",
    description = "Finds one exact route.",
    footer =
        "%nExample:%n  fingerpost route town --from 1 --to 368 --times rush-hour%n  fingerpost"
            + " route grid:9x9 --from 52.001,5.001 --to 52.01,5.02 --out route.geojson")
final class RouteCommand implements Runnable {
  @Parameters(paramLabel = "NETWORK", description = CityOptions.NETWORK)
  private String name;

  @Option(
      names = "--from",
      order = 1,
      required = true,
      paramLabel = "NODE|LAT,LON",
      description = "Where to start: a node's id, or the junction nearest to a position.")
  private String from;

  @Option(
      names = "--to",
      order = 2,
      required = true,
      paramLabel = "NODE|LAT,LON",
      description = "Where to go, likewise.")
  private String to;

  @Option(
      names = "--depart",
      order = 3,
      paramLabel = "TIME",
      description = "An ISO instant, or a clock time in --zone. Default: now.")
  private @Nullable String depart;

  @Option(
      names = {"--out", "--geojson"},
      order = 4,
      paramLabel = "FILE",
      description = "Also write the route there, as GeoJSON.")
  private @Nullable Path out;

  @Mixin private CityOptions.OfTravelTimes cityOptions;
  @Mixin private Report report;

  @Override
  public void run() {
    CityReader reader = cityOptions.reader();
    Horizon horizon =
        new Horizon(
            reader.instant("--depart", depart),
            reader.horizonSeconds(),
            reader.conventions().zone());
    Network network = reader.network(name);
    if (out != null) {
      GeoJson.requireCoordinates(network, name);
    }
    RouteEnd.Finder finder = new RouteEnd.Finder(network, name);
    RouteEnd origin = finder.origin(from);
    RouteEnd destination = finder.destination(to);
    Forecast forecast = reader.forecast(network, horizon.start());
    RoadGraph roads = new RoadGraph(network, origin.node());
    Optional<Found> route =
        Route.find(
                roads.graph(),
                new ExactTimes(roads, forecast, horizon),
                roads.startVertex(origin.node()),
                0,
                roads.verticesOf(destination.node()))
            .map(
                found ->
                    new Found(
                        network,
                        origin.node(),
                        found.arcs().stream().map(roads::link).toList(),
                        found.seconds()));
    if (out != null) {
      GeoJson.write(out, route.stream().map(found -> found.feature(horizon)));
    }
    report.warn(reader.findings());
    if (origin.metresOff() != null) {
      report
          .put("from_node", network.node(origin.node()).id())
          .put("from_offset_metres", Math.round(origin.metresOff()));
    }
    if (destination.metresOff() != null) {
      report
          .put("to_node", network.node(destination.node()).id())
          .put("to_offset_metres", Math.round(destination.metresOff()));
    }
    report
        .put("reachable", route.isPresent())
        .put("seconds", route.map(Found::seconds).orElse(null))
        .put("arrival", route.map(found -> time(horizon, found.seconds())).orElse(null))
        .put("nodes", route.map(Found::nodeIds).orElse(List.of()))
        .put("links", route.map(Found::linkIds).orElse(List.of()))
        .print();
  }

  private static String time(Horizon horizon, double seconds) {
    return horizon
        .at(seconds)
        .truncatedTo(ChronoUnit.SECONDS)
        .atZone(horizon.zone())
        .format(DateTimeFormatter.ISO_OFFSET_DATE_TIME);
  }

  /** A route in the network's terms. */
  private record Found(Network network, int origin, List<Integer> links, double seconds) {
    List<String> nodeIds() {
      return Stream.concat(Stream.of(origin), links.stream().map(link -> network.link(link).to()))
          .map(node -> network.node(node).id())
          .toList();
    }

    List<String> linkIds() {
      return links.stream().map(link -> network.link(link).id()).toList();
    }

    GeoJson.Feature feature(Horizon horizon) {
      List<Position> points = new ArrayList<>();
      points.add(requireNonNull(network.node(origin).position()));
      for (int link : links) {
        for (Position point : requireNonNull(network.shape(link)).points()) {
          if (!point.equals(points.get(points.size() - 1))) {
            points.add(point);
          }
        }
      }
      List<String> nodes = nodeIds();
      return GeoJson.Feature.line(
          // A line must have two points, even if it leads nowhere.
          points.size() > 1 ? points : List.of(points.get(0), points.get(0)),
          Map.of(
              "from_node_id", nodes.get(0),
              "to_node_id", nodes.get(nodes.size() - 1),
              "depart", time(horizon, 0),
              "arrival", time(horizon, seconds),
              "seconds", Math.round(10 * seconds) / 10.0,
              "metres",
                  Math.round(links.stream().mapToDouble(link -> network.link(link).metres()).sum()),
              "links", linkIds()));
    }
  }
}
