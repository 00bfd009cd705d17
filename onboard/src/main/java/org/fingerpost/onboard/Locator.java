package org.fingerpost.onboard;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fingerpost.protocol.frame.Junction;
import org.fingerpost.protocol.geo.Polyline;
import org.fingerpost.protocol.geo.Position;
import org.jspecify.annotations.Nullable;

/**
 * Finds the approach that the vehicle is on, among those it knows.
 *
 * <p>It keeps every plausible one, each with the cost of the best story that ends there (the
 * Viterbi algorithm). A story pays for lying off the fix, for pointing another way, for covering
 * another distance than the vehicle did, and for leaving the advice. Costs are negative
 * log-likelihoods.
 */
final class Locator {
  private static final double SEARCH_METRES = 35;
  private static final double POSITION_ERROR_METRES = 6;
  private static final double HEADING_ERROR_DEGREES = 25;
  private static final double DISTANCE_ERROR_METRES = 8;

  /** Below 5 km/h a receiver's heading is noise. */
  private static final double SLOWEST_HEADING_METRES_PER_SECOND = 5 / 3.6;

  /** The last heading then holds, until the vehicle may have crept round a corner. */
  private static final double HEADING_HOLDS_METRES = 10;

  private static final double LEAVING_ADVICE = 1.5;
  private static final double JUMP = 8;

  /** What a fix costs the story that the vehicle is on a road it has not heard of. */
  private static final double UNKNOWN_ROAD = 4;

  /** The same for a road of the atlas that may be gone, or have another number now. */
  private static final double DOUBTFUL_ROAD = 2;

  /** While a story fits the fixes this well, no other may begin out of nothing. */
  private static final double GOOD_FIT = 2.5;

  private static final double RIVAL = 1;
  private static final double HOPELESS = 14;
  private static final Duration LONGEST_GAP = Duration.ofSeconds(5);

  /** A place on an approach, and how unlikely it is. */
  record Guess(Way way, double metresToGo, double cost) {}

  /** A way that can be reached, how far ahead its junction is, and what getting there costs. */
  private record Reach(double metres, double cost) {}

  private final KnownRoads known;
  private List<Guess> guesses = List.of();
  private double unknownRoadCost;
  private @Nullable Fix lastFix;
  private @Nullable Fix lastWithHeading;

  Locator(KnownRoads known) {
    this.known = known;
  }

  /** Takes the next fix, and the way that the driver has been told to take after each. */
  void update(Fix fix, Map<Way, Way> advised) {
    List<Guess> fits = fits(fix, heading(fix));
    Fix last = lastFix;
    lastFix = fix;
    Duration gap = last == null ? Duration.ZERO : Duration.between(last.time(), fix.time());
    if (last == null || gap.isNegative() || gap.compareTo(LONGEST_GAP) > 0) {
      keep(fits, UNKNOWN_ROAD);
      return;
    }
    double travelled = (last.metresPerSecond() + fix.metresPerSecond()) / 2 * gap.toMillis() / 1000;
    double[] history = continuations(fits, travelled, advised);
    boolean onTrack =
        IntStream.range(0, history.length)
            .anyMatch(
                i ->
                    history[i] < Math.min(JUMP / 2, unknownRoadCost)
                        && fits.get(i).cost() < GOOD_FIT);
    double fresh = onTrack ? HOPELESS + JUMP : Math.min(JUMP, unknownRoadCost + JUMP / 4);
    keep(
        IntStream.range(0, history.length)
            .mapToObj(
                i ->
                    new Guess(
                        fits.get(i).way(),
                        fits.get(i).metresToGo(),
                        fits.get(i).cost() + Math.min(history[i], fresh)))
            .toList(),
        Math.min(unknownRoadCost, JUMP / 2) + UNKNOWN_ROAD);
  }

  /** Empty if the vehicle seems to be on no road that it has heard of. */
  Optional<Guess> best() {
    return guesses.stream().findFirst().filter(guess -> guess.cost() < unknownRoadCost);
  }

  /** Whether another road, not just before or after the best one, is about as likely. */
  boolean isUnsure() {
    Guess best = guesses.get(0);
    return guesses.stream()
        .skip(1)
        .anyMatch(other -> other.cost() < RIVAL && !leadsTo(best, other) && !leadsTo(other, best));
  }

  private boolean leadsTo(Guess from, Guess to) {
    return reach(from, SEARCH_METRES, Map.of()).containsKey(to.way());
  }

  /** Keeps costs relative to the best story. */
  private void keep(List<Guess> stories, double unknownRoad) {
    double least =
        Math.min(unknownRoad, stories.stream().mapToDouble(Guess::cost).min().orElse(unknownRoad));
    unknownRoadCost = unknownRoad - least;
    guesses =
        stories.stream()
            .map(story -> new Guess(story.way(), story.metresToGo(), story.cost() - least))
            .filter(story -> story.cost() < HOPELESS)
            .sorted(Comparator.comparingDouble(Guess::cost))
            .toList();
  }

  /** Each nearby approach, with the cost of this fix alone. */
  private List<Guess> fits(Fix fix, @Nullable Double heading) {
    List<Guess> fits = new ArrayList<>();
    for (Junction junction : known.around(fix.position(), SEARCH_METRES)) {
      for (int approach = 0; approach < junction.approaches().size(); approach++) {
        Polyline shape = junction.approaches().get(approach).shape();
        if (shape != null) {
          Polyline.Projection nearest = shape.project(fix.position());
          if (nearest.metresOff() <= SEARCH_METRES) {
            Way way = new Way(junction.number(), approach);
            fits.add(
                new Guess(
                    way,
                    shape.metres() - nearest.metresAlong(),
                    (known.isDoubtful(way) ? DOUBTFUL_ROAD : 0)
                        + halfSquare(nearest.metresOff() / POSITION_ERROR_METRES)
                        + headingCost(heading, shape.bearingAt(nearest.metresAlong()))));
          }
        }
      }
    }
    return fits;
  }

  private @Nullable Double heading(Fix fix) {
    if (fix.metresPerSecond() >= SLOWEST_HEADING_METRES_PER_SECOND) {
      lastWithHeading = fix;
    }
    return lastWithHeading != null
            && lastWithHeading.position().metresTo(fix.position()) < HEADING_HOLDS_METRES
        ? lastWithHeading.heading()
        : null;
  }

  /** Levels off, since a fix near a bend may be matched to the wrong side of it. */
  private static double headingCost(@Nullable Double heading, double bearing) {
    if (heading == null) {
      return 0;
    }
    double degrees = Math.abs(Position.turn(heading, bearing));
    return Math.min(halfSquare(degrees / HEADING_ERROR_DEGREES), 3 + degrees / 45);
  }

  /** For each fit, the cheapest story so far that leads to it by road. */
  private double[] continuations(List<Guess> fits, double travelled, Map<Way, Way> advised) {
    double[] costs = new double[fits.size()];
    Arrays.fill(costs, Double.POSITIVE_INFINITY);
    for (Guess before : guesses) {
      Map<Way, Reach> ahead = reach(before, travelled + SEARCH_METRES, advised);
      for (int i = 0; i < costs.length; i++) {
        Reach reach = ahead.get(fits.get(i).way());
        if (reach != null) {
          double moved = reach.metres() - fits.get(i).metresToGo();
          costs[i] =
              Math.min(
                  costs[i],
                  before.cost()
                      + reach.cost()
                      + halfSquare((moved - travelled) / (DISTANCE_ERROR_METRES + travelled / 4)));
        }
      }
    }
    return costs;
  }

  /** The ways that begin within a distance ahead, by legal turns. */
  private Map<Way, Reach> reach(Guess from, double metres, Map<Way, Way> advised) {
    Map<Way, Reach> found = new HashMap<>(Map.of(from.way(), new Reach(from.metresToGo(), 0)));
    Deque<Way> open = new ArrayDeque<>(List.of(from.way()));
    while (!open.isEmpty()) {
      Way way = open.remove();
      Reach here = requireNonNull(found.get(way));
      Junction junction = here.metres() > metres ? null : known.junction(way.junction());
      if (junction == null || way.approach() >= junction.approaches().size()) {
        continue;
      }
      for (int number : junction.approaches().get(way.approach()).exits()) {
        Junction.Exit exit = known.onward(junction, junction.exits().get(number));
        Way onto = Way.after(exit);
        double cost =
            here.cost() + (advised.getOrDefault(way, onto).equals(onto) ? 0 : LEAVING_ADVICE);
        if (found.putIfAbsent(onto, new Reach(here.metres() + exit.metres(), cost)) == null) {
          open.add(onto);
        }
      }
    }
    return found;
  }

  private static double halfSquare(double value) {
    return value * value / 2;
  }
}
