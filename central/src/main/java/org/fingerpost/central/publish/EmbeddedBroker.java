package org.fingerpost.central.publish;

import com.hivemq.embedded.EmbeddedHiveMQ;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.stream.Stream;
import org.fingerpost.protocol.io.InputException;
import org.slf4j.LoggerFactory;

/**
 * A HiveMQ broker in this process, for trials. It lets every client in, so it listens on loopback
 * only. It keeps nothing on disk and reports nothing to its maker.
 */
public final class EmbeddedBroker implements AutoCloseable {
  private static final String CONFIGURATION =
      """
      <?xml version="1.0"?>
      <hivemq>
        <listeners>
          <tcp-listener><port>PORT</port><bind-address>127.0.0.1</bind-address></tcp-listener>
        </listeners>
        <mqtt><queued-messages><max-queue-size>1000000</max-queue-size></queued-messages></mqtt>
        <persistence><mode>in-memory</mode></persistence>
        <anonymous-usage-statistics><enabled>false</enabled></anonymous-usage-statistics>
      </hivemq>
      """;

  private final Path folder;
  private final int port;
  private final EmbeddedHiveMQ broker;

  /** Returns once it listens. Port 0 means any free one. */
  public EmbeddedBroker(int wantedPort) {
    port = freePort(wantedPort);
    try {
      folder = Files.createTempDirectory("fingerpost-broker");
      Files.writeString(
          folder.resolve("config.xml"), CONFIGURATION.replace("PORT", Integer.toString(port)));
      broker =
          EmbeddedHiveMQ.builder()
              .withConfigurationFolder(folder)
              .withDataFolder(Files.createDirectory(folder.resolve("data")))
              .withExtensionsFolder(Files.createDirectory(folder.resolve("extensions")))
              .withoutLoggingBootstrap()
              .build();
    } catch (IOException e) {
      throw InputException.of(Path.of(System.getProperty("java.io.tmpdir")), e);
    }
    try {
      broker.start().join();
    } catch (CompletionException e) {
      close();
      throw e;
    }
  }

  public URI uri() {
    return URI.create("tcp://127.0.0.1:" + port);
  }

  @Override
  public void close() {
    try {
      broker.close();
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (IOException | ExecutionException e) {
      LoggerFactory.getLogger(EmbeddedBroker.class)
          .warn("The broker did not stop cleanly: {}", e.toString());
    }
  }

  private static int freePort(int wanted) {
    try (ServerSocket probe = new ServerSocket(wanted, 1, InetAddress.getLoopbackAddress())) {
      return probe.getLocalPort();
    } catch (IOException | IllegalArgumentException e) {
      throw new InputException(
          "the embedded broker cannot listen on port "
              + wanted
              + " ("
              + e.getMessage()
              + "); choose another with --broker-port, or name a running broker with --broker");
    }
  }
}
