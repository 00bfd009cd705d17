package org.fingerpost.central.cli;

import java.net.URI;
import java.nio.file.Path;
import java.time.InstantSource;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.Callable;
import org.fingerpost.central.cells.Threads;
import org.fingerpost.central.cycle.Renewal;
import org.fingerpost.central.network.Findings;
import org.fingerpost.central.publish.EmbeddedBroker;
import org.fingerpost.central.publish.Publisher;
import org.fingerpost.central.publish.Roster;
import org.fingerpost.central.tables.SigningKey;
import org.fingerpost.protocol.cli.Program;
import org.fingerpost.protocol.frame.DatagramWriter;
import org.fingerpost.protocol.mqtt.MqttConnection;
import org.fingerpost.protocol.signing.KeyFiles;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "central",
    description = "Renews the tables every cycle and publishes them to the beacons.",
    footer = "%nExample:%n  fingerpost central town --key keys/signing.key --roster roster.csv")
final class CentralCommand implements Callable<Integer> {
  @Parameters(paramLabel = "NETWORK", description = NetworkOptions.NETWORK)
  private String name;

  @Option(
      names = "--key",
      order = 1,
      required = true,
      paramLabel = "FILE",
      description = "The private key to sign with.")
  private Path keyFile;

  @Option(
      names = "--roster",
      order = 2,
      paramLabel = "FILE",
      description = "The beacons. Default: as \"fingerpost roster\" plans them.")
  private @Nullable Path rosterFile;

  @Option(
      names = "--broker",
      order = 3,
      paramLabel = "URI",
      description = "The MQTT broker. Default: an embedded one on loopback.")
  private @Nullable URI broker;

  @Option(
      names = "--broker-port",
      order = 4,
      paramLabel = "PORT",
      defaultValue = "1883",
      description = "The embedded broker's port.")
  private int brokerPort;

  @Mixin private CityOptions cityOptions;

  @Override
  public Integer call() throws InterruptedException {
    Logger log = LoggerFactory.getLogger(CentralCommand.class);
    SigningKey key = new SigningKey(KeyFiles.readPrivate(keyFile));
    Findings findings = new Findings();
    CityOptions.City city =
        cityOptions.read(
            name, cityOptions.start(null), ForecastOptions.FREE_FLOW, Threads.allCores(), findings);
    findings.all().forEach(finding -> log.warn("{}", finding));
    Roster roster = cityOptions.roster(rosterFile, city.network());
    Deque<Runnable> toClose = new ArrayDeque<>();
    URI uri = broker;
    if (uri == null) {
      EmbeddedBroker embedded = new EmbeddedBroker(brokerPort);
      toClose.push(embedded::close);
      uri = embedded.uri();
    }
    MqttConnection connection = MqttConnection.open(uri, "fingerpost-central");
    toClose.push(connection::close);
    Publisher publisher =
        new Publisher(connection, roster, new DatagramWriter(key).write(city.layout().directory()));
    toClose.push(
        new Renewal(city.maker(), city.forecast(), key, publisher, InstantSource.system())::close);
    Program.serveUntilStopped(() -> toClose.forEach(Runnable::run));
    return 0;
  }
}
