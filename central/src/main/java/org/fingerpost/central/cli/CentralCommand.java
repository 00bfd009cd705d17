package org.fingerpost.central.cli;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.fingerpost.central.cells.Progress;
import org.fingerpost.central.city.City;
import org.fingerpost.central.city.CityReader;
import org.fingerpost.central.console.Console;
import org.fingerpost.central.formats.text.Input;
import org.fingerpost.central.publish.Roster;
import org.fingerpost.central.service.Service;
import org.fingerpost.central.state.KeptEditions;
import org.fingerpost.protocol.cli.Program;
import org.fingerpost.protocol.cli.Ranges;
import org.fingerpost.protocol.cli.SettingsFile;
import org.fingerpost.protocol.cli.SettingsOptions;
import org.fingerpost.protocol.io.InputException;
import org.fingerpost.protocol.mqtt.Broker;
import org.fingerpost.protocol.signing.KeyFiles;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "central",
    description =
        "Renews the tables every cycle from history and live reports, and publishes them to the"
            + " beacons.",
    footer =
        "%nExample:%n  fingerpost central --example-config > central.toml%n  fingerpost central"
            + " --config central.toml")
final class CentralCommand implements Callable<Integer> {
  @Spec private CommandSpec command;

  @Parameters(paramLabel = "NETWORK", arity = "0..1", description = CityOptions.NETWORK)
  private @Nullable String name;

  @Mixin private SettingsOptions settings;

  @Option(
      names = "--example-config",
      order = 2,
      description = "Print a commented settings file, and stop.")
  private boolean example;

  @Option(
      names = "--state",
      order = 30,
      paramLabel = "FOLDER",
      defaultValue = "fingerpost-state",
      description = "Where incidents and the cycle number are kept, and the directory is written.")
  private Path state;

  @Option(
      names = "--key",
      order = 31,
      paramLabel = "FILE",
      description = "The private key to sign with. Default: one made in the state folder.")
  private @Nullable Path key;

  @Option(
      names = "--roster",
      order = 32,
      paramLabel = "FILE",
      description = "The beacons. Default: as \"fingerpost roster\" plans them.")
  private @Nullable Path rosterFile;

  @Option(
      names = "--budget",
      order = 32,
      paramLabel = "BYTES",
      defaultValue = "" + Roster.USUAL_BYTES_PER_SECOND,
      description = "What each beacon sends in a second. Catchments are cut to fit it.")
  private int bytesPerSecond;

  @Option(
      names = "--broker",
      order = 33,
      paramLabel = "ssl://HOST:PORT",
      description = "The MQTT broker; tcp:// is without TLS. Default: an embedded one on loopback.")
  private @Nullable URI broker;

  @Option(
      names = "--certificate",
      order = 33,
      paramLabel = "FILE",
      description = "What to show that broker: central.pem from \"keys --broker\".")
  private @Nullable Path certificate;

  @Option(
      names = "--broker-port",
      order = 34,
      paramLabel = "PORT",
      defaultValue = "1883",
      description = "The embedded broker's port.")
  private int brokerPort;

  @Option(
      names = "--http",
      order = 35,
      paramLabel = "HOST:PORT",
      defaultValue = "127.0.0.1:8093",
      description = "Where the console, health and metrics are served, and reports are posted.")
  private InetSocketAddress http;

  @Option(
      names = "--tiles",
      order = 35,
      paramLabel = "URL",
      description = "A tile server for the console's map, with {z}, {x} and {y}. Default: none.")
  private @Nullable String tiles;

  @Option(
      names = "--token-file",
      order = 36,
      paramLabel = "FILE",
      description = "The token that HTTP clients must send. Default: one made in the state folder.")
  private @Nullable Path token;

  @Option(
      names = "--report-folder",
      order = 37,
      paramLabel = "FOLDER",
      description = "Files of live reports that are dropped here are taken in.")
  private @Nullable Path reportFolder;

  @Mixin private DampingOptions damping;

  @Option(
      names = "--prediction",
      order = 39,
      paramLabel = "FILE",
      description =
          "A times file from an outside predictor, which replaces history and measurements.")
  private @Nullable Path prediction;

  @Option(
      names = "--cycle-limit",
      order = 40,
      paramLabel = "S",
      defaultValue = "300",
      description = "A cycle that takes longer is abandoned.")
  private int cycleLimitSeconds;

  @Option(
      names = "--trust-clock",
      order = 41,
      description = "Take the clock to be right at the start, however long ago the last run seems.")
  private boolean trustClock;

  @Mixin private CityOptions cityOptions;
  @Mixin private ClusterOptions cluster;

  @Override
  public Integer call() throws InterruptedException {
    if (example) {
      command.commandLine().getOut().print(SettingsFile.example(command));
      return 0;
    }
    settings.run(CentralCommand::charset, CentralCommand::new, this::serve);
    return 0;
  }

  private static Charset charset(Path file) {
    try {
      return Input.of(file).charset();
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
  }

  private void serve() throws InterruptedException {
    if (name == null) {
      throw new InputException(
          "name a NETWORK, on the command line or in the file that --config names");
    }
    if (tiles != null && !tiles.matches("https?://(?=.*\\{z})(?=.*\\{x})(?=.*\\{-?y}).*")) {
      throw new InputException("--tiles must be an http or https URL with {z}, {x} and {y}");
    }
    if (broker == null && certificate != null) {
      throw new InputException("--certificate needs a broker written ssl://HOST:PORT");
    }
    Ranges.check("--budget", bytesPerSecond, 1200, 100_000_000);
    CityReader reader = cityOptions.reader();
    Service.Wiring wiring =
        new Service.Wiring(
            state,
            key,
            token,
            broker == null ? null : Broker.of(broker, certificate),
            Ranges.check("--broker-port", brokerPort, 0, 65_535),
            http,
            reportFolder,
            prediction,
            damping.read(),
            Duration.ofSeconds(Ranges.check("--cycle-limit", cycleLimitSeconds, 1, 86_400)),
            trustClock,
            reader.conventions());
    // Before the network, which may take a while to read.
    Optional.ofNullable(key).ifPresent(KeyFiles::readPrivate);
    Optional.ofNullable(token).ifPresent(Input::of);
    City city =
        reader.read(
            name,
            reader.start(null),
            roads -> new KeptEditions(state).layOut(roads, reader),
            Progress.UNSEEN,
            cluster.whenReachable());
    Roster roster = reader.roster(rosterFile, city.network()).sending(bytesPerSecond);
    roster.report(city.network(), reader.findings());
    reader
        .findings()
        .all()
        .forEach(finding -> LoggerFactory.getLogger(CentralCommand.class).warn("{}", finding));
    if (settings.onlyCheck()) {
      command.commandLine().getOut().println("The settings are in order.");
      return;
    }
    try (Service service = new Service(wiring)) {
      Program.serveUntilStopped(
          () -> service.start(city, roster, view -> new Console(view, tiles, null)),
          () -> {
            service.close();
            cluster.close();
            LoggerFactory.getLogger(CentralCommand.class)
                .info("Stopped; the tables that are out stay valid until they expire");
          });
    }
  }
}
