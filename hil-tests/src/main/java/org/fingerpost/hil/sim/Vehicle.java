package org.fingerpost.hil.sim;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
import org.fingerpost.onboard.Fix;
import org.fingerpost.onboard.Guidance;
import org.fingerpost.onboard.InstalledAtlas;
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
      Scenario scenario,
      @Nullable InstalledAtlas atlas) {
    static World of(
        Layout layout,
        ArcTimes truth,
        Horizon horizon,
        Beacons beacons,
        Scenario scenario,
        @Nullable ScratchAtlas atlas) {
      return new World(
          layout,
          truth,
          horizon,
          beacons,
          new BanIndex(layout.roads().network()),
          scenario,
          atlas != null && scenario.equipment().kind() == Equipment.Kind.ATLAS
              ? atlas.installed()
              : null);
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
  private final Barriers barriers;
  private final Instinct instinct;
  private final ArcTimes toTheDoor;
  private final BiConsumer<Instant, Guidance> onAdvice;
  private final List<Integer> links = new ArrayList<>();
  private @Nullable Position position;
  private int arc;
  private double entered;
  private double leaves;

  /** When it leaves the link or stops on it. */
  private double ends;

  private double estimatedAt = Double.NaN;
  private double estimate = Double.NaN;
  private int turns;
  private int liveTurns;
  private boolean arrived;
  private boolean stranded;
  private int illegalTurns;
  private int unadvisedTurns;
  private int closuresMet;

  Vehicle(World world, Trip trip, long seed, BiConsumer<Instant, Guidance> onAdvice) {
    this.world = world;
    this.trip = trip;
    this.onAdvice = onAdvice;
    roads = world.layout().roads();
    random = new Random(seed);
    aerial = new Aerial(world.beacons(), world.scenario().loss(), random);
    unit = new Navigator(world.beacons().verifier(), world.layout().directory());
    barriers = new Barriers(world.layout(), world.truth(), trip.column());
    instinct = new Instinct(roads, barriers, random);
    toTheDoor = trip.endingAtTheDoor(world.truth(), roads);
    Optional.ofNullable(world.atlas()).ifPresent(unit::use);
    unit.driveTo(
        world.atlas() != null
            ? trip.door()
            : world.layout().directory().destinations().get(trip.column()));
    enter(trip.firstArc(), trip.departure());
  }

  /** Drives up to a moment, and gives the unit that moment's datagrams and fix. */
  void driveUntil(double time) {
    while (isDriving() && ends <= time) {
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
    hear(time, unit.guide(fix));
  }

  /** Null before its first fix. */
  @Nullable Position position() {
    return position;
  }

  boolean isDriving() {
    return !arrived && !stranded;
  }

  Journey journey(double optimalSeconds, double staticSeconds, double standingSeconds) {
    return new Journey(
        trip,
        List.copyOf(links),
        arrived,
        ends - trip.departure(),
        optimalSeconds,
        staticSeconds,
        standingSeconds,
        turns,
        liveTurns,
        arrived ? Math.abs(estimate - ends) / (ends - estimatedAt) : Double.NaN,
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
        unit.guideOn(world.horizon().at(time), junction(), approach(), metres, leaves - time));
  }

  private void hear(double time, Guidance guidance) {
    driver.listen(guidance);
    onAdvice.accept(world.horizon().at(time), guidance);
    if (Double.isNaN(estimate) && unit.tally().accepted() > 0 && guidance.arrival().isPresent()) {
      estimatedAt = time;
      estimate = world.horizon().secondsTo(guidance.arrival().get());
    }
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
      tellLink(ends, second);
    }
    arrived = world.layout().stops().isTarget(vertex, trip.column());
    stranded = !arrived && graph.degree(vertex) == 0;
    if (!isDriving()) {
      return;
    }
    Optional<Driver.Told> exit = driver.exitAt(junction(), approach());
    int advisedLink =
        exit.isEmpty()
            ? -1
            : world.layout().junctions().exitLinks(roads.node(vertex))[exit.get().exit()];
    if (exit.isPresent() && !isLegal(advisedLink)) {
      illegalTurns++;
    }
    OptionalInt advised =
        graph.arcsFrom(vertex).filter(next -> roads.link(next) == advisedLink).findFirst();
    count(graph.degree(vertex) > 1, advised.isPresent() ? exit : Optional.empty());
    if (advised.isPresent()
        && barriers.bars(advised.getAsInt(), leaves)
        && graph.arcsFrom(vertex).anyMatch(next -> !barriers.bars(next, leaves))) {
      closuresMet++;
      advised = OptionalInt.empty();
    }
    Guidance.Compass compass =
        world.scenario().equipment().kind() == Equipment.Kind.PLAIN
            ? null
            : driver.compass().orElse(null);
    enter(advised.orElseGet(() -> instinct.after(arc, leaves, compass)), leaves);
  }

  private void count(boolean isChoice, Optional<Driver.Told> told) {
    if (isChoice) {
      turns++;
      unadvisedTurns += told.isEmpty() ? 1 : 0;
      liveTurns += told.filter(Driver.Told::isLive).isPresent() ? 1 : 0;
    }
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

  private void enter(int next, double time) {
    arc = next;
    entered = time;
    leaves = time + world.truth().seconds(next, time);
    ends = time + toTheDoor.seconds(next, time);
    instinct.drove(next);
    stranded = Double.isInfinite(leaves);
    links.add(roads.link(next));
  }
}
