package org.fingerpost.onboard.gps;

import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Logs that a receiver has gone and that it is back, once each, and paces the attempts between. */
final class Outage {
  private static final Logger LOG = LoggerFactory.getLogger(Outage.class);
  private static final int RETRY_MILLIS = 500;

  private final String receiver;
  private boolean reported;

  Outage(String receiver) {
    this.receiver = receiver;
  }

  void over() {
    LOG.info("Reading from {}", receiver);
    reported = false;
  }

  void await(@Nullable String reason) throws InterruptedException {
    if (!reported) {
      LOG.warn("Waiting for {}: {}", receiver, reason);
    }
    reported = true;
    Thread.sleep(RETRY_MILLIS);
  }
}
