package org.fingerpost.central.forecast;

import java.util.Arrays;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.fingerpost.central.network.Groups;
import org.fingerpost.central.network.RoadGraph;
import org.fingerpost.central.packing.Packer;
import org.fingerpost.central.packing.Unpacker;
import org.fingerpost.protocol.io.InputException;
import org.jspecify.annotations.Nullable;

/**
 * The travel time of every arc, sampled at equal intervals and interpolated between them. After the
 * last sample it stays the same. Closures and penalties keep their exact times.
 *
 * <p>All arcs of one sample lie together, so that a search stays in the cache. It takes 4 bytes for
 * each arc and sample. Immutable.
 */
public final class TravelTimes implements ArcTimes {
  private final int arcs;
  private final int samples;
  private final double intervalSeconds;
  private final double samplesPerSecond;

  /** The last sample is there twice, so that there is always one to interpolate towards. */
  private final float[] seconds;

  /** By arc; null if nothing is ever closed. */
  private final Closures @Nullable [] closures;

  private final Penalties penalties;

  private TravelTimes(
      int samples,
      double intervalSeconds,
      float[] seconds,
      Closures[] closures,
      Penalties penalties) {
    this.penalties = penalties;
    this.arcs = closures.length;
    this.samples = samples;
    this.intervalSeconds = intervalSeconds;
    this.samplesPerSecond = 1 / intervalSeconds;
    this.seconds = seconds;
    this.closures = Arrays.stream(closures).allMatch(Closures::isEmpty) ? null : closures;
  }

  public static TravelTimes sample(
      RoadGraph roads, Forecast forecast, Horizon horizon, double intervalSeconds) {
    int arcs = roads.graph().arcs();
    int samples = (int) Math.ceil(horizon.seconds() / intervalSeconds) + 1;
    if ((samples + 1L) * arcs > Integer.MAX_VALUE / 2) {
      throw new InputException(
          samples + " samples of " + arcs + " arcs are too many; shorten the horizon");
    }
    float[] seconds = new float[(samples + 1) * arcs];
    Closures[] closures = new Closures[arcs];
    Map<Integer, Closures> bans = Closures.ofBans(roads, horizon);
    IntFunction<Profile> profiles = forecast.over(horizon);
    int[][] arcsOfLink = Groups.of(arcs, roads.network().links().size(), roads::link);
    for (int node = 0; node < roads.network().nodes().size(); node++) {
      // By node, because its arcs are neighbours in memory.
      for (int link : roads.network().leaving(node)) {
        Profile profile = profiles.apply(link);
        float[] values = profile.sample(samples, intervalSeconds);
        for (int arc : arcsOfLink[link]) {
          float delay = roads.delaySeconds(arc);
          for (int sample = 0; sample < samples; sample++) {
            seconds[sample * arcs + arc] = values[sample] + delay;
          }
          closures[arc] = profile.closures().with(bans.getOrDefault(arc, Closures.NONE));
        }
      }
    }
    System.arraycopy(seconds, (samples - 1) * arcs, seconds, samples * arcs, arcs);
    return new TravelTimes(
        samples, intervalSeconds, seconds, closures, Penalties.of(roads, horizon));
  }

  /** The times of some arcs only, renumbered in the given order. */
  public TravelTimes select(int[] chosen) {
    float[] values = new float[(samples + 1) * chosen.length];
    for (int sample = 0; sample <= samples; sample++) {
      for (int i = 0; i < chosen.length; i++) {
        values[sample * chosen.length + i] = seconds[sample * arcs + chosen[i]];
      }
    }
    return new TravelTimes(
        samples,
        intervalSeconds,
        values,
        Arrays.stream(chosen).mapToObj(this::closures).toArray(Closures[]::new),
        penalties.select(chosen));
  }

  /** The same times, with a further penalty on some arcs. */
  public TravelTimes penalising(int[] chosen, double penaltySeconds) {
    return new TravelTimes(
        samples, intervalSeconds, seconds, allClosures(), penalties.plus(chosen, penaltySeconds));
  }

  /** The same times up to a moment, and no change but for closures from the next sample on. */
  public TravelTimes until(double time) {
    int kept = Math.min(samples, (int) (time * samplesPerSecond) + 2);
    float[] values = Arrays.copyOf(seconds, (kept + 1) * arcs);
    System.arraycopy(values, (kept - 1) * arcs, values, kept * arcs, arcs);
    return new TravelTimes(kept, intervalSeconds, values, allClosures(), penalties);
  }

  /** How far a sample lies off the line between its neighbours, in seconds, on average. */
  public double roughness() {
    double sum = 0;
    for (int at = arcs; at < (samples - 1) * arcs; at++) {
      sum += Math.abs(seconds[at] - (seconds[at - arcs] + seconds[at + arcs]) / 2);
    }
    return sum / Math.max(1, (samples - 2) * arcs);
  }

  public Packer pack(Packer out) {
    out.whole(arcs);
    Arrays.stream(allClosures()).forEach(ofArc -> ofArc.pack(out));
    return penalties.pack(out.whole(samples).number(intervalSeconds).floats(seconds));
  }

  public static TravelTimes unpack(Unpacker in) {
    Closures[] closures = new Closures[in.whole()];
    Arrays.setAll(closures, arc -> Closures.unpack(in));
    return new TravelTimes(in.whole(), in.number(), in.floats(), closures, Penalties.unpack(in));
  }

  public boolean isSameAs(TravelTimes other) {
    return samples == other.samples
        && intervalSeconds == other.intervalSeconds
        && Arrays.equals(seconds, other.seconds)
        && Arrays.equals(closures, other.closures)
        && penalties.isSameAs(other.penalties);
  }

  public int samples() {
    return samples;
  }

  public double intervalSeconds() {
    return intervalSeconds;
  }

  @Override
  public double seconds(int arc, double reached) {
    if (closures == null) {
      return whenOpen(arc, reached);
    }
    double entered = closures[arc].opensAt(reached);
    return Double.isInfinite(entered) ? entered : entered - reached + whenOpen(arc, entered);
  }

  @Override
  public double penalty(int arc, double reached) {
    return penalties.at(arc, reached);
  }

  @Override
  public boolean isClosed(int arc, double time) {
    return closures != null && closures[arc].opensAt(time) > time;
  }

  /** An arc's time at a sample, if it is open then. */
  public float sampled(int arc, int sample) {
    return seconds[sample * arcs + arc];
  }

  /** Whether the arc is never closed, and its penalty never changes. */
  public boolean isSmooth(int arc) {
    return closures(arc).isEmpty() && penalty(arc, 0) == penalty(arc, Double.MAX_VALUE);
  }

  /** Whether any way may cost more than its time. */
  public boolean hasPenalties() {
    return !penalties.isEmpty();
  }

  public Closures closures(int arc) {
    return closures == null ? Closures.NONE : closures[arc];
  }

  public boolean hasClosures() {
    return closures != null;
  }

  private Closures[] allClosures() {
    return IntStream.range(0, arcs).mapToObj(this::closures).toArray(Closures[]::new);
  }

  private double whenOpen(int arc, double entered) {
    double position = entered * samplesPerSecond;
    int sample = Math.min((int) position, samples - 1);
    int at = sample * arcs + arc;
    float before = seconds[at];
    return before + (position - sample) * (seconds[at + arcs] - before);
  }
}
