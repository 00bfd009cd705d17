package org.fingerpost.central.cycle;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.fingerpost.central.city.City;
import org.fingerpost.central.forecast.Forecast;
import org.fingerpost.central.forecast.WithIncidents;
import org.fingerpost.central.incidents.Incident;
import org.fingerpost.central.tables.Broadcast;
import org.fingerpost.central.tables.Dispatch;
import org.fingerpost.central.tables.TableMaker;
import org.fingerpost.protocol.frame.Cycle;
import org.fingerpost.protocol.signing.Signer;
import org.jspecify.annotations.Nullable;

/**
 * Renews a city's tables at each step of its clock, and at once when a closure begins, changes or
 * ends. Such an extra cycle keeps the start and the forecast of the one before it. Since a cycle
 * may take long, the tables that are out are first mended for each closure and long delay.
 *
 * <p>It has no thread: a simulation calls {@link #renewIfDue}, and a service takes the same steps
 * one by one, so that it can go on mending while a cycle is computed. Any thread may use {@link
 * #live}.
 */
public final class Renewal {
  /** A cycle's tables, and the forecast that they were made from. */
  public record Computed(TableMaker.Made made, WithIncidents forecast) {}

  /**
   * A new cycle, or a mend of the last one.
   *
   * @param made that cycle, as it was computed
   * @param broadcast the tables of every junction from now on, and the highest number among them
   */
  public record Renewed(
      TableMaker.Made made, Forecast forecast, Broadcast broadcast, Dispatch dispatch) {
    public Cycle cycle() {
      return broadcast.cycle();
    }

    public boolean isMend() {
      return dispatch.whole() == null;
    }
  }

  /** A cycle that is due. Any thread may compute it, and gives up when it is interrupted. */
  public record Due(long number, Supplier<Computed> computation) {}

  private final City city;
  private final Signer signer;
  private final LiveTraffic live;
  private final Instant origin;
  private final UnaryOperator<Forecast> prediction;
  private final Consumer<Renewed> publisher;

  private Instant lastStart = Instant.MIN;
  private Set<Obstacle> lastClosures = Set.of();
  private @Nullable CurrentTables out;

  /** Its cycles begin at the city's start, and no outside predictor is heard. */
  public Renewal(City city, Signer signer, LiveTraffic live, Consumer<Renewed> publisher) {
    this(city, signer, live, city.start(), UnaryOperator.identity(), publisher);
  }

  /**
   * Goes by the clock of the live traffic.
   *
   * @param origin cycles start a whole number of steps from it
   * @param prediction may replace any part of history plus today's deviation
   */
  public Renewal(
      City city,
      Signer signer,
      LiveTraffic live,
      Instant origin,
      UnaryOperator<Forecast> prediction,
      Consumer<Renewed> publisher) {
    this.city = city;
    this.signer = signer;
    this.live = live;
    this.origin = origin;
    this.prediction = prediction;
    this.publisher = publisher;
  }

  /** Where reports go in. */
  public LiveTraffic live() {
    return live;
  }

  public void renewIfDue() {
    mendIfDue();
    due().ifPresent(cycle -> publish(cycle.computation().get()));
  }

  /** Publishes a mend if there is bad news that changes the tables, and gives its cycle. */
  public Optional<Cycle> mendIfDue() {
    if (out == null || !out.mend(live.incidents(), live.now())) {
      return Optional.empty();
    }
    Renewed mend = out.release(false, live);
    publisher.accept(mend);
    return Optional.of(mend.cycle());
  }

  /** Gives each cycle once, whether or not it is then published. */
  public Optional<Due> due() {
    Instant now = live.now();
    long sinceOrigin = now.getEpochSecond() - origin.getEpochSecond();
    Instant start =
        origin.plusSeconds(
            sinceOrigin - Math.floorMod(sinceOrigin, city.maker().rows().stepSeconds()));
    List<Incident> incidents = live.incidents();
    Set<Obstacle> closures =
        Obstacle.among(incidents, now).stream()
            .filter(Obstacle::isClosure)
            .collect(Collectors.toSet());
    if (start.equals(lastStart) && closures.equals(lastClosures)) {
      return Optional.empty();
    }
    lastStart = start;
    lastClosures = closures;
    long number = live.nextCycle();
    Forecast kept = keptForecast(start);
    return Optional.of(
        new Due(
            number,
            () -> {
              Forecast base =
                  kept != null ? kept : prediction.apply(live.forecast(city.forecast()));
              WithIncidents forecast = new WithIncidents(base, incidents, now);
              return new Computed(city.maker().make(forecast, number, start, signer), forecast);
            }));
  }

  /** Mends it first for what has been reported since it was due, so that it undoes no mend. */
  public void publish(Computed computed) {
    CurrentTables next = new CurrentTables(city.maker(), signer, computed);
    if (out != null) {
      next.takeOverFrom(out);
    }
    next.mend(live.incidents(), live.now());
    Renewed renewed = next.release(true, live);
    out = next;
    publisher.accept(renewed);
  }

  /** Makes a cycle due, for when the last one may not have gone out. */
  public void renewSoon() {
    lastStart = Instant.MIN;
  }

  /** That of the tables out, without the incidents, if they have this start. */
  private @Nullable Forecast keptForecast(Instant start) {
    return out != null && out.computed().made().broadcast().cycle().start().equals(start)
        ? out.computed().forecast().forecast()
        : null;
  }
}
