package org.fingerpost.hil.sumo;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.fingerpost.central.network.Link;
import org.fingerpost.central.network.Network;
import org.fingerpost.central.tables.Junctions;
import org.fingerpost.central.tables.Layout;
import org.fingerpost.hil.radio.Aerial;
import org.fingerpost.hil.radio.Beacons;
import org.fingerpost.onboard.Advice;
import org.fingerpost.onboard.Navigator;
import org.fingerpost.protocol.geo.Polyline;
import org.fingerpost.protocol.geo.Position;

/**
 * One guided car: a real {@link Navigator}, and a driver who turns its advice into SUMO's route.
 */
final class Car {
  /** The driver has chosen a lane for the junctions this near, and keeps to it. */
  private static final double COMMITTED_METRES = 100;

  /** What all cars share. */
  record World(Layout layout, Beacons beacons, OnwardRoutes onwardRoutes) {}

  /**
   * Where a car is.
   *
   * @param index of its link in SUMO's route, which includes all that has been driven
   * @param isInJunction whether it has left that link, and is not yet on the next
   */
  record Place(int index, double metresAlong, boolean isInJunction) {}

  private final World world;
  private final Network network;
  private final int column;
  private final Navigator unit;
  private final Aerial aerial;

  Car(World world, int column) {
    this.world = world;

    this.column = column;
    aerial = new Aerial(world.beacons(), 0, new Random(0));
    network = world.layout().roads().network();
    unit = new Navigator(world.beacons().verifier(), world.layout().directory());
    unit.driveTo(world.layout().directory().destinations().get(column));
  }

  /** The links from the present one to the destination, if the advice changes them. */
  Optional<List<Integer>> steer(Instant time, List<Integer> route, Place place) {
    int last = place.index();
    Link here = network.link(route.get(last));
    double metres = place.isInJunction() ? 0 : Math.max(0, here.metres() - place.metresAlong());
    double seconds = here.freeFlowSeconds() * metres / Math.max(1, here.metres());
    Polyline shape = requireNonNull(network.shape(route.get(last)));
    Position position = shape.at(shape.metres() * (1 - metres / Math.max(1, here.metres())));
    aerial.moveTo(time, world.beacons().coverage().at(position));
    while (metres < COMMITTED_METRES && last + 1 < route.size()) {
      Link next = network.link(route.get(++last));
      metres += next.metres();
      seconds += next.freeFlowSeconds();
    }
    if (last + 1 == route.size()) {
      return Optional.empty();
    }
    List<Integer> ahead = new ArrayList<>(route.subList(place.index(), last + 1));
    ahead.addAll(advisedAfter(route.get(last), time, metres, seconds));
    return world
        .onwardRoutes()
        .after(ahead.get(ahead.size() - 1), column)
        .map(rest -> Stream.concat(ahead.stream(), rest.stream()).toList())
        .filter(whole -> !whole.equals(route.subList(place.index(), route.size())));
  }

  /**
   * Of the beacons in range, only those along the advice are decoded: the others would not change
   * it.
   */
  private List<Integer> advisedAfter(int link, Instant time, double metres, double seconds) {
    Junctions junctions = world.layout().junctions();
    int junction = junctions.number(network.link(link).to());
    int approach = junctions.approach(link, world.layout().roads().vertexAfter(link));
    while (true) {
      List<Integer> links =
          unit.adviseOn(time, junction, approach, metres, seconds)
                  instanceof Advice.Directions directions
              ? directions.steps().stream()
                  .map(step -> junctions.exitLinks(junctions.node(step.junction()))[step.exit()])
                  .toList()
              : List.of();
      boolean isNews = listenFor(link);
      for (int next : links) {
        isNews |= listenFor(next);
      }
      if (!isNews) {
        return links;
      }
    }
  }

  private boolean listenFor(int link) {
    boolean isNews = false;
    for (int beacon : world.beacons().coverage().onTheWayTo(network.link(link).to())) {
      isNews |= aerial.listenTo(beacon, unit);
    }
    return isNews;
  }
}
