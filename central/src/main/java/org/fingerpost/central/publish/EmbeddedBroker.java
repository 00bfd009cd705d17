package org.fingerpost.central.publish;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.hivemq.configuration.service.InternalConfigurations;
import com.hivemq.embedded.EmbeddedHiveMQ;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import org.fingerpost.protocol.io.AtomicFile;
import org.fingerpost.protocol.io.InputException;
import org.fingerpost.protocol.io.ScratchFolder;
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

  private final ScratchFolder folder;
  private final int port;
  private final EmbeddedHiveMQ broker;

  /** Returns once it listens. Port 0 means any free one. */
  public EmbeddedBroker(int wantedPort) {
    port = freePort(wantedPort);
    folder = new ScratchFolder("broker");
    AtomicFile.write(
        folder.path().resolve("config.xml"),
        CONFIGURATION.replace("PORT", Integer.toString(port)).getBytes(UTF_8));
    // It would wait two seconds at the end for writes to a disk that it does not use.
    InternalConfigurations.PERSISTENCE_SHUTDOWN_GRACE_PERIOD_MSEC.set(0);
    broker =
        EmbeddedHiveMQ.builder()
            .withConfigurationFolder(folder.path())
            .withDataFolder(AtomicFile.createFolder(folder.path().resolve("data")))
            .withExtensionsFolder(AtomicFile.createFolder(folder.path().resolve("extensions")))
            .withoutLoggingBootstrap()
            .build();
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
    try (folder) {
      broker.close();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (ExecutionException e) {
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
