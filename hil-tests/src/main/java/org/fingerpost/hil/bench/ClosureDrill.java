package org.fingerpost.hil.bench;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.fingerpost.central.city.City;
import org.fingerpost.central.cycle.LiveTraffic;
import org.fingerpost.central.cycle.Renewal;
import org.fingerpost.central.forecast.Damping;
import org.fingerpost.central.forecast.Forecast;
import org.fingerpost.central.formats.reports.Batch;
import org.fingerpost.central.incidents.Incident;
import org.fingerpost.central.incidents.IncidentReport;
import org.fingerpost.central.incidents.Location;
import org.fingerpost.central.incidents.Origin;
import org.fingerpost.central.incidents.Period;
import org.fingerpost.central.publish.Roster;
import org.fingerpost.central.service.RenewalLoop;
import org.fingerpost.central.state.StateFolder;
import org.fingerpost.central.state.StateStore;
import org.fingerpost.hil.radio.RadioModel;
import org.fingerpost.hil.radio.Roadside;
import org.fingerpost.protocol.io.ScratchFolder;

/**
 * Reports closures to a central's own loop, state folder and publisher, and times them until the
 * beacons have heard through a broker. Each meets the same fresh tables, which are computed once.
 */
public final class ClosureDrill implements AutoCloseable {
  private static final Duration CLOSED_FOR = Duration.ofHours(4);
  private static final Duration PATIENCE = Duration.ofSeconds(30);

  /** The beacons only receive. */
  private static final RadioModel UNHEARD = new RadioModel(0, 1200, Duration.ofSeconds(1), 1200);

  /** One closure's mend, and how long it took until the last of its beacons had it. */
  public record Answer(Renewal.Renewed mend, int beacons, double seconds) {}

  private final City city;
  private final Instant now;
  private final ScratchFolder scratch = new ScratchFolder("closures");
  private final StateFolder state;
  private final Roadside roadside;
  private final Renewal.Computed fresh;
  private final double cycleSeconds;

  /** Returns once the first cycle has reached every beacon. */
  public ClosureDrill(City city, Roster roster) throws InterruptedException {
    this.city = city;
    now = city.start().plusSeconds(city.maker().rows().stepSeconds());
    state = new StateFolder(scratch.path(), city.network());
    roadside = new Roadside(city.layout().directory(), roster, UNHEARD);
    city.maker().fill().rememberBetweenCycles();
    Renewal first =
        new Renewal(
            city,
            roadside.signer(),
            live(state.keeper(), city.start()),
            renewed -> roadside.send(renewed.dispatch(), city.start()));
    long began = System.nanoTime();
    fresh = first.due().orElseThrow().computation().get();
    cycleSeconds = (System.nanoTime() - began) / 1e9;
    first.publish(fresh);
  }

  public Renewal.Computed fresh() {
    return fresh;
  }

  public double cycleSeconds() {
    return cycleSeconds;
  }

  /** Empty if no table changes. The loop's own cycle waits, so that it takes no core. */
  public Optional<Answer> close(int link) throws InterruptedException {
    BlockingQueue<Answer> heard = new LinkedBlockingQueue<>();
    LiveTraffic live = live(state.keeper(), now);
    CountDownLatch waiting = new CountDownLatch(1);
    long[] reported = new long[1];
    Renewal renewal =
        new Renewal(
            city,
            roadside.signer(),
            live,
            city.start(),
            forecast -> waitForEver(waiting),
            renewed -> {
              if (renewed.isMend()) {
                int beacons = roadside.send(renewed.dispatch(), now);
                heard.add(new Answer(renewed, beacons, (System.nanoTime() - reported[0]) / 1e9));
              }
            });
    renewal.publish(fresh);
    try (RenewalLoop loop = new RenewalLoop(renewal, CLOSED_FOR, Optional::empty)) {
      loop.start();
      waiting.await();
      reported[0] = System.nanoTime();
      live.take(Batch.of(List.of(), List.of(closure(link))));
      return Optional.ofNullable(heard.poll(PATIENCE.toSeconds(), TimeUnit.SECONDS));
    } finally {
      state.keeper().note(kept -> kept.withIncidents(List.of()));
    }
  }

  /** Computes one cycle after another on the city's threads, until it is interrupted. */
  public void keepComputing() {
    try {
      for (Instant time = now; !Thread.currentThread().isInterrupted(); ) {
        new Renewal(city, roadside.signer(), live(new StateStore(), time), unsent -> {})
            .renewIfDue();
        time = time.plusSeconds(city.maker().rows().stepSeconds());
      }
    } catch (CancellationException interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void close() {
    roadside.close();
    state.close();
    scratch.close();
  }

  private IncidentReport closure(int link) {
    return new IncidentReport.Notice(
        "drill",
        Origin.UNKNOWN,
        null,
        Location.of(Map.of(link, 1.0)),
        Incident.CLOSED,
        List.of(new Period(now, now.plus(CLOSED_FOR))),
        true);
  }

  private LiveTraffic live(StateStore store, Instant time) {
    return new LiveTraffic(city.network(), store, Damping.USUAL, () -> time);
  }

  private static Forecast waitForEver(CountDownLatch waiting) {
    waiting.countDown();
    try {
      new CountDownLatch(1).await();
    } catch (InterruptedException closed) {
      Thread.currentThread().interrupt();
    }
    throw new CancellationException();
  }
}
