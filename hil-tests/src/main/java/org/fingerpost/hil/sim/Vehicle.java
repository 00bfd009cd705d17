package org.fingerpost.hil.sim;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.fingerpost.central.forecast.ArcTimes;
import org.fingerpost.central.forecast.Horizon;
import org.fingerpost.central.network.BanIndex;
import org.fingerpost.central.network.Graph;
import org.fingerpost.central.network.RoadGraph;
import org.fingerpost.central.tables.Layout;
import org.fingerpost.hil.radio.Aerial;
import org.fingerpost.hil.radio.Beacons;
import org.fingerpost.onboard.Advice;
import org.fingerpost.onboard.Fix;
import org.fingerpost.onboard.Navigator;
import org.fingerpost.protocol.geo.Polyline;
import org.fingerpost.protocol.geo.Position;
import org.jspecify.annotations.Nullable;

/**
 * One car, with a real {@link Navigator}. The car knows the true roads and travel times; the unit
 * knows only what its aerial and its GPS receiver give it.
 */
final class Vehicle {
  private static final double HEADING_NOISE_DEGREES = 3;

  /** What all vehicles share. */
  record World(
      Layout layout,
      ArcTimes truth,
      Horizon horizon,
      Beacons beacons,
      BanIndex bans,
      Scenario scenario) {
    static World of(
        Layout layout, ArcTimes truth, Horizon horizon, Beacons beacons, Scenario scenario) {

      return new World(
          layout, truth, horizon, beacons, new BanIndex(layout.roads().network()), scenario);
    }

    boolean hasCoordinates() {
      return layout.roads().network().hasCoordinates();
    }
  }

  private final World world;
  private final RoadGraph roads;
  private final Trip trip;
  private final Random random;
  private final Navigator unit;
  private final Aerial aerial;
  private final Driver driver = new Driver();
  private final BiConsumer<Instant, Advice> onAdvice;
  private final List<Integer> links = new ArrayList<>();
  private @Nullable Position position;
  private int arc;
  private double entered;
  private double leaves;
  private boolean arrived;
  private boolean stranded;
  private int illegalTurns;
  private int unadvisedTurns;
  private int closuresMet;

  Vehicle(World world, Trip trip, long seed, BiConsumer<Instant, Advice> onAdvice) {
    this.world = world;
    this.trip = trip;
    this.onAdvice = onAdvice;
    roads = world.layout().roads();
    random = new Random(seed);
    aerial = new Aerial(world.beacons(), world.scenario().loss(), random);
    unit = new Navigator(world.beacons().verifier(), world.layout().directory());
    unit.driveTo(world.layout().directory().destinations().get(trip.column()));
    enter(trip.firstArc(), trip.departure());
  }

  /** Drives up to a moment, and gives the unit that moment's datagrams and fix. */
  void driveUntil(double time) {
    while (isDriving() && leaves <= time) {
      decide(time);
    }
    if (!isDriving()) {
      return;
    }
    Polyline shape = roads.network().shape(roads.link(arc));
    if (!world.hasCoordinates() || shape == null) {
      tellLink(time, time);
      return;
    }
    double metres = shape.metres() * (time - entered) / (leaves - entered);
    position = shape.at(metres);
    aerial.moveTo(world.horizon().at(time), world.beacons().coverage().at(position));
    aerial.listen(unit);
    double noise = world.scenario().gpsNoiseMetres();
    Fix fix =
        new Fix(
            world.horizon().at(time),
            position.moved(noise * random.nextGaussian(), noise * random.nextGaussian()),
            shape.metres() / (leaves - entered),
            shape.bearingAt(metres) + HEADING_NOISE_DEGREES * random.nextGaussian());
    hear(time, unit.advise(fix));
  }

  /** Null before its first fix. */
  @Nullable Position position() {
    return position;
  }

  boolean isDriving() {
    return !arrived && !stranded;
  }

  Journey journey(double optimalSeconds, double staticSeconds) {
    return new Journey(
        trip,
        List.copyOf(links),
        arrived,
        leaves - trip.departure(),
        optimalSeconds,
        staticSeconds,
        illegalTurns,
        unadvisedTurns,
        closuresMet,
        unit.tally().accepted());
  }

  /** The radio is heard on whole seconds, the next of which is given. */
  private void tellLink(double time, double second) {
    int vertex = roads.graph().head(arc);
    aerial.approach(world.horizon().at(second), roads.node(vertex));
    aerial.listen(unit);
    double metres =
        roads.network().link(roads.link(arc)).metres() * (leaves - time) / (leaves - entered);
    hear(
        time,
        unit.adviseOn(world.horizon().at(time), junction(), approach(), metres, leaves - time));
  }

  private void hear(double time, Advice advice) {
    driver.listen(advice);
    onAdvice.accept(world.horizon().at(time), advice);
  }

  private int junction() {
    return world.layout().junctions().number(roads.node(roads.graph().head(arc)));
  }

  private int approach() {
    return world.layout().junctions().approach(roads.link(arc), roads.graph().head(arc));
  }

  /** At the end of a link: arrives, or takes the next. */
  private void decide(double second) {
    Graph graph = roads.graph();
    int vertex = graph.head(arc);
    if (!world.hasCoordinates()) {
      tellLink(leaves, second);
    }
    arrived = world.layout().stops().isTarget(vertex, trip.column());
    stranded = !arrived && graph.degree(vertex) == 0;
    if (!isDriving()) {
      return;
    }
    OptionalInt exit = driver.exitAt(junction(), approach());
    int advisedLink =
        exit.isEmpty()
            ? -1
            : world.layout().junctions().exitLinks(roads.node(vertex))[exit.getAsInt()];
    if (exit.isPresent() && !isLegal(advisedLink)) {
      illegalTurns++;
    }
    OptionalInt advised =
        graph.arcsFrom(vertex).filter(next -> roads.link(next) == advisedLink).findFirst();
    if (advised.isEmpty() && graph.degree(vertex) > 1) {
      unadvisedTurns++;
    }
    if (advised.isPresent()
        && world.truth().isClosed(advised.getAsInt(), leaves)
        && graph.arcsFrom(vertex).anyMatch(next -> !world.truth().isClosed(next, leaves))) {
      closuresMet++;
      advised = OptionalInt.empty();
    }
    enter(advised.orElseGet(() -> byInstinct(vertex)), leaves);
  }

  /** By the network's own rules, not by the graph that the tables were made from. */
  private boolean isLegal(int link) {
    return roads.network().turnsFrom(roads.link(arc)).stream()
            .anyMatch(turn -> turn.toLink() == link)
        && !world
            .bans()
            .whenBanned(Stream.concat(links.stream(), Stream.of(link)).toList())
            .isAlways();
  }

  /** Without advice, a driver mostly goes straight on, and avoids what is plainly a dead end. */
  private int byInstinct(int vertex) {
    Graph graph = roads.graph();
    Polyline behind = roads.network().shape(roads.link(arc));
    int best = graph.firstArc(vertex);
    double least = Double.POSITIVE_INFINITY;
    for (int next = graph.firstArc(vertex); next < graph.endArc(vertex); next++) {
      Polyline ahead = roads.network().shape(roads.link(next));
      double turn =
          behind == null || ahead == null
              ? 0
              : Math.abs(Position.turn(behind.endBearing(), ahead.startBearing()));
      boolean isDeadEnd = graph.degree(graph.head(next)) == 0;
      double dislike =
          turn
              + random.nextDouble(100)
              + (isDeadEnd || world.truth().isClosed(next, leaves) ? 1000 : 0);
      if (dislike < least) {
        least = dislike;
        best = next;
      }
    }
    return best;
  }

  private void enter(int next, double time) {
    arc = next;
    entered = time;
    leaves = time + world.truth().seconds(next, time);
    stranded = Double.isInfinite(leaves);
    links.add(roads.link(next));
  }
}
