package org.fingerpost.protocol.mqtt;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class RetryTest {
  @Test
  void aHundredFailedConnectionsLeaveNoThreadsBehind() throws Exception {
    try (ServerSocket rude = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
        MqttConnection connection =
            MqttConnection.open(
                new Broker(URI.create("tcp://127.0.0.1:" + rude.getLocalPort())),
                "b1",
                null,
                Duration.ofMillis(2))) {
      rude.accept().close();
      int before = Thread.activeCount();
      for (int attempt = 0; attempt < 100; attempt++) {
        rude.accept().close();
      }

      // An attempt that is under way has up to four.
      assertThat(Thread.activeCount()).isLessThan(before + 10);
      assertThat(connection.isAlive()).isTrue();
    }
  }
}
