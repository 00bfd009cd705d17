package org.fingerpost.central.service;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.fingerpost.central.cycle.Renewal;
import org.fingerpost.protocol.frame.Cycle;
import org.fingerpost.protocol.io.PlainText;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps a {@link Renewal} going in real time. A cycle that fails, overruns or is held back
 * publishes nothing, which leaves the last good tables out. Its own thread mends and publishes, and
 * another computes the cycles.
 */
public final class RenewalLoop implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(RenewalLoop.class);

  /** The wall clock may be stepped, so it is read again at least this often. */
  private static final long LONGEST_WAIT_MILLIS = 200;

  /** No cycle is called late before this, however short the step. */
  private static final double LEAST_LATE_SECONDS = 30;

  private final Renewal renewal;
  private final Duration limit;
  private final Supplier<Optional<String>> hold;
  private final Semaphore news = new Semaphore(0);
  private final ExecutorService worker =
      Executors.newSingleThreadExecutor(task -> new Thread(task, "cycle"));
  private final Thread thread = new Thread(this::run, "renewal");
  private volatile Status status = Status.STARTING;
  private volatile @Nullable Long runningSinceNanos;

  /**
   * Does nothing until it is started.
   *
   * @param limit how long a cycle may take before it is abandoned
   * @param hold why no tables may go out now; empty if they may
   */
  public RenewalLoop(Renewal renewal, Duration limit, Supplier<Optional<String>> hold) {
    this.renewal = renewal;
    this.limit = limit;
    this.hold = hold;
  }

  public void start() {
    renewal.live().onIncident(news::release);
    thread.start();
  }

  Status status() {
    return status;
  }

  /** Why fresh tables are not going out; empty if they are, or the first are under way. */
  Optional<String> problem() {
    return hold.get().or(this::trouble);
  }

  @Override
  public void close() {
    thread.interrupt();
    worker.shutdownNow();
  }

  private Optional<String> trouble() {
    Status last = status;
    Cycle cycle = last.published();
    Long since = runningSinceNanos;
    if (last.problem() != null || cycle == null) {
      return Optional.ofNullable(last.problem());
    }
    if (cycle.isExpiredAt(renewal.live().now())) {
      return Optional.of("the tables have expired");
    }
    double running = since == null ? 0 : (System.nanoTime() - since) / 1e9;
    return running > Math.max(LEAST_LATE_SECONDS, cycle.stepSeconds() + 2 * last.seconds())
        ? Optional.of("a cycle has been running for " + Math.round(running) + " s")
        : Optional.empty();
  }

  private void run() {
    try {
      while (true) {
        mend();
        Optional<Renewal.Due> due = isHeld() ? Optional.empty() : renewal.due();
        if (due.isPresent()) {
          attempt(due.get());
        } else {
          awaitNews();
        }
      }
    } catch (InterruptedException | RejectedExecutionException closed) {
      Thread.currentThread().interrupt();
    }
  }

  private void awaitNews() throws InterruptedException {
    if (news.tryAcquire(LONGEST_WAIT_MILLIS, TimeUnit.MILLISECONDS)) {
      news.drainPermits();
    }
  }

  /** If it fails, the next cycle still brings the news. */
  private void mend() {
    if (isHeld()) {
      return;
    }
    long began = System.nanoTime();
    try {
      renewal
          .mendIfDue()
          .ifPresent(
              cycle ->
                  LOG.info(
                      "The tables are mended, as cycle {}, after {} ms",
                      cycle.number(),
                      TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - began)));
    } catch (RuntimeException | OutOfMemoryError e) {
      LOG.error("The tables could not be mended: {}", PlainText.line(e.toString()));
    }
  }

  private boolean isHeld() {
    boolean isHeld = hold.get().isPresent();
    if (isHeld) {
      renewal.renewSoon();
    }
    return isHeld;
  }

  private void attempt(Renewal.Due due) throws InterruptedException {
    long began = System.nanoTime();
    runningSinceNanos = began;
    FutureTask<Renewal.Computed> running =
        new FutureTask<>(due.computation()::get) {
          @Override
          protected void done() {
            news.release();
          }
        };
    worker.execute(running);
    try {
      while (!running.isDone() && System.nanoTime() - began < limit.toNanos()) {
        awaitNews();
        mend();
      }
      if (Thread.interrupted()) {
        throw new InterruptedException();
      }
      if (running.cancel(true)) {
        failed(
            "cycle %d was abandoned at the limit of %d s"
                .formatted(due.number(), limit.toSeconds()));
      } else {
        publish(running.get(), (System.nanoTime() - began) / 1e9);
      }
    } catch (ExecutionException e) {
      failed("cycle " + due.number() + " failed: " + e.getCause());
    } catch (RuntimeException | OutOfMemoryError e) {
      failed("cycle " + due.number() + " failed: " + e);
    } finally {
      runningSinceNanos = null;
    }
  }

  private void publish(Renewal.Computed computed, double seconds) {
    if (isHeld()) {
      return;
    }
    Cycle cycle = computed.made().broadcast().cycle();
    renewal.publish(computed);
    status = status.after(cycle, seconds);
    LOG.info(
        "Cycle {} for {} is out after {} s",
        cycle.number(),
        cycle.start(),
        Math.round(10 * seconds) / 10.0);
    if (seconds > cycle.stepSeconds()) {
      LOG.warn(
          "That is longer than the step, so some cycles are left out; use fewer destinations or"
              + " more threads");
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
