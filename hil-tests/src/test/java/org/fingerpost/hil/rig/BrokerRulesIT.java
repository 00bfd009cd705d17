package org.fingerpost.hil.rig;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.Stream;
import org.fingerpost.protocol.mqtt.Broker;
import org.fingerpost.protocol.mqtt.Message;
import org.fingerpost.protocol.mqtt.MqttConnection;
import org.fingerpost.protocol.mqtt.Topics;
import org.junit.jupiter.api.Test;

/** What Mosquitto allows with the files that {@code keys} writes. */
class BrokerRulesIT {
  private static final Duration PATIENCE = Duration.ofSeconds(60);

  @KeptOnFailure Path folder;

  private final BlockingQueue<String> heard = new LinkedBlockingQueue<>();

  private void note(Message message) {
    heard.add(message.topic() + " " + new String(message.payload(), UTF_8));
  }

  private static void retain(MqttConnection client, String text, String... topics)
      throws InterruptedException {
    Stream.of(topics).forEach(topic -> client.retain(topic, text.getBytes(UTF_8)));
    assertThat(client.awaitSettled(PATIENCE)).isTrue();
  }

  /** The broker keeps each client's messages in order, so a forbidden one would come first. */
  @Test
  void aBeaconReadsOnlyItsTablesAndWritesOnlyItsStatus() throws Exception {
    try (Server server = new Server(Shell.HERE, "127.0.0.1", folder, "a,b");
        Job broker = server.startBroker();
        MqttConnection central = server.connect("central.pem");
        MqttConnection a = server.connect("beacons/a.pem");
        MqttConnection b = server.connect("beacons/b.pem")) {
      for (MqttConnection client : List.of(central, a, b)) {
        client.subscribe(
            "#",
            message ->
                note(
                    new Message(
                        (client == a ? "a " : client == b ? "b " : "central ") + message.topic(),
                        message.payload(),
                        false)));
        assertThat(client.awaitSettled(PATIENCE)).as(broker.output().log()).isTrue();
      }
      retain(
          a,
          "forged",
          Topics.tables("a"),
          Topics.tables("b"),
          Topics.DIRECTORY,
          Topics.REPORTS,
          Topics.status("b"));
      retain(a, "well", Topics.status("a"));
      retain(central, "genuine", Topics.tables("b"), Topics.tables("a"));

      assertThat(List.of(heard.take(), heard.take(), heard.take()))
          .containsExactlyInAnyOrder(
              "central fingerpost/v1/status/a well",
              "b fingerpost/v1/tables/b genuine",
              "a fingerpost/v1/tables/a genuine");
      assertThat(heard).isEmpty();
    }
  }

  @Test
  void aRevokedCertificateIsTurnedAwayAndItsSuccessorLetIn() throws Exception {
    try (Server server = new Server(Shell.HERE, "127.0.0.1", folder, "a")) {
      Files.copy(server.mqtt("beacons/a.pem"), server.mqtt("stolen.pem"));
      server.keys("--revoke", "a", "--beacons", "a");
      Job broker = server.startBroker();
      try (MqttConnection thief = server.connect("stolen.pem")) {
        broker.once("certificate verify failed");
        assertThat(thief.isConnected()).isFalse();
      }
      try (MqttConnection successor = server.connect("beacons/a.pem")) {
        assertThat(successor.awaitSettled(PATIENCE)).isTrue();
      }
    }
  }

  @Test
  void aClientRefusesABrokerWhoseCertificateNamesAnotherHost() throws Exception {
    try (Server server = new Server(Shell.HERE, "127.0.0.1", folder, "a");
        Job broker = server.startBroker();
        MqttConnection client =
            MqttConnection.open(
                Broker.of(
                    URI.create("ssl://localhost:" + server.address().getPort()),
                    server.mqtt("beacons/a.pem")),
                "a")) {
      broker.once("alert certificate unknown");

      assertThat(client.isConnected()).isFalse();
    }
  }
}
