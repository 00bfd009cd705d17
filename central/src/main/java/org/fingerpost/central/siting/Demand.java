package org.fingerpost.central.siting;

import static java.util.Objects.requireNonNull;

import com.carrotsearch.hppc.BitMixer;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fingerpost.central.cells.Threads;
import org.fingerpost.central.forecast.ArcTimes;
import org.fingerpost.central.forecast.Forecast;
import org.fingerpost.central.forecast.Horizon;
import org.fingerpost.central.forecast.TravelTimes;
import org.fingerpost.central.network.Link;
import org.fingerpost.central.network.RoadGraph;
import org.fingerpost.central.search.HeapSearch;
import org.fingerpost.central.search.Search;

/** Draws the trips that beacons are placed for, and finds each one's way. */
public final class Demand {
  /** One search gives many trips, so there are so many searches, and so many trips from each. */
  private static final int ORIGINS = 1500;

  private static final int TRIPS_OF_AN_ORIGIN = 24;

  /** Each origin sees each road up to this much quicker or slower, as on different days. */
  private static final double SPREAD = 0.4;

  /** So many trips go from one node to another. */
  public record Flow(int origin, int destination, double trips) {}

  /**
   * One trip's way.
   *
   * @param metres from its start to each of its nodes
   * @param choices the places among them at which it has a choice
   */
  record Course(int[] nodes, float[] metres, BitSet choices) {
    float length() {
      return metres[metres.length - 1];
    }
  }

  private record Departure(int origin, int[] destinations, long seed) {}

  private final RoadGraph roads;
  private final List<Departure> departures;

  private Demand(RoadGraph roads, List<Departure> departures) {
    this.roads = roads;
    this.departures = departures;
  }

  /** Between roads drawn at random, so a quarter has trips in proportion to its streets. */
  public static Demand even(RoadGraph roads, long seed) {
    Random random = new Random(seed);
    int[] ends =
        roads.network().links().stream()
            .mapToInt(Link::to)
            .filter(node -> roads.mainPart().reaches(node) && roads.mainPart().canBeLeft(node))
            .toArray();
    IntSupplier any = () -> ends[random.nextInt(ends.length)];
    return new Demand(
        roads,
        Stream.generate(
                () ->
                    new Departure(
                        any.getAsInt(),
                        IntStream.generate(any).limit(TRIPS_OF_AN_ORIGIN).toArray(),
                        random.nextLong()))
            .limit(ORIGINS)
            .toList());
  }

  /** In proportion to a city's own flows, of which at least one has trips. */
  public static Demand of(RoadGraph roads, List<Flow> flows, long seed) {
    Random random = new Random(seed);
    Map<Integer, Supplier<Flow>> byOrigin = new HashMap<>();
    flows.stream()
        .collect(Collectors.groupingBy(Flow::origin))
        .forEach((origin, some) -> byOrigin.put(origin, drawing(some, random)));
    return new Demand(
        roads,
        Stream.generate(drawing(flows, random))
            .limit(ORIGINS)
            .map(
                first ->
                    new Departure(
                        first.origin(),
                        Stream.generate(requireNonNull(byOrigin.get(first.origin())))
                            .limit(TRIPS_OF_AN_ORIGIN)
                            .mapToInt(Flow::destination)
                            .toArray(),
                        random.nextLong()))
            .toList());
  }

  RoadGraph roads() {
    return roads;
  }

  /** By origin. Trips that have no route are left out. */
  List<List<Course>> courses(Threads threads) {
    Horizon anyTime = new Horizon(Instant.EPOCH, 0, ZoneOffset.UTC);
    TravelTimes freeFlow =
        TravelTimes.sample(roads, Forecast.freeFlow(roads.network()), anyTime, 1);
    return threads.mapWithScratch(
        "Trips",
        departures.size(),
        () -> {
          Varied times = new Varied(freeFlow);
          Search search = new HeapSearch(roads.graph(), times);
          return number -> {
            Departure departure = departures.get(number);
            times.seed = departure.seed();
            search.from(startOf(departure), 0);
            return Arrays.stream(departure.destinations())
                .map(node -> search.cheapest(roads.verticesOf(node)))
                .filter(vertex -> search.cost(vertex) < Search.NEVER)
                .mapToObj(vertex -> course(departure.origin(), search.path(vertex)))
                .filter(course -> course.length() > 0)
                .toList();
          };
        });
  }

  private int startOf(Departure departure) {
    int[] vertices = roads.verticesOf(departure.origin());
    int[] inMain = Arrays.stream(vertices).filter(roads.mainPart()::contains).toArray();
    int[] choice = inMain.length > 0 ? inMain : vertices;
    return roads.startVertex(departure.origin()) >= 0
        ? roads.startVertex(departure.origin())
        : choice[Math.floorMod(departure.seed(), choice.length)];
  }

  private Course course(int origin, int[] arcs) {
    int[] nodes = new int[arcs.length + 1];
    float[] metres = new float[nodes.length];
    BitSet choices = new BitSet();
    nodes[0] = origin;
    for (int i = 0; i < arcs.length; i++) {
      Link link = roads.network().link(roads.link(arcs[i]));
      choices.set(i, roads.graph().degree(roads.graph().tail(arcs[i])) > 1);
      nodes[i + 1] = link.to();
      metres[i + 1] = metres[i] + (float) link.metres();
    }
    return new Course(nodes, metres, choices);
  }

  private static Supplier<Flow> drawing(List<Flow> flows, Random random) {
    double[] sums = flows.stream().mapToDouble(Flow::trips).toArray();
    Arrays.parallelPrefix(sums, Double::sum);
    return () -> {
      int found = Arrays.binarySearch(sums, random.nextDouble() * sums[sums.length - 1]);
      return flows.get(found >= 0 ? found : -found - 1);
    };
  }

  private final class Varied implements ArcTimes {
    private final TravelTimes freeFlow;
    private long seed;

    Varied(TravelTimes freeFlow) {
      this.freeFlow = freeFlow;
    }

    @Override
    public double seconds(int arc, double reached) {
      return freeFlow.sampled(arc, 0)
          * (1 + SPREAD * BitMixer.mix64(seed + roads.link(arc)) / Long.MAX_VALUE);
    }

    @Override
    public double penalty(int arc, double reached) {
      return freeFlow.penalty(arc, 0);
    }

    @Override
    public boolean isClosed(int arc, double time) {
      return false;
    }
  }
}
