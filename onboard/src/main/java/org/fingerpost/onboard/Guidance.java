package org.fingerpost.onboard;

import java.time.Instant;
import java.util.Optional;
import org.fingerpost.protocol.Stable;
import org.jspecify.annotations.Nullable;

/** The advice at one fix, with where it comes from and how the trip will end. */
@Stable
public final class Guidance {
  /** The unit always uses the first of these that it has for a junction. */
  public enum Source {
    /** Frames from a beacon, which know today's traffic. */
    LIVE,

    /**
     * The atlas, which knows the usual traffic, and what the unit has heard of closures and jams.
     */
    STANDING,

    /** Only the direction and the distance. It is no advice to turn. */
    COMPASS
  }

  /** Where the door is, as the vehicle will arrive. */
  public enum Side {
    LEFT,
    RIGHT
  }

  /**
   * The straight line to the destination.
   *
   * @param bearing degrees clockwise from north
   * @param degreesRight from the vehicle's heading, from -180 to 180; null while it has none
   */
  public record Compass(double bearing, @Nullable Double degreesRight, double metres) {
    public String text() {
      return Phrases.of(this);
    }
  }

  private static final double WARNING_METRES = 500;

  private final Advice advice;
  private final Plan plan;
  private final @Nullable Compass compass;
  private final boolean isAtlasOld;

  Guidance(Advice advice, Plan plan, @Nullable Compass compass, boolean isAtlasOld) {
    this.advice = advice;
    this.plan = plan;
    this.compass = compass;
    this.isAtlasOld = isAtlasOld;
  }

  /** With nothing known beside the advice. */
  public static Guidance of(Advice advice) {
    return new Guidance(advice, Plan.NONE, null, false);
  }

  public Advice advice() {
    return advice;
  }

  /** The advice in words, with the door's side and a warning where they apply. */
  public String text() {
    return Phrases.of(this);
  }

  /** Of the next choice. Empty if there is no advice and no compass. */
  public Optional<Source> source() {
    if (advice instanceof Advice.Directions && !plan.equals(Plan.NONE)) {
      return Optional.of(plan.isLive() ? Source.LIVE : Source.STANDING);
    }
    return compass().map(any -> Source.COMPASS);
  }

  /** Of one of the steps of the directions, counted from 0. */
  public Source sourceOf(int step) {
    return plan.moves().get(step).cycle() != null ? Source.LIVE : Source.STANDING;
  }

  /** By road. Empty unless the whole way is known. */
  public Optional<Double> metres() {
    return advice instanceof Advice.Directions directions
        ? Optional.ofNullable(directions.metresToDestination())
        : Optional.ofNullable(plan.end()).map(Plan.End::metres);
  }

  /** Empty unless the whole way is known. */
  public Optional<Instant> arrival() {
    return Optional.ofNullable(plan.end()).map(Plan.End::arrival);
  }

  /** Empty where the destination lies on the road, or the way there is not known. */
  public Optional<Side> side() {
    return Optional.ofNullable(plan.end()).map(Plan.End::side);
  }

  /** Present where there is no advice for want of tables or of a route. */
  public Optional<Compass> compass() {
    return Optional.ofNullable(compass);
  }

  /** Whether standing advice ahead takes a road or a turn that is banned at some times. */
  public boolean meetsTimedBan() {
    return advice instanceof Advice.Directions
        && plan.metresToTimedBan() < Double.POSITIVE_INFINITY;
  }

  /** Whether the beacons have shown that the map has changed since the atlas was made. */
  public boolean isAtlasOld() {
    return isAtlasOld;
  }

  /** Whether such a ban is near enough to be spoken of. */
  boolean warns() {
    return meetsTimedBan() && plan.metresToTimedBan() < WARNING_METRES;
  }
}
