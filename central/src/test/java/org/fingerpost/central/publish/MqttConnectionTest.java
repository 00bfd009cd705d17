package org.fingerpost.central.publish;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.fingerpost.central.Ports;
import org.fingerpost.protocol.mqtt.Broker;
import org.fingerpost.protocol.mqtt.MqttConnection;
import org.fingerpost.protocol.mqtt.Topics;
import org.junit.jupiter.api.Test;

class MqttConnectionTest {
  private static final Duration PATIENCE = Duration.ofSeconds(60);

  @Test
  void bothSidesConnectToABrokerThatStartsLateAndRecoverWhenItRestartsEmpty() throws Exception {
    int port = Ports.free().getPort();
    URI uri = URI.create("tcp://127.0.0.1:" + port);
    BlockingQueue<String> received = new LinkedBlockingQueue<>();
    try (MqttConnection central = MqttConnection.open(new Broker(uri), "central");
        MqttConnection beacon = MqttConnection.open(new Broker(uri), "beacon")) {
      beacon.subscribe(
          "t",
          message -> {
            received.add(new String(message.payload(), UTF_8));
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
  void anUrgentMessageOvertakesThoseThatWaitAndIsSentOnce() throws InterruptedException {
    BlockingQueue<String> sent = new LinkedBlockingQueue<>();
    Function<String, Supplier<byte[]>> noting =
        topic ->
            () -> {
              sent.add(topic);
              return new byte[1];
            };
    try (EmbeddedBroker broker = new EmbeddedBroker(0);
        MqttConnection central = MqttConnection.kept(new Broker(broker.uri()), "central")) {
      central.retain("a", noting.apply("a"));
      central.retain("b", noting.apply("b"));
      central.retainFirst("c", noting.apply("c"));
      central.resume();

      assertThat(central.awaitSettled(PATIENCE)).isTrue();
      assertThat(sent).containsExactly("c", "a", "b");
    }
  }

  @Test
  void fiveThousandTablesAtOnceAllArrive() throws InterruptedException {
    Set<String> topics = ConcurrentHashMap.newKeySet();
    CountDownLatch all = new CountDownLatch(5000);
    try (EmbeddedBroker broker = new EmbeddedBroker(0);
        MqttConnection central = MqttConnection.open(new Broker(broker.uri()), "central");
        MqttConnection beacons = MqttConnection.open(new Broker(broker.uri()), "beacons")) {
      IntStream.range(0, 5000).forEach(i -> central.retain(Topics.tables("b" + i), new byte[1000]));
      assertThat(central.awaitSettled(PATIENCE)).isTrue();
      beacons.subscribe(
          "fingerpost/v1/tables/+",
          message -> {
            if (topics.add(message.topic())) {
              all.countDown();
            }
          });

      assertThat(all.await(60, TimeUnit.SECONDS)).isTrue();
    }
  }
}
