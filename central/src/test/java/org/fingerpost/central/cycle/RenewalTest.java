package org.fingerpost.central.cycle;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import org.fingerpost.central.Networks;
import org.fingerpost.central.forecast.Damping;
import org.fingerpost.central.forecast.Horizon;
import org.fingerpost.central.forecast.LiveReport;
import org.fingerpost.central.forecast.Profile;
import org.fingerpost.central.formats.Grid;
import org.fingerpost.central.formats.StateFolder;
import org.fingerpost.central.network.Findings;
import org.fingerpost.central.network.Network;
import org.fingerpost.central.tables.Broadcast;
import org.fingerpost.protocol.frame.Cycle;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RenewalTest {
  @TempDir Path folder;

  private final Network grid = Grid.of(2, 1);
  private final BlockingQueue<String> computed = new LinkedBlockingQueue<>();
  private final BlockingQueue<Cycle> published = new LinkedBlockingQueue<>();
  private volatile Instant now = Networks.START.plusSeconds(20);
  private StateFolder state;
  private LiveTraffic live;
  private Renewal renewal;

  private interface Fault {
    void strike(long cycle) throws InterruptedException;
  }

  private void start(Duration limit, Fault fault) {
    state = new StateFolder(folder, grid);
    live =
        new LiveTraffic(
            state,
            state.load(new Findings()),
            new Damping(Duration.ZERO, Duration.ofMinutes(10)),
            () -> now);
    renewal =
        new Renewal(
            live,
            horizon -> link -> Profile.constant(10),
            forecast -> forecast,
            (forecast, number, start) -> {
              Profile profile = forecast.over(new Horizon(start, 7200, ZoneOffset.UTC)).apply(0);
              computed.add(
                  "%d at +%d: %.0f s, open from %.0f"
                      .formatted(
                          number,
                          Duration.between(Networks.START, start).toSeconds(),
                          profile.secondsAt(0),
                          profile.closures().opensAt(0)));
              try {
                fault.strike(number);
              } catch (InterruptedException e) {
                throw new CancellationException();
              }
              return new Broadcast(Cycle.of(number, start, 60, 15), List.of());
            },
            broadcast -> published.add(broadcast.cycle()),
            new Renewal.Timing(60, limit, () -> now));
    renewal.start();
  }

  @AfterEach
  void stop() {
    renewal.close();
    state.close();
  }

  @Test
  void aClosureStartsACycleAtOnceWithTheSameStartAndForecastAndSoDoesItsEnd()
      throws InterruptedException {
    start(Duration.ofMinutes(1), cycle -> {});
    assertThat(computed.take()).isEqualTo("1 at +0: 10 s, open from 0");

    live.addMeasurements(
        List.of(new LiveReport.Measurement(0, 50, now, now.plusSeconds(60), false)));
    live.addIncidents(
        List.of(
            new LiveReport.Incident(
                "c", List.of(0), Double.POSITIVE_INFINITY, now, now.plusSeconds(25), null)));
    assertThat(computed.take()).isEqualTo("2 at +0: 10 s, open from 45");
    now = now.plusSeconds(25);
    assertThat(computed.take()).isEqualTo("3 at +0: 10 s, open from 0");
    now = now.plusSeconds(16);
    assertThat(computed.take()).isEqualTo("4 at +60: 50 s, open from 0");
  }

  @ParameterizedTest
  @CsvSource({
    "true, cycle 2 failed: java.lang.OutOfMemoryError: heap",
    "false, cycle 2 was abandoned at the limit of 2 s"
  })
  void aCycleThatFailsOrOverrunsLeavesTheLastTablesOutAndSaysSo(boolean fails, String problem)
      throws InterruptedException {
    BlockingQueue<Status> during = new LinkedBlockingQueue<>();
    start(
        Duration.ofSeconds(2),
        cycle -> {
          during.add(renewal.status());
          now = cycle < 3 ? now.plusSeconds(60) : now;
          if (cycle == 2 && fails) {
            throw new OutOfMemoryError("heap");
          }
          if (cycle == 2) {
            new CountDownLatch(1).await();
          }
        });

    assertThat(List.of(published.take().number(), published.take().number()))
        .containsExactly(1L, 3L);
    Status afterTheFailure = List.copyOf(during).get(2);
    assertThat(afterTheFailure.problem()).isEqualTo(problem);
    assertThat(afterTheFailure.published().number()).isEqualTo(1);
    assertThat(renewal.status().problem()).isNull();
  }
}
