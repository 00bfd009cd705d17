package org.fingerpost.hil.sim;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.fingerpost.central.city.City;
import org.fingerpost.central.cycle.LiveTraffic;
import org.fingerpost.central.cycle.Renewal;
import org.fingerpost.central.forecast.Damping;
import org.fingerpost.central.forecast.Forecast;
import org.fingerpost.central.forecast.Horizon;
import org.fingerpost.central.forecast.Measurement;
import org.fingerpost.central.forecast.Profile;
import org.fingerpost.central.formats.reports.Batch;
import org.fingerpost.central.state.StateStore;
import org.fingerpost.protocol.signing.Signer;

/**
 * The central's {@link Renewal}, and the feeds that a simulation gives it. Its clock is its own and
 * may run ahead of the vehicles', since they do not change the traffic. One thread at a time.
 */
final class SimulatedCentral {
  /** A cycle or a mend, and when it went out. */
  record Published(Instant time, Renewal.Renewed renewed) {}

  private final City city;
  private final Script script;
  private final boolean isSurprised;
  private final Renewal renewal;
  private final Queue<Published> out = new ArrayDeque<>();
  private Instant now;

  /** Unless it is surprised, it knows today's traffic exactly, but for the script. */
  SimulatedCentral(City city, Script script, boolean isSurprised, Signer signer) {
    this.city = city;
    this.script = script;
    this.isSurprised = isSurprised;
    now = city.start().minusSeconds(1);
    Forecast known = isSurprised ? city.forecast().usual() : city.forecast();
    renewal =
        new Renewal(
            new City(city.maker(), known, city.start(), city.decompositionSeconds()),
            signer,
            new LiveTraffic(city.network(), new StateStore(), Damping.USUAL, () -> now),
            renewed -> out.add(new Published(now, renewed)));
  }

  /** Runs on until it publishes. */
  Published next() {
    int step = city.maker().rows().stepSeconds();
    while (out.isEmpty()) {
      Instant before = now.isBefore(city.start()) ? Instant.MIN : now;
      now = now.plusSeconds(1);
      boolean isMeasured =
          isSurprised && Duration.between(city.start(), now).toSeconds() % step == 0;
      renewal
          .live()
          .take(Batch.of(isMeasured ? measure(step) : List.of(), script.sentBetween(before, now)));
      renewal.renewIfDue();
    }
    return out.remove();
  }

  /** Of every link, the time that it took a car which entered it in the middle of the last step. */
  private List<Measurement> measure(int step) {
    Instant from = now.minusSeconds(step);
    IntFunction<Profile> today = city.forecast().over(new Horizon(from, step, city.maker().zone()));
    return IntStream.range(0, city.network().links().size())
        .mapToObj(
            link ->
                new Measurement(link, today.apply(link).secondsAt(step / 2.0), from, now, false))
        .toList();
  }
}
