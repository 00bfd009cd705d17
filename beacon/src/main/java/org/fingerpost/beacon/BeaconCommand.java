package org.fingerpost.beacon;

import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Path;
import java.time.InstantSource;
import java.util.concurrent.Callable;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.fingerpost.protocol.cli.Program;
import org.fingerpost.protocol.cli.Version;
import org.fingerpost.protocol.frame.DatagramReader;
import org.fingerpost.protocol.io.InputException;
import org.fingerpost.protocol.mqtt.MqttConnection;
import org.fingerpost.protocol.signing.KeyFiles;
import org.fingerpost.protocol.signing.Verifier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The {@code beacon} program. */
@Command(
    name = "beacon",
    mixinStandardHelpOptions = true,
    versionProvider = Version.class,
    showDefaultValues = true,
    sortOptions = false,
    description =
        "Receives one beacon's tables from the broker, verifies them, and repeats them over UDP.",
    footer = "%nExample:%n  fingerpost beacon --id b17 --key keys/signing.pub")
public final class BeaconCommand implements Callable<Integer> {
  private static final int REMEMBERED_FRAMES = 1024;

  @Option(
      names = "--id",
      required = true,
      paramLabel = "ID",
      description = "This beacon's id in the roster.")
  private String id;

  @Option(
      names = "--key",
      required = true,
      paramLabel = "FILE",
      description = "The central's public key.")
  private Path key;

  @Option(
      names = "--broker",
      paramLabel = "URI",
      defaultValue = "tcp://127.0.0.1:1883",
      description = "The MQTT broker.")
  private URI broker;

  @Option(
      names = "--send-to",
      paramLabel = "HOST:PORT",
      defaultValue = "127.0.0.1:47830",
      description = "Where datagrams go: on a street, the radio's broadcast address.")
  private InetSocketAddress sendTo;

  @Option(
      names = "--repeat-ms",
      paramLabel = "MS",
      defaultValue = "500",
      description = "How often every frame is sent.")
  private int repeatMillis;

  public static void main(String[] args) {
    Program.main(new BeaconCommand(), args);
  }

  @Override
  public Integer call() throws InterruptedException {
    if (repeatMillis < 10) {
      throw new InputException("--repeat-ms must be at least 10");
    }
    Logger log = LoggerFactory.getLogger(BeaconCommand.class);
    DatagramReader reader =
        new DatagramReader(Verifier.of(KeyFiles.readPublic(key)).remembering(REMEMBERED_FRAMES));
    Semaphore newTables = new Semaphore(0);
    Beacon beacon = new Beacon(id, reader, InstantSource.system(), newTables::release);
    MqttConnection connection =
        MqttConnection.open(MqttConnection.checked("--broker", broker), "fingerpost-beacon-" + id);
    Transmitter transmitter = new Transmitter(sendTo);
    beacon.receiveTablesFrom(connection);
    beacon.receiveDirectoryFrom(connection);
    Thread repeater = new Thread(() -> repeat(beacon, transmitter, newTables), "repeater");

    log.info("Beacon {} sends to {}:{}", id, sendTo.getHostString(), sendTo.getPort());
    Program.serveUntilStopped(
        repeater::start,
        () -> {
          repeater.interrupt();
          connection.close();
          transmitter.close();
          log.info("Stopped: {}", beacon.tally());
        });
    return 0;
  }

  /** New tables go out at once, without waiting for the next round. */
  private void repeat(Beacon beacon, Transmitter transmitter, Semaphore newTables) {
    try {
      while (true) {
        transmitter.send(beacon.nextRound());
        if (newTables.tryAcquire(repeatMillis, TimeUnit.MILLISECONDS)) {
          newTables.drainPermits();
        }
      }
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
  }
}
