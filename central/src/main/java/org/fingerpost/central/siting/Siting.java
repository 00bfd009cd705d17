package org.fingerpost.central.siting;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fingerpost.central.cells.Threads;
import org.fingerpost.central.network.Network;
import org.fingerpost.central.publish.Roster;
import org.fingerpost.protocol.geo.Position;
import org.fingerpost.protocol.io.InputException;

/**
 * A few beacons, each placed where it puts most new choices of the sampled trips under live advice.
 *
 * @param curve the benefit of each number of beacons, on to twice that asked for
 * @param use for each node, the share of the trips that pass it
 */
public record Siting(Roster roster, List<Benefit> curve, IntToDoubleFunction use) {
  /** A beacon further than this from every junction has no catchment. */
  public static final int FARTHEST_SITE_METRES = 1500;

  /** Placing needs fewer trips than weighing catchments does. */
  private static final int TRIPS_OF_AN_ORIGIN = 4;

  /** Where a beacon stands or may stand. A candidate has no id yet. */
  public record Spot(String id, Position position) {}

  /**
   * What the first so many beacons give, the last of which is named.
   *
   * @param liveShare of the choices that the trips have
   * @param tripsShare of the trips that pass one
   */
  public record Benefit(int beacons, Spot last, double liveShare, double tripsShare) {}

  private record Offer(int candidate, long gain, int beaconsThen) {}

  /** Every junction. The network must have coordinates. */
  public static List<Position> junctions(Network network, IntPredicate isWanted) {
    return IntStream.range(0, network.nodes().size())
        .filter(isWanted)
        .mapToObj(node -> requireNonNull(network.node(node).position()))
        .toList();
  }

  /**
   * Places fewer than asked for only if the candidates run out.
   *
   * @param count with those that are kept
   */
  public static Siting plan(
      Demand demand, int count, List<Spot> kept, List<Position> candidates, Threads threads) {
    Network network = demand.roads().network();
    List<List<Demand.Course>> courses = demand.courses(threads);
    List<Demand.Course> all = courses.stream().flatMap(List::stream).toList();
    if (all.isEmpty()) {
      throw new InputException(
          "none of the trips has a route, so there is nothing to place beacons for");
    }
    Cover cover =
        new Cover(
            network,
            courses.stream().flatMap(some -> some.stream().limit(TRIPS_OF_AN_ORIGIN)).toList());
    int[] visits = new int[network.nodes().size()];
    all.forEach(course -> Arrays.stream(course.nodes()).forEach(node -> visits[node]++));
    List<Benefit> curve = new ArrayList<>();
    kept.forEach(spot -> add(spot, cover, curve));
    place(2 * count, candidates, cover, curve, threads);
    Catchments catchments =
        new Catchments(demand.roads(), curve.stream().limit(count).map(Benefit::last).toList());
    all.forEach(catchments::add);
    return new Siting(catchments.roster(), curve, node -> visits[node] / (double) all.size());
  }

  /** Of the beacons on the roster. */
  public Benefit benefit() {
    return curve.get(roster.sites().size() - 1);
  }

  /** Gains only fall, so a candidate whose fresh gain beats the others' old ones is the best. */
  private static void place(
      int count, List<Position> candidates, Cover cover, List<Benefit> curve, Threads threads) {
    Queue<Offer> offers =
        new PriorityQueue<>(
            Comparator.comparingLong((Offer offer) -> -offer.gain())
                .thenComparing(Offer::candidate));
    offers.addAll(
        threads.map(
            "Sites",
            candidates.size(),
            i -> new Offer(i, cover.gain(candidates.get(i)), curve.size())));
    Set<String> ids = curve.stream().map(each -> each.last().id()).collect(Collectors.toSet());
    Set<Position> taken =
        curve.stream().map(each -> each.last().position()).collect(Collectors.toSet());
    int number = 1;
    for (Offer best = offers.poll(); best != null && curve.size() < count; best = offers.poll()) {
      Position position = candidates.get(best.candidate());
      if (best.beaconsThen() < curve.size() && best.gain() > 0) {
        offers.add(new Offer(best.candidate(), cover.gain(position), curve.size()));
      } else if (taken.add(position)) {
        while (!ids.add("b" + number)) {
          number++;
        }
        add(new Spot("b" + number, position), cover, curve);
      }
    }
  }

  private static void add(Spot spot, Cover cover, List<Benefit> curve) {
    cover.add(spot.position());
    curve.add(new Benefit(curve.size() + 1, spot, cover.share(), cover.tripsReached()));
  }
}
