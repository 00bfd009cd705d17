package org.fingerpost.onboard;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fingerpost.protocol.frame.Junction;
import org.fingerpost.protocol.geo.Position;
import org.jspecify.annotations.Nullable;

/** One drive to one door: what the driver has been told, and whether it is over. */
final class Trip {
  private static final double ARRIVED_METRES = 15;
  private static final double COMPASS_ARRIVED_METRES = 20;

  /** Steps are given this far, or further until two manoeuvres are among them. */
  private static final int USUAL_STEPS = 40;

  private final KnownRoads known;
  private final Door door;
  private final Planner planner;
  private Map<Way, Way> advised = Map.of();
  private boolean underWay;
  private boolean isStraightOn;
  private @Nullable Plan arrivedBy;
  private Plan last = Plan.NONE;

  Trip(Planner.Knowledge knowledge, Door door) {
    this.door = door;
    known = knowledge.roads();
    planner = new Planner(knowledge, door);
  }

  /** Takes over how far the same drive had come by other numbers. */
  void continueFrom(Trip earlier) {
    underWay = earlier.underWay;
    arrivedBy = earlier.arrivedBy;
  }

  int column() {
    return door.column();
  }

  /** The way that the driver has been told to take after each of those ahead. */
  Map<Way, Way> advised() {
    return advised;
  }

  /**
   * At speed, the door may come and go between two fixes. One that lies round a corner does not.
   */
  void drove(double metres) {
    if (underWay
        && arrivedBy == null
        && isStraightOn
        && last.end() != null
        && last.end().metres() <= metres) {
      arrivedBy = last;
    }
  }

  /** For a vehicle that is known to be there. The fix, if there is one, is for the compass. */
  Guidance on(Planner.Place place, Instant time, @Nullable Fix fix) {
    if (arrivedBy != null) {
      return arrived(arrivedBy);
    }
    Plan plan = planner.plan(place, time, advised);
    last = plan;
    isStraightOn = false;
    if (plan.moves().isEmpty() && plan.end() == null) {
      advised = Map.of();
      return without(plan.otherwise(), plan, fix);
    }
    if (plan.moves().isEmpty() && plan.end() != null && plan.end().metres() < ARRIVED_METRES) {
      // A vehicle that sets off beside its destination has not ended its trip by being there.
      arrivedBy = underWay ? plan : null;
      advised = Map.of();
      return arrived(plan);
    }
    underWay = true;
    return new Guidance(directions(plan), plan, null, known.isAtlasOld());
  }

  /**
   * For a vehicle that is off the known roads or on one of several. The likeliest gives the
   * estimate.
   */
  Guidance unplaced(Advice.None reason, Planner.@Nullable Place likeliest, Fix fix) {
    last = Plan.NONE;
    if (arrivedBy != null) {
      return arrived(arrivedBy);
    }
    return without(
        reason, likeliest == null ? Plan.NONE : planner.estimate(likeliest, fix.time()), fix);
  }

  private Guidance without(Advice.None reason, Plan estimate, @Nullable Fix fix) {
    Position position = door.destination().position();
    if (fix == null || position == null || reason == Advice.None.UNSURE) {
      return new Guidance(reason, estimate, null, known.isAtlasOld());
    }
    double metres = fix.position().metresTo(position);
    if (underWay && metres < COMPASS_ARRIVED_METRES) {
      // It may be a bridge over the door, or the street behind it, so this does not end the trip.
      return arrived(Plan.NONE);
    }
    underWay |= metres > 3 * COMPASS_ARRIVED_METRES;
    double bearing = fix.position().bearingTo(position);
    Double heading = fix.heading();
    return new Guidance(
        reason,
        estimate,
        new Guidance.Compass(
            bearing, heading == null ? null : Position.turn(heading, bearing), metres),
        known.isAtlasOld());
  }

  private Guidance arrived(Plan plan) {
    return new Guidance(new Advice.Arrived(door.destination()), plan, null, known.isAtlasOld());
  }

  private Advice directions(Plan plan) {
    List<Step> steps = new ArrayList<>();
    Map<Way, Way> told = new HashMap<>();
    double metres = plan.metresToGo();
    int manoeuvres = 0;
    for (Move move : plan.moves()) {
      if (steps.size() >= USUAL_STEPS && manoeuvres >= 2) {
        break;
      }
      Step step = step(move, metres);
      steps.add(step);
      told.put(move.from(), move.onto());
      manoeuvres += step.isManoeuvre() ? 1 : 0;
      metres += move.metres();
    }
    advised = told;
    isStraightOn = manoeuvres == 0;
    return new Advice.Directions(
        steps,
        door.destination(),
        plan.end() == null ? null : plan.end().metres(),
        plan.moves().isEmpty() ? null : plan.moves().get(0).cycle());
  }

  private Step step(Move move, double metres) {
    Way way = move.from();
    Junction junction =
        move.junction() != null ? move.junction() : requireNonNull(known.inAtlas(way.junction()));
    Junction.Approach approach = junction.approaches().get(way.approach());
    int exit = move.junction() != null ? move.exit() : approach.exits().get(move.exit());
    return new Step(
        way.junction(),
        way.approach(),
        exit,
        metres,
        Manoeuvre.at(junction, approach, exit),
        junction.exits().get(exit).street(),
        approach.roundabout()
            && junction.exits().get(exit).roundabout()
            && approach.exits().size() > 1);
  }
}
