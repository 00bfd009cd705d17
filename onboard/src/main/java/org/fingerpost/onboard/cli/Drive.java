package org.fingerpost.onboard.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.fingerpost.onboard.Advice;
import org.fingerpost.onboard.Announcer;
import org.fingerpost.onboard.Destinations;
import org.fingerpost.onboard.Fix;
import org.fingerpost.onboard.Guidance;
import org.fingerpost.onboard.Navigator;
import org.fingerpost.onboard.display.Display;
import org.fingerpost.onboard.display.Update;
import org.fingerpost.onboard.gps.FixSource;
import org.fingerpost.protocol.frame.Destination;
import org.fingerpost.protocol.io.InputException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The unit's main loop: advice for each fix, and none once the fixes stop. */
final class Drive {
  private static final Logger LOG = LoggerFactory.getLogger(Drive.class);
  private static final long NO_FIX_NANOS = TimeUnit.SECONDS.toNanos(5);
  private static final long POLL_MILLIS = 200;

  private final Navigator navigator;
  private final Announcer announcer = new Announcer();
  private final Destinations destinations;
  private final AtomicReference<@Nullable String> awaited = new AtomicReference<>();

  private boolean hasSaidOld;

  Drive(Destinations destinations) {
    this.destinations = destinations;
    navigator = destinations.navigator();
  }

  /** Any thread may call it. */
  void driveTo(Destination chosen) {
    awaited.set(null);
    navigator.driveTo(chosen);
  }

  /** The same, at the first fix for which there is a directory or an atlas. */
  void driveToWhenPossible(String text) {
    awaited.set(text);
  }

  /** Takes each line as a new destination. */
  void listenTo(InputStream keyboard) {
    inBackground(
        "keyboard",
        () -> {
          try {
            new BufferedReader(new InputStreamReader(keyboard, UTF_8))
                .lines()
                .filter(line -> !line.isBlank())
                .forEach(this::driveToWhenPossible);
          } catch (UncheckedIOException e) {
            // So it is under nohup, which is no reason to stop guiding.
            LOG.warn("Destinations cannot be typed: {}", e.getMessage());
          }
        });
  }

  /** Returns at the end of a log. */
  void run(FixSource gps, List<Display> displays) throws InterruptedException {
    BlockingQueue<Fix> fixes = new SynchronousQueue<>();
    FutureTask<Boolean> reading =
        new FutureTask<>(
            () -> {
              gps.read(fix -> handOver(fix, fixes));
              return true;
            });
    inBackground("gps", reading);
    Instant lastTime = null;
    long lastFixNanos = System.nanoTime();
    while (!reading.isDone()) {
      Fix fix = fixes.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
      takeUpDestination(fix);
      // A receiver that repeats its last fix would keep expired tables alive.
      if (fix != null && !fix.time().equals(lastTime)) {
        lastTime = fix.time();
        lastFixNanos = System.nanoTime();
        tell(displays, fix.time(), navigator.guide(fix));
      } else if (System.nanoTime() - lastFixNanos >= NO_FIX_NANOS) {
        lastFixNanos = System.nanoTime();
        tell(displays, null, Guidance.of(Advice.None.NO_FIX));
      }
    }
    try {
      reading.get();
    } catch (ExecutionException e) {
      throw e.getCause() instanceof RuntimeException cause
          ? cause
          : new IllegalStateException(e.getCause());
    }
  }

  private void tell(List<Display> displays, @Nullable Instant time, Guidance guidance) {
    if (guidance.isAtlasOld() && !hasSaidOld) {
      hasSaidOld = true;
      LOG.warn("The atlas is old: the city's map has changed since it was made. Install a new one");
    }
    Update update = new Update(time, guidance, announcer.announce(guidance).isPresent());
    displays.forEach(display -> display.show(update));
  }

  /** An atlas waits for a fix, since the nearest of several places is the one that is meant. */
  private void takeUpDestination(@Nullable Fix fix) {
    boolean isPossible = destinations.atlas() != null ? fix != null : destinations.areKnown();
    String text = awaited.get();
    try {
      if (text != null && isPossible && awaited.compareAndSet(text, null)) {
        navigator.driveTo(destinations.meant(text, fix == null ? null : fix.position()));
      } else if (text != null && !destinations.areKnown()) {
        Destinations.byCompass(text).ifPresent(this::driveTo);
      }
    } catch (InputException e) {
      awaited.compareAndSet(text, null);
      LOG.warn("Not taken: {}", e.getMessage());
    }
  }

  private static void handOver(Fix fix, BlockingQueue<Fix> fixes) {
    try {
      fixes.put(fix);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static void inBackground(String name, Runnable task) {
    Thread thread = new Thread(task, name);
    thread.setDaemon(true);
    thread.start();
  }
}
