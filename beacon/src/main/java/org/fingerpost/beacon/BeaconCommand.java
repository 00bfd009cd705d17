package org.fingerpost.beacon;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.fingerpost.protocol.cli.Program;
import org.fingerpost.protocol.cli.SettingsOptions;
import org.fingerpost.protocol.cli.Version;
import org.fingerpost.protocol.io.InputException;
import org.fingerpost.protocol.io.PlainText;
import org.fingerpost.protocol.mqtt.Broker;
import org.fingerpost.protocol.mqtt.Topics;
import org.fingerpost.protocol.signing.KeyFiles;
import org.fingerpost.protocol.signing.Verifier;
import org.fingerpost.protocol.tls.Credentials;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The {@code beacon} program. */
@Command(
    name = "beacon",
    mixinStandardHelpOptions = true,
    versionProvider = Version.class,
    showDefaultValues = true,
    sortOptions = false,
    abbreviateSynopsis = true,
    description =
        "Receives one beacon's tables from the broker, verifies them, and repeats them over UDP.",
    footer =
        "%nExample:%n  fingerpost beacon --id b17 --key keys/root.pub%n  fingerpost beacon --config"
            + " beacon.toml")
public final class BeaconCommand implements Callable<Integer> {
  @Spec private CommandSpec command;

  @Mixin private SettingsOptions settings;

  @Option(
      names = "--key",
      order = 3,
      paramLabel = "FILE",
      description = "The city's public key, root.pub.")
  private @Nullable Path key;

  @Option(
      names = "--broker",
      order = 4,
      paramLabel = "URI",
      defaultValue = "tcp://127.0.0.1:1883",
      description = "The MQTT broker: ssl://HOST:PORT, or tcp:// without TLS.")
  private URI broker;

  @Option(
      names = "--certificate",
      order = 5,
      paramLabel = "FILE",
      description = "This beacon's file from \"fingerpost keys\", for TLS.")
  private @Nullable Path certificate;

  @Option(
      names = "--id",
      order = 6,
      paramLabel = "ID",
      description = "This beacon's id in the roster. Default: the one in the certificate.")
  private @Nullable String id;

  @Option(
      names = "--state",
      order = 7,
      paramLabel = "FOLDER",
      description = "Where the last good tables are kept through a restart. Default: nowhere.")
  private @Nullable Path state;

  @Mixin private RadioOptions radio;

  public static void main(String[] args) {
    Program.main(new BeaconCommand(), args);
  }

  @Override
  public Integer call() throws InterruptedException {
    settings.run(file -> UTF_8, BeaconCommand::new, this::serve);
    return 0;
  }

  private void serve() throws InterruptedException {
    if (key == null) {
      throw new InputException("give --key, the city's root.pub");
    }
    Verifier root = Verifier.of(KeyFiles.readPublic(key));
    Broker named = Broker.of(broker, certificate);
    String ownId = Topics.checkedBeaconId(id(named.credentials()));
    radio.check();
    if (settings.onlyCheck()) {
      command.commandLine().getOut().println("The settings of beacon " + ownId + " are in order.");
      return;
    }
    Station station = new Station(ownId, root, named, state, radio);
    Program.serveUntilStopped(station::start, station::close);
  }

  private String id(@Nullable Credentials credentials) {
    if (credentials == null) {
      return Optional.ofNullable(id)
          .orElseThrow(() -> new InputException("give --id, or a --certificate"));
    }
    if (id != null && !id.equals(credentials.holder())) {
      throw new InputException(
          "--id is "
              + PlainText.quoted(id)
              + ", but the certificate is for "
              + PlainText.quoted(credentials.holder()));
    }
    return credentials.holder();
  }
}
