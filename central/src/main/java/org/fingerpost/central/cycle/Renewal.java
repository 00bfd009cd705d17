package org.fingerpost.central.cycle;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.concurrent.CancellationException;
import org.fingerpost.central.forecast.Forecast;
import org.fingerpost.central.publish.Publisher;
import org.fingerpost.protocol.signing.Signer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Renews and publishes the tables on each multiple of the step, on a thread of its own. */
public final class Renewal implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Renewal.class);

  private final Thread thread;

  public Renewal(
      TableMaker maker,
      Forecast forecast,
      Signer signer,
      Publisher publisher,
      InstantSource clock) {
    thread =
        new Thread(
            () -> {
              try {
                for (long number = 1; ; number++) {
                  Instant start = maker.cycleStart(clock.instant());
                  publisher.publish(maker.make(forecast, number, start, signer).broadcast());
                  LOG.info("Cycle {} for {} is out", number, start);
                  Thread.sleep(
                      Math.max(
                          0,
                          Duration.between(
                                      clock.instant(),
                                      start.plusSeconds(maker.rows().stepSeconds()))
                                  .toMillis()
                              + 1));
                }
              } catch (InterruptedException | CancellationException stopped) {
                Thread.currentThread().interrupt();
              }
            },
            "renewal");
    thread.start();
  }

  @Override
  public void close() {
    thread.interrupt();
  }
}
