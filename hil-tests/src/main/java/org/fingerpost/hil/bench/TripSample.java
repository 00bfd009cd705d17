package org.fingerpost.hil.bench;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.fingerpost.central.city.City;
import org.fingerpost.central.cycle.Renewal;
import org.fingerpost.central.forecast.ArcTimes;
import org.fingerpost.central.forecast.ExactTimes;
import org.fingerpost.central.forecast.Horizon;
import org.fingerpost.central.forecast.Profile;
import org.fingerpost.central.network.RoadGraph;
import org.fingerpost.central.search.Route;
import org.fingerpost.central.tables.Broadcast;
import org.fingerpost.central.tables.Layout;
import org.fingerpost.central.tables.PublishedTables;

/** Random trips as the published frames lead them: where they crowd, and what a mend costs them. */
public final class TripSample {
  /** Of the trips over a link, so many are driven again. Each needs a search of the whole city. */
  private static final int MOST_COMPARED = 25;

  /**
   * What the trips over a closed link lose on mended tables, against the best routes round it.
   *
   * @param share how many of the sample's trips over the link each compared one stands for
   * @param failed those that could arrive and do not, or that are led over the link
   */
  public record Loss(int trips, int failed, double bestSeconds, double lostSeconds, double share) {}

  private record Trip(int firstLink, int column) {}

  private record Driven(Trip trip, PublishedTables.Way way) {}

  private final Layout layout;
  private final RoadGraph roads;
  private final Horizon horizon;
  private final IntFunction<Profile> forecast;
  private final Map<Integer, Profile> profiles = new HashMap<>();
  private final List<Driven> driven = new ArrayList<>();

  /** Keeps those of so many trips that arrive. */
  public TripSample(City city, Broadcast tables, int count, long seed) {
    layout = city.layout();
    roads = layout.roads();
    horizon = new Horizon(city.start(), city.maker().horizonSeconds(), city.maker().zone());
    forecast = city.forecast().over(horizon);
    Random random = new Random(seed);
    for (int i = 0; i < count; i++) {
      Trip trip =
          new Trip(
              random.nextInt(city.network().links().size()),
              random.nextInt(layout.columns().size()));
      PublishedTables.Way way = drive(trip, tables);
      if (way.outcome() == PublishedTables.Outcome.ARRIVED) {
        driven.add(new Driven(trip, way));
      }
    }
  }

  public double seconds() {
    return driven.stream().mapToDouble(each -> each.way().seconds()).sum();
  }

  /** The links that most trips take, of those that any takes. */
  public List<Integer> busiestLinks(int count) {
    int[] trips = new int[roads.network().links().size()];
    driven.forEach(each -> each.way().links().forEach(link -> trips[link]++));
    return IntStream.range(0, trips.length)
        .filter(link -> trips[link] > 0)
        .boxed()
        .sorted(Comparator.comparingInt(link -> -trips[link]))
        .limit(count)
        .toList();
  }

  public Loss lossBy(int closedLink, Renewal.Renewed mend) {
    List<Driven> affected =
        driven.stream().filter(each -> each.way().links().contains(closedLink)).toList();
    List<Driven> compared = affected.subList(0, Math.min(MOST_COMPARED, affected.size()));
    ArcTimes times = new ExactTimes(roads, mend.forecast(), horizon);
    int trips = 0;
    int failed = 0;
    double bestSeconds = 0;
    double lostSeconds = 0;
    for (Driven each : compared) {
      Trip trip = each.trip();
      int[] targets = layout.stops().targets(trip.column());
      Optional<Route> best =
          Route.find(roads.graph(), times, roads.vertexAfter(trip.firstLink()), 0, targets);
      PublishedTables.Way way = drive(trip, mend.broadcast());
      if (best.isEmpty()) {
        continue;
      }
      if (way.outcome() != PublishedTables.Outcome.ARRIVED || way.links().contains(closedLink)) {
        failed++;
      } else {
        trips++;
        bestSeconds += best.get().seconds();
        lostSeconds += way.seconds() - best.get().seconds();
      }
    }
    return new Loss(
        trips, failed, bestSeconds, lostSeconds, (double) affected.size() / compared.size());
  }

  private PublishedTables.Way drive(Trip trip, Broadcast tables) {
    int vertex = roads.vertexAfter(trip.firstLink());
    return new PublishedTables(layout, tables)
        .route(
            roads.node(vertex),
            layout.junctions().approach(trip.firstLink(), vertex),
            trip.column(),
            0,
            link -> profiles.computeIfAbsent(link, forecast::apply));
  }
}
