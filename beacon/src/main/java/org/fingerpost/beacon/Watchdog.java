package org.fingerpost.beacon;

import java.io.IOException;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Tells systemd that the beacon still works, so that it is restarted when it does not. Java 17 has
 * no Unix datagram sockets, so the word goes through {@code systemd-notify}.
 */
final class Watchdog {
  private static final Logger LOG = LoggerFactory.getLogger(Watchdog.class);

  private final LongSupplier progress;
  private final BooleanSupplier isSound;
  private final Runnable feed;
  private long lastProgress;

  Watchdog(LongSupplier progress, BooleanSupplier isSound, Runnable feed) {
    this.progress = progress;
    this.isSound = isSound;
    this.feed = feed;
  }

  /** How often to check. Empty unless systemd is watching. */
  static Optional<Duration> period() {
    return Optional.ofNullable(System.getenv("WATCHDOG_USEC"))
        .filter(text -> text.matches("[1-9]\\d{5,14}"))
        .map(text -> Duration.of(Long.parseLong(text), ChronoUnit.MICROS).dividedBy(4));
  }

  static void notifySystemd() {
    try {
      new ProcessBuilder("systemd-notify", "WATCHDOG=1").inheritIO().start().waitFor();
    } catch (IOException e) {
      LOG.warn("The watchdog cannot be fed: {}", e.getMessage());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Feeds it only if there has been progress since the last check. */
  void check() {
    long now = progress.getAsLong();
    if (now != lastProgress && isSound.getAsBoolean()) {
      feed.run();
    }
    lastProgress = now;
  }
}
