package org.fingerpost.hil.sumo;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.fingerpost.central.network.Network;
import org.fingerpost.central.tables.Target;

/** The guided cars of a run. */
final class Fleet {
  /** Beacons are heard at least 250 m ahead, so a car that looks this often misses no junction. */
  private static final int LOOK_SECONDS = 5;

  private final Car.World world;
  private final Network network;
  private final double share;
  private final long seed;
  private final Map<Integer, Integer> columnOfLink = new HashMap<>();
  private final Map<String, Car> driving = new LinkedHashMap<>();
  private final Map<String, String> lastEdges = new HashMap<>();
  private int refusedRoutes;

  Fleet(Car.World world, double share, long seed) {
    this.world = world;
    this.share = share;
    this.seed = seed;
    network = world.layout().roads().network();
    List<Target> columns = world.layout().columns();
    for (int column = 0; column < columns.size(); column++) {
      columnOfLink.put(columns.get(column).link(), column);
    }
  }

  /** Of every car that has been guided: the edge on which its own route ended. */
  Map<String, String> lastEdges() {
    return lastEdges;
  }

  int refusedRoutes() {
    return refusedRoutes;
  }

  /** Call it once for each second. */
  void drive(Sumo sumo, Instant time) throws IOException, InterruptedException {
    Reply news = sumo.ask(new Request().get(Variable.DEPARTED, "").get(Variable.ARRIVED, ""));
    List<String> departed = new ArrayList<>(news.texts());
    List<String> arrived = news.texts();
    departed.removeIf(id -> arrived.contains(id) || !isDrawn(id));
    arrived.forEach(driving::remove);
    equip(sumo, departed);
    steer(
        sumo,
        time,
        driving.keySet().stream()
            .filter(
                id ->
                    Math.floorMod(time.getEpochSecond() + id.hashCode(), LOOK_SECONDS) == 0
                        || departed.contains(id))
            .toList());
  }

  /** By its id, so that a larger share includes a smaller one. */
  private boolean isDrawn(String id) {
    return new SplittableRandom(new SplittableRandom(seed).nextLong() + id.hashCode()).nextDouble()
        < share;
  }

  /** A car with stops or via edges has business on its own route, and keeps it. */
  private void equip(Sumo sumo, List<String> ids) throws IOException, InterruptedException {
    Request request = new Request();
    ids.forEach(
        id ->
            request
                .get(Variable.VEHICLE_CLASS, id)
                .get(Variable.STOP_COUNT, id)
                .get(Variable.VIA, id)
                .get(Variable.ROUTE, id));
    Reply reply = sumo.ask(request);
    for (String id : ids) {
      boolean isCar = reply.text().equals("passenger");
      int calls = reply.count() + reply.texts().size();
      List<String> edges = reply.texts();
      List<Integer> links = links(edges);
      Integer column =
          isCar && calls == 0 && !links.isEmpty()
              ? columnOfLink.get(links.get(links.size() - 1))
              : null;
      if (column != null) {
        driving.put(id, new Car(world, column));
        lastEdges.put(id, edges.get(edges.size() - 1));
      }
    }
  }

  private void steer(Sumo sumo, Instant time, List<String> ids)
      throws IOException, InterruptedException {
    Request request = new Request();
    ids.forEach(
        id ->
            request
                .get(Variable.ROAD, id)
                .get(Variable.ROUTE_INDEX, id)
                .get(Variable.LANE_POSITION, id)
                .get(Variable.ROUTE, id));
    Reply places = sumo.ask(request);
    Request routes = new Request();
    int changed = 0;
    for (String id : ids) {
      String road = places.text();
      Car.Place place = new Car.Place(places.whole(), places.number(), road.startsWith(":"));
      // It is read each time, since a rerouter in the configuration may have changed it.
      List<Integer> route = links(places.texts());
      // A car that is being teleported is on no road.
      Optional<List<Integer>> advised =
          road.isEmpty() || route.isEmpty()
              ? Optional.empty()
              : requireNonNull(driving.get(id)).steer(time, route, place);
      if (advised.isPresent()) {
        routes.setRoute(id, advised.get().stream().map(link -> network.link(link).id()).toList());
        changed++;
      }
    }
    Reply answers = sumo.ask(routes);
    for (int i = 0; i < changed; i++) {
      refusedRoutes += answers.refusal().isPresent() ? 1 : 0;
    }
  }

  /** None, unless cars may use every one of the edges. */
  private List<Integer> links(List<String> edges) {
    List<Integer> links = new ArrayList<>();
    edges.forEach(edge -> links.addAll(network.findLinks(edge)));
    return links.size() == edges.size() ? links : List.of();
  }
}
