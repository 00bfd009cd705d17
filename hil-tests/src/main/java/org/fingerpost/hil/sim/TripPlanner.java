package org.fingerpost.hil.sim;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fingerpost.central.forecast.ArcTimes;
import org.fingerpost.central.network.Graph;
import org.fingerpost.central.network.Network;
import org.fingerpost.central.network.RoadGraph;
import org.fingerpost.central.search.Route;
import org.fingerpost.central.tables.Layout;
import org.fingerpost.central.tables.Target;
import org.fingerpost.protocol.addresses.Address;
import org.fingerpost.protocol.frame.Destination;
import org.fingerpost.protocol.geo.Polyline;
import org.fingerpost.protocol.geo.Position;
import org.fingerpost.protocol.io.InputException;

/** Draws trips, and drives each in the two ways that guidance is compared with. */
final class TripPlanner {
  /** Long enough for a few fixes before the first junction. */
  private static final double SHORTEST_FIRST_LINK_SECONDS = 5;

  private static final int TRIES = 200;

  private static final double DOOR_FROM_THE_ROAD_METRES = 8;

  private final Layout layout;
  private final Map<Integer, List<Address>> housesByColumn;
  private final Graph graph;
  private final ArcTimes truth;

  /** A trip, and the seconds of its exact optimum. */
  record Drawn(Trip trip, double optimalSeconds) {}

  TripPlanner(Layout layout, ArcTimes truth, List<Address> addresses) {
    housesByColumn =
        addresses.stream()
            .filter(address -> !address.number().isEmpty() && address.position() != null)
            .collect(Collectors.groupingBy(Address::column));
    this.layout = layout;
    this.truth = truth;
    graph = layout.roads().graph();
  }

  /** From random roads to random destinations that can be reached from them. */
  List<Drawn> draw(int count, long earliest, double departureSeconds, Random random) {
    RoadGraph roads = layout.roads();
    int[] longArcs =
        IntStream.range(0, graph.arcs())
            .filter(
                arc ->
                    roads.network().link(roads.link(arc)).freeFlowSeconds()
                        >= SHORTEST_FIRST_LINK_SECONDS)
            .toArray();
    int[] arcs = longArcs.length > 0 ? longArcs : IntStream.range(0, graph.arcs()).toArray();
    List<Drawn> trips = new ArrayList<>();
    while (trips.size() < count) {
      trips.add(
          Stream.generate(
                  () ->
                      trip(
                          arcs[random.nextInt(arcs.length)],
                          earliest + Math.floor(random.nextDouble(departureSeconds)),
                          random.nextInt(layout.columns().size()),
                          random))
              .limit(TRIES)
              .filter(trip -> !truth.isClosed(trip.firstArc(), trip.departure()))
              .filter(trip -> !trip.shares().containsKey(roads.link(trip.firstArc())))
              .flatMap(trip -> withOptimum(trip).stream())
              .findFirst()
              .orElseThrow(
                  () ->
                      new InputException(
                          "hardly any destination can be reached in this network; \"fingerpost"
                              + " inspect\" may say why")));
    }
    return trips;
  }

  /** To one of the stretch's houses if it has any, and else to any point beside it. */
  private Trip trip(int firstArc, double departure, int column, Random random) {
    Network network = layout.roads().network();
    Target target = layout.columns().get(column);
    Destination end = layout.directory().destinations().get(column);
    Polyline road = target.isStretch() ? network.shape(target.link()) : null;
    Map<Integer, Double> shares = new HashMap<>();
    if (road == null) {
      target.stretch().forEach(link -> shares.put(link, 0.5));
      return new Trip(firstArc, departure, column, end, shares, false);
    }
    List<Address> houses = housesByColumn.getOrDefault(column, List.of());
    Address house =
        houses.isEmpty()
            ? Address.named(end.name(), column, beside(road, random))
            : houses.get(random.nextInt(houses.size()));
    Position door = requireNonNull(house.position());
    for (int link : target.stretch()) {
      Polyline shape = requireNonNull(network.shape(link));
      shares.put(
          link, shape.metres() == 0 ? 1 : shape.project(door).metresAlong() / shape.metres());
    }
    return new Trip(
        firstArc,
        departure,
        column,
        new Destination(house.name(), end.junction(), end.approaches(), door),
        shares,
        !houses.isEmpty());
  }

  private static Position beside(Polyline road, Random random) {
    double along = random.nextDouble() * road.metres();
    double across = Math.toRadians(road.bearingAt(along) + (random.nextBoolean() ? 90 : -90));
    return road.at(along)
        .moved(
            DOOR_FROM_THE_ROAD_METRES * Math.sin(across),
            DOOR_FROM_THE_ROAD_METRES * Math.cos(across));
  }

  /**
   * By the route that is best if every link stays as it is at the departure. A driver who finds it
   * closed plans again there, in the same way. One who is then cut off never arrives.
   */
  double staticSeconds(Trip trip) {
    int vertex = graph.head(trip.firstArc());
    double time = firstJunctionAt(trip);
    double planned = trip.departure();
    ArcTimes toTheDoor = trip.endingAtTheDoor(truth, layout.roads());
    while (!layout.stops().isTarget(vertex, trip.column())) {
      Optional<Route> route = plan(new Frozen(truth, planned), vertex, time, trip);
      if (route.isEmpty()) {
        return Double.POSITIVE_INFINITY;
      }
      for (int arc : route.get().arcs()) {
        if (truth.isClosed(arc, time) && !truth.isClosed(arc, planned)) {
          break;
        }
        time += toTheDoor.seconds(arc, time);
        vertex = graph.head(arc);
      }
      planned = time;
    }
    return time - trip.departure();
  }

  private Optional<Drawn> withOptimum(Trip trip) {
    return plan(truth, graph.head(trip.firstArc()), firstJunctionAt(trip), trip)
        .map(best -> new Drawn(trip, firstJunctionAt(trip) - trip.departure() + best.seconds()));
  }

  private Optional<Route> plan(ArcTimes times, int vertex, double time, Trip trip) {
    return Route.find(
        graph,
        trip.endingAtTheDoor(times, layout.roads()),
        vertex,
        time,
        layout.stops().targets(trip.column()));
  }

  private double firstJunctionAt(Trip trip) {
    return trip.departure() + truth.seconds(trip.firstArc(), trip.departure());
  }

  /** Every link as it is at one moment. */
  private record Frozen(ArcTimes truth, double moment) implements ArcTimes {
    @Override
    public double seconds(int arc, double reached) {
      return truth.seconds(arc, moment);
    }

    @Override
    public double penalty(int arc, double reached) {
      return truth.penalty(arc, moment);
    }

    @Override
    public boolean isClosed(int arc, double time) {
      return truth.isClosed(arc, moment);
    }
  }
}
