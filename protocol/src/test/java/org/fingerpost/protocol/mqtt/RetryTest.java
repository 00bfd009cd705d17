package org.fingerpost.protocol.mqtt;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class RetryTest {
  private static final int CLIENTS = 10;

  /** Paho takes 0.3 s over each failure, so ten clients fail side by side. */
  @Test
  void aHundredFailedConnectionsLeaveNoThreadsBehind() throws Exception {
    List<MqttConnection> clients = new ArrayList<>();
    try (ServerSocket rude = new ServerSocket(0, CLIENTS, InetAddress.getLoopbackAddress())) {
      Broker broker = new Broker(URI.create("tcp://127.0.0.1:" + rude.getLocalPort()));
      for (int i = 0; i < CLIENTS; i++) {
        clients.add(MqttConnection.open(broker, "b" + i, null, Duration.ofMillis(2)));
      }
      int before = threadsInOneRound(rude);
      for (int round = 1; round < 10; round++) {
        threadsInOneRound(rude);
      }

      assertThat(threadsInOneRound(rude)).isLessThan(before + 2 * CLIENTS);
      assertThat(clients).allMatch(MqttConnection::isAlive);
    } finally {
      clients.forEach(MqttConnection::close);
    }
  }

  /** Counts while every client waits for an answer, and then hangs up on them all. */
  private static int threadsInOneRound(ServerSocket rude) throws IOException {
    List<Socket> waiting = new ArrayList<>();
    for (int i = 0; i < CLIENTS; i++) {
      waiting.add(rude.accept());
      assertThat(waiting.get(i).getInputStream().read()).as("CONNECT").isEqualTo(0x10);
    }
    int threads = Thread.activeCount();
    for (Socket socket : waiting) {
      socket.close();
    }
    return threads;
  }
}
