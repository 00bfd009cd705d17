package org.fingerpost.beacon;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.Duration;
import java.time.InstantSource;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.UnaryOperator;
import org.fingerpost.protocol.cli.Version;
import org.fingerpost.protocol.frame.Cycle;
import org.fingerpost.protocol.frame.DatagramReader;
import org.fingerpost.protocol.mqtt.BeaconStatus;
import org.fingerpost.protocol.mqtt.Broker;
import org.fingerpost.protocol.mqtt.Message;
import org.fingerpost.protocol.mqtt.MqttConnection;
import org.fingerpost.protocol.mqtt.Topics;
import org.fingerpost.protocol.net.Radio;
import org.fingerpost.protocol.signing.Verifier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A running beacon: its connection, its radio, and the chores that keep it going. */
final class Station implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Station.class);

  /** This bounds the writes to the card, however fast tables come. */
  private static final int CHORE_SECONDS = 5;

  private static final int CHORES_BETWEEN_REPORTS = 12;

  private final String id;
  private final CentralClock clock = new CentralClock(InstantSource.system(), System::nanoTime);
  private final Beacon beacon;
  private final Optional<Cache> cache;
  private final Transmitter transmitter;
  private final Repeater repeater;
  private final Thread repeating;
  private final MqttConnection connection;
  private final ScheduledExecutorService chores = Executors.newSingleThreadScheduledExecutor();
  private final AtomicReference<byte @Nullable []> newDirectory = new AtomicReference<>();

  // Touched only by the chores.
  private Optional<Cycle> reported = Optional.empty();
  private int choresSinceReport;

  Station(String id, Verifier root, Broker broker, @Nullable Path state, RadioOptions radio) {
    this.id = id;
    beacon = new Beacon(new DatagramReader(root), clock);
    cache = Optional.ofNullable(state).map(folder -> new Cache(folder, beacon));
    UnaryOperator<byte[]> wrapping = radio.wrapping();
    transmitter = radio.open();
    repeater =
        new Repeater(
            beacon,
            radio.budget(),
            radio.period(),
            datagram -> transmitter.send(wrapping.apply(datagram)));
    repeating = new Thread(repeater, "repeater");
    repeating.setDaemon(true);
    connection =
        MqttConnection.open(
            broker, "fingerpost-beacon-" + id, new Message(Topics.status(id), offline(), true));
  }

  void start() {
    LOG.info("Beacon {} sends to {}", id, Radio.text(transmitter.target()));
    connection.subscribe(Topics.tables(id), this::onTables);
    connection.subscribe(Topics.DIRECTORY, this::onDirectory);
    report();
    repeating.start();
    repeat(this::doChores, Duration.ofSeconds(CHORE_SECONDS));
    // A broker that is away is no fault of the beacon's, and a restart would not bring it back.
    Watchdog watchdog =
        new Watchdog(
            repeater::turns,
            () -> connection.isAlive() && !transmitter.isFailing(),
            Watchdog::notifySystemd);
    Watchdog.period().ifPresent(period -> repeat(watchdog::check, period));
  }

  @Override
  public void close() {
    repeating.interrupt();
    chores.shutdown();
    try {
      if (chores.awaitTermination(3, TimeUnit.SECONDS)) {
        cache.ifPresent(Cache::saveTables);
      }
      connection.retain(Topics.status(id), offline());
      connection.awaitSettled(Duration.ofSeconds(1));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    connection.close();
    transmitter.close();
    LOG.info("Stopped: {}", beacon.tally());
  }

  private void onTables(Message message) {
    beacon.offerTables(message.payload()).filter(sent -> !message.retained()).ifPresent(clock::set);
    repeater.wake();
  }

  private void onDirectory(Message message) {
    if (newDirectory.getAndSet(message.payload()) == null) {
      chores.execute(
          () -> {
            byte[] payload = requireNonNull(newDirectory.getAndSet(null));
            if (beacon.acceptDirectory(payload)) {
              cache.ifPresent(card -> card.saveDirectory(payload));
            }
          });
    }
  }

  private void doChores() {
    cache.ifPresent(Cache::saveTables);
    Optional<Cycle> cycle = beacon.newestCycle();
    if (cycle.isEmpty() != reported.isEmpty()) {
      LOG.info(
          cycle.isEmpty() ? "The tables have expired; sending no guidance" : "Sending guidance");
    }
    if (!cycle.equals(reported) || ++choresSinceReport == CHORES_BETWEEN_REPORTS) {
      reported = cycle;
      choresSinceReport = 0;
      report();
    }
  }

  private void report() {
    connection.retain(
        Topics.status(id),
        () ->
            beacon
                .status(
                    clock.errorSeconds(),
                    Map.of(
                        "datagrams_sent",
                        repeater.datagramsSent(),
                        "bytes_sent",
                        repeater.bytesSent(),
                        "send_failures",
                        transmitter.failures()))
                .toJson());
  }

  /** A chore that fails ends them all, and then the watchdog has the beacon restarted. */
  @SuppressWarnings("FutureReturnValueIgnored")
  private void repeat(Runnable chore, Duration period) {
    chores.scheduleWithFixedDelay(
        () -> {
          try {
            chore.run();
          } catch (RuntimeException e) {
            LOG.error("The beacon has failed: {}", e.toString());
            chores.shutdown();
          }
        },
        period.toMillis(),
        period.toMillis(),
        TimeUnit.MILLISECONDS);
  }

  private static byte[] offline() {
    return BeaconStatus.offline(Version.number()).toJson();
  }
}
