package org.fingerpost.central;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.fingerpost.central.forecast.Closures;
import org.fingerpost.central.forecast.ExactTimes;
import org.fingerpost.central.forecast.Forecast;
import org.fingerpost.central.forecast.Horizon;
import org.fingerpost.central.forecast.Profile;
import org.fingerpost.central.formats.NetworkReader;
import org.fingerpost.central.formats.TimesFile;
import org.fingerpost.central.formats.geo.Units;
import org.fingerpost.central.formats.osm.OsmReader;
import org.fingerpost.central.formats.text.Conventions;
import org.fingerpost.central.formats.text.Input;
import org.fingerpost.central.incidents.Incident;
import org.fingerpost.central.incidents.Location;
import org.fingerpost.central.incidents.Origin;
import org.fingerpost.central.incidents.Period;
import org.fingerpost.central.network.Findings;
import org.fingerpost.central.network.Link;
import org.fingerpost.central.network.Network;
import org.fingerpost.central.network.Node;
import org.fingerpost.central.network.Road;
import org.fingerpost.central.network.RoadGraph;
import org.fingerpost.central.network.Schedule;
import org.fingerpost.central.network.Turn;
import org.fingerpost.central.search.Route;

/** Networks for tests. */
public final class Networks {
  public static final Instant START = Instant.parse("2027-03-01T08:00:00Z");
  public static final Horizon HORIZON = new Horizon(START, 7200, ZoneOffset.UTC);
  public static final Conventions UTC = Conventions.in(ZoneOffset.UTC);

  private Networks() {}

  /** Between two times, in seconds from the start. */
  public static Incident closure(int link, int from, int until) {
    return incident(link, Incident.CLOSED, from, until);
  }

  public static Incident incident(int link, double delaySeconds, int from, int until) {
    return new Incident(
        link + " from " + from,
        1,
        Origin.UNKNOWN,
        Location.of(Map.of(link, 1.0)),
        delaySeconds,
        List.of(new Period(START.plusSeconds(from), START.plusSeconds(until))));
  }

  public static Network read(String name) {
    return new NetworkReader(UTC, new OsmReader(10, 3, false), Units.FROM_FILES, "")
        .read(name, new Findings());
  }

  /** From links such as "A>B 60", one way, and "A-B 60", both ways. Their ids are "AB" and "BA". */
  public static Network of(String... links) {
    Network.Builder network = new Network.Builder("test");
    for (String link : links) {
      String[] parts = link.split("[-> ]");
      for (String id : List.of(parts[0], parts[1])) {
        if (network.findNode(id) == null) {
          network.add(Node.junction(id, null));
        }
      }
      double seconds = Double.parseDouble(parts[2]);
      network.add(
          new Link(
              parts[0] + parts[1],
              network.findNode(parts[0]),
              network.findNode(parts[1]),
              seconds,
              10 * seconds,
              Road.UNNAMED,
              null));
      if (link.contains("-")) {
        network.add(
            new Link(
                parts[1] + parts[0],
                network.findNode(parts[1]),
                network.findNode(parts[0]),
                seconds,
                10 * seconds,
                Road.UNNAMED,
                null));
      }
    }
    return network.build();
  }

  /**
   * A ragged grid with one-way streets, parallel links, links of no time, shortcuts, zones that
   * cannot be driven through, restricted turns, and usually some islands.
   */
  public static Network random(Random random) {
    return random(random, Schedule.NEVER);
  }

  /** The same, with roads and nodes that are only for access, and turns to be avoided. */
  public static Network randomWithPenalties(Random random) {
    return randomWithPenalties(random, Schedule.ALWAYS);
  }

  /** The same, with the times at which those roads are only for access. */
  public static Network randomWithPenalties(Random random, Schedule accessOnly) {
    return random(random, accessOnly);
  }

  private static Network random(Random random, Schedule accessOnly) {
    int width = random.nextInt(3, 12);
    int nodes = width * random.nextInt(3, 10);
    Network.Builder network = new Network.Builder("random");
    for (int node = 0; node < nodes; node++) {
      network.add(new Node("n" + node, null, "", false, random.nextInt(15) > 0));
    }
    connect(network, 0, 1, random);
    for (int node = 0; node < nodes; node++) {
      for (int other :
          new int[] {
            node % width == 0 ? -1 : node - 1,
            node - width,
            random.nextInt(12) == 0 ? random.nextInt(nodes) : -1
          }) {
        if (other >= 0 && random.nextInt(6) > 0) {
          connect(network, node, other, random);
        }
      }
    }
    restrictTurns(network, random, accessOnly);
    return network.build();
  }

  private static void restrictTurns(Network.Builder network, Random random, Schedule accessOnly) {
    boolean penalties = !accessOnly.isNever();
    int nodes = network.nodes().size();
    List<Link> links = network.links();
    for (int node = 0; node < nodes; node += penalties ? 1 : random.nextInt(1, 6)) {
      network.restrictTurnsAt(node);
      for (int in = 0; in < links.size(); in++) {
        for (int out = 0; out < links.size(); out++) {
          if (links.get(in).to() == node
              && links.get(out).from() == node
              && random.nextInt(5) > 0) {
            network.allow(
                in,
                new Turn(out, random.nextInt(4), penalties && random.nextInt(10) == 0 ? 300 : 0));
          }
        }
      }
    }
    if (penalties) {
      random
          .ints(links.size() / 6, 0, links.size())
          .forEach(link -> network.setAccessOnly(link, accessOnly));
      network.setAccessOnlyAt(random.nextInt(nodes), accessOnly);
    }
  }

  private static void connect(Network.Builder network, int one, int other, Random random) {
    int kind = random.nextInt(6);
    double seconds = random.nextInt(20) == 0 ? 0 : random.nextDouble(3, 90);
    if (kind != 0) {
      network.add(
          new Link("l" + network.links().size(), one, other, seconds, 100, Road.UNNAMED, null));
    }
    if (kind != 1) {
      network.add(
          new Link("l" + network.links().size(), other, one, seconds, 100, Road.UNNAMED, null));
    }
  }

  /** Times that jump at every sample, between free flow and so many times that. */
  public static Forecast jumping(Network network, long seed, double most) {
    return horizon ->
        link ->
            Profile.everyInterval(
                60,
                new SplittableRandom(seed * 1_000_003 + link)
                    .doubles(121, 1, most)
                    .map(factor -> factor * network.link(link).freeFlowSeconds())
                    .toArray());
  }

  /** One link in so many closes, for a while or for good. */
  public static Forecast closingAtRandom(Forecast open, long seed, int oneIn) {
    return horizon ->
        link -> {
          Random random = new Random(seed * 31 + 7919L * link * link);
          double from = random.nextInt(-200, 400);
          Profile profile = open.over(horizon).apply(link);
          return random.nextInt(oneIn) > 0
              ? profile
              : profile.closed(
                  Closures.of(
                      from, from + (random.nextBoolean() ? 1e9 : random.nextInt(2000)), horizon));
        };
  }

  /** Reads a times file from its rows. */
  public static Forecast times(Network network, String... rows) {
    return TimesFile.read(
        Input.of(
            "times.csv", ("link_id,time,travel_time\n" + String.join("\n", rows)).getBytes(UTF_8)),
        network,
        UTC,
        new Findings());
  }

  /** The exact route between two nodes. */
  public static Optional<Route> route(
      Network network, Forecast forecast, Horizon horizon, String from, String to) {
    int origin = network.findNode(from).orElseThrow();
    RoadGraph roads = new RoadGraph(network, origin);
    return Route.find(
        roads.graph(),
        new ExactTimes(roads, forecast, horizon),
        roads.startVertex(origin),
        0,
        roads.verticesOf(network.findNode(to).orElseThrow()));
  }

  /** The ids of the nodes on the quickest way at free flow, or "none". */
  public static String way(Network network, Horizon horizon, String from, String to) {
    RoadGraph roads = new RoadGraph(network, network.findNode(from).orElseThrow());
    return route(network, Forecast.freeFlow(network), horizon, from, to)
        .map(
            route ->
                from
                    + route.arcs().stream()
                        .map(arc -> " " + network.node(network.link(roads.link(arc)).to()).id())
                        .collect(Collectors.joining()))
        .orElse("none");
  }
}
