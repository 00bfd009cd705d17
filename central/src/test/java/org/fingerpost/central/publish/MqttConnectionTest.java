package org.fingerpost.central.publish;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.fingerpost.protocol.mqtt.MqttConnection;
import org.fingerpost.protocol.mqtt.Topics;
import org.junit.jupiter.api.Test;

class MqttConnectionTest {
  private static final Duration PATIENCE = Duration.ofSeconds(60);

  private static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }

  @Test
  void bothSidesConnectToABrokerThatStartsLateAndRecoverWhenItRestartsEmpty() throws Exception {
    int port = freePort();
    URI uri = URI.create("tcp://127.0.0.1:" + port);
    BlockingQueue<String> received = new LinkedBlockingQueue<>();
    try (MqttConnection central = MqttConnection.open(uri, "central");
        MqttConnection beacon = MqttConnection.open(uri, "beacon")) {
      beacon.subscribe(
          "t",
          (topic, payload) -> {
            received.add(new String(payload, UTF_8));
            throw new IllegalStateException("a subscriber's fault must not cost the connection");
          });
      central.retain("t", "old".getBytes(UTF_8));
      central.retain("t", "new".getBytes(UTF_8));
      for (int start = 0; start < 2; start++) {
        received.clear();
        try (EmbeddedBroker broker = new EmbeddedBroker(port)) {
          assertThat(received.poll(60, TimeUnit.SECONDS))
              .as("from " + broker.uri())
              .isEqualTo("new");
          assertThat(beacon.awaitSettled(PATIENCE)).isTrue();
        }
      }
    }
  }

  @Test
  void fiveThousandTablesAtOnceAllArrive() throws InterruptedException {
    Set<String> topics = ConcurrentHashMap.newKeySet();
    CountDownLatch all = new CountDownLatch(5000);
    try (EmbeddedBroker broker = new EmbeddedBroker(0);
        MqttConnection central = MqttConnection.open(broker.uri(), "central");
        MqttConnection beacons = MqttConnection.open(broker.uri(), "beacons")) {
      IntStream.range(0, 5000).forEach(i -> central.retain(Topics.tables("b" + i), new byte[1000]));
      assertThat(central.awaitSettled(PATIENCE)).isTrue();
      beacons.subscribe(
          "fingerpost/v1/tables/+",
          (topic, payload) -> {
            if (topics.add(topic)) {
              all.countDown();
            }
          });

      assertThat(all.await(60, TimeUnit.SECONDS)).isTrue();
    }
  }
}
