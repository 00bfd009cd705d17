package org.fingerpost.hil.sim;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.fingerpost.central.forecast.ArcTimes;
import org.fingerpost.central.forecast.Horizon;
import org.fingerpost.central.network.RoadGraph;
import org.fingerpost.central.tables.Layout;
import org.fingerpost.onboard.Advice;
import org.fingerpost.onboard.InstalledAtlas;
import org.fingerpost.onboard.Navigator;
import org.fingerpost.protocol.frame.ClosurePage;
import org.fingerpost.protocol.frame.Cycle;
import org.fingerpost.protocol.frame.DatagramWriter;
import org.fingerpost.protocol.frame.Frame;
import org.fingerpost.protocol.signing.Signer;

/**
 * A trip by the atlas alone, with a unit that always knows where it is. A driver who finds a road
 * closed plans again there, and remembers it.
 */
final class StandingDrive {
  /** The unit is asked this long before each junction, while it may still change its mind. */
  private static final double NOTICE_SECONDS = 5;

  private static final double LONGEST_CLOSURE_SECONDS = 86_400;

  private final Layout layout;
  private final RoadGraph roads;
  private final ArcTimes truth;
  private final Horizon horizon;
  private final Trip trip;
  private final Barriers barriers;
  private final Navigator unit = new Navigator((message, signature) -> true, null);
  private final List<ClosurePage.Closure> met = new ArrayList<>();

  StandingDrive(Layout layout, ArcTimes truth, Horizon horizon, InstalledAtlas atlas, Trip trip) {
    this.layout = layout;
    this.truth = trip.endingAtTheDoor(truth, layout.roads());
    this.horizon = horizon;
    this.trip = trip;
    roads = layout.roads();
    barriers = new Barriers(layout, truth, trip.column());
    unit.use(atlas);
    unit.driveTo(trip.door());
  }

  /** Infinite if it does not arrive within the time after which a driver gives up. */
  double seconds(double optimalSeconds) {
    int arc = trip.firstArc();
    double time = trip.departure() + truth.seconds(arc, trip.departure());
    while (!layout.stops().isTarget(roads.graph().head(arc), trip.column())) {
      OptionalInt next = next(arc, time);
      if (next.isEmpty() || Simulation.hasGivenUp(time - trip.departure(), optimalSeconds)) {
        return Double.POSITIVE_INFINITY;
      }
      arc = next.getAsInt();
      time += truth.seconds(arc, time);
    }
    return time - trip.departure();
  }

  /** With no other way, the driver waits for the road to open. */
  private OptionalInt next(int arc, double time) {
    OptionalInt next = advised(arc, time);
    for (int tries = roads.graph().degree(roads.graph().head(arc));
        tries > 0 && next.isPresent() && barriers.bars(next.getAsInt(), time);
        tries--) {
      learn(barriers.behind(next.getAsInt(), time).orElseThrow(), time);
      OptionalInt other = advised(arc, time);
      next = other.isPresent() ? other : next;
    }
    return next;
  }

  private OptionalInt advised(int arc, double time) {
    int vertex = roads.graph().head(arc);
    Advice advice =
        unit.adviseOn(horizon.at(time), junctionAfter(arc), approachBy(arc), 0, NOTICE_SECONDS);
    return advice instanceof Advice.Directions directions && !directions.steps().isEmpty()
        ? roads
            .graph()
            .arcsFrom(vertex)
            .filter(each -> layout.junctions().exit(each) == directions.steps().get(0).exit())
            .findFirst()
        : OptionalInt.empty();
  }

  private void learn(Barriers.Barrier barrier, double time) {
    int arc = barrier.arc();
    double closedFor = Math.min(LONGEST_CLOSURE_SECONDS, truth.seconds(arc, barrier.time()));
    met.add(
        new ClosurePage.Closure(
            junctionAfter(arc),
            approachBy(arc),
            Instant.EPOCH,
            horizon.at(barrier.time() + closedFor)));
    Cycle cycle = Cycle.of(met.size(), horizon.at(Math.floor(time)), 60, 1);
    DatagramWriter writer = new DatagramWriter(message -> new byte[Signer.SIGNATURE_BYTES]);
    for (Frame frame :
        ClosurePage.frames(met, layout.directory().id(), layout.edition().id(), cycle)) {
      writer.write(frame).forEach(unit::hear);
    }
  }

  private int junctionAfter(int arc) {
    return layout.junctions().number(roads.node(roads.graph().head(arc)));
  }

  private int approachBy(int arc) {
    return layout.junctions().approach(roads.link(arc), roads.graph().head(arc));
  }
}
