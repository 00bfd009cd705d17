package org.fingerpost.central.cycle;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.fingerpost.central.forecast.Forecast;
import org.fingerpost.central.forecast.LiveReport;
import org.fingerpost.central.forecast.WithIncidents;
import org.fingerpost.central.tables.Broadcast;
import org.fingerpost.protocol.frame.Cycle;
import org.fingerpost.protocol.io.PlainText;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Renews the tables on each multiple of the step, and at once when a closure begins, changes or
 * ends. Such an extra cycle keeps the start and the forecast of the one before it. A cycle that
 * fails or overruns publishes nothing, which leaves the last good tables out.
 */
public final class Renewal implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Renewal.class);

  /** The wall clock may be stepped, so it is read again at least this often. */
  private static final long LONGEST_WAIT_MILLIS = 200;

  /** Makes one cycle's frames. It gives up when its thread is interrupted. */
  public interface Computation {
    Broadcast make(Forecast forecast, long number, Instant start);
  }

  /**
   * When cycles run.
   *
   * @param limit how long one may take before it is abandoned
   */
  public record Timing(int stepSeconds, Duration limit, InstantSource clock) {
    Instant startAt(Instant time) {
      return Instant.ofEpochSecond(
          time.getEpochSecond() - Math.floorMod(time.getEpochSecond(), stepSeconds));
    }
  }

  private final LiveTraffic live;
  private final Forecast history;
  private final UnaryOperator<Forecast> prediction;
  private final Computation computation;
  private final Consumer<Broadcast> publisher;
  private final Timing timing;
  private final Semaphore news = new Semaphore(0);
  private final ExecutorService worker =
      Executors.newSingleThreadExecutor(task -> new Thread(task, "cycle"));
  private final Thread thread = new Thread(this::run, "renewal");
  private volatile Status status = Status.STARTING;

  /** The prediction may replace any part of history plus today's deviation. */
  public Renewal(
      LiveTraffic live,
      Forecast history,
      UnaryOperator<Forecast> prediction,
      Computation computation,
      Consumer<Broadcast> publisher,
      Timing timing) {
    this.live = live;
    this.history = history;
    this.prediction = prediction;
    this.computation = computation;
    this.publisher = publisher;
    this.timing = timing;
  }

  public void start() {
    live.onIncident(news::release);
    thread.start();
  }

  public Status status() {
    return status;
  }

  @Override
  public void close() {
    thread.interrupt();
    worker.shutdownNow();
  }

  private void run() {
    Instant start = Instant.MIN;
    Forecast forecast = history;
    Set<List<Object>> closures = Set.of();
    try {
      while (true) {
        Instant now = timing.clock().instant();
        List<LiveReport.Incident> incidents = live.incidents();
        boolean isDue = !timing.startAt(now).equals(start);
        if (isDue) {
          start = timing.startAt(now);
          forecast = prediction.apply(live.forecast(history));
        }
        if (isDue || !closures(incidents, now).equals(closures)) {
          closures = closures(incidents, now);
          attempt(new WithIncidents(forecast, incidents, now), start);
        } else if (news.tryAcquire(LONGEST_WAIT_MILLIS, TimeUnit.MILLISECONDS)) {
          news.drainPermits();
        }
      }
    } catch (InterruptedException | RejectedExecutionException closed) {
      Thread.currentThread().interrupt();
    }
  }

  /** What about the closures would change the tables. A feed's repeats of one that is on do not. */
  private static Set<List<Object>> closures(List<LiveReport.Incident> incidents, Instant now) {
    return incidents.stream()
        .filter(LiveReport.Incident::isClosure)
        .map(
            closure ->
                List.of(
                    closure.links(),
                    closure.isOnAt(now) ? Instant.MIN : closure.start(),
                    closure.end()))
        .collect(Collectors.toSet());
  }

  private void attempt(Forecast forecast, Instant start) throws InterruptedException {
    long number = live.nextCycle();
    long began = System.nanoTime();
    Future<Broadcast> work = worker.submit(() -> computation.make(forecast, number, start));
    try {
      Broadcast broadcast = work.get(timing.limit().toMillis(), TimeUnit.MILLISECONDS);
      double seconds = (System.nanoTime() - began) / 1e9;
      status = status.after(broadcast.cycle(), seconds);
      publisher.accept(broadcast);
      LOG.info("Cycle {} for {} is out after {} s", number, start, Math.round(10 * seconds) / 10.0);
      if (seconds > timing.stepSeconds()) {
        LOG.warn(
            "That is longer than the step, so some cycles are left out; use fewer destinations or"
                + " more threads");
      }
    } catch (TimeoutException e) {
      work.cancel(true);
      failed(
          "cycle "
              + number
              + " was abandoned at the limit of "
              + timing.limit().toSeconds()
              + " s");
    } catch (ExecutionException e) {
      failed("cycle " + number + " failed: " + e.getCause());
    }
  }

  private void failed(String problem) {
    status = status.after(problem);
    Cycle last = status.published();
    LOG.error(
        "{}; {}",
        PlainText.line(problem),
        last == null
            ? "no tables are out yet"
            : "the tables of cycle " + last.number() + " stay out until " + last.expiry());
  }
}
