package org.fingerpost.hil.rig;

import static org.assertj.core.api.Assertions.assertThat;

import io.netty.channel.EventLoopGroup;
import io.netty.channel.MultiThreadIoEventLoopGroup;
import io.netty.channel.nio.NioIoHandler;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fingerpost.central.tables.SigningKey;
import org.fingerpost.protocol.frame.Bundle;
import org.fingerpost.protocol.frame.Content;
import org.fingerpost.protocol.frame.DatagramReader;
import org.fingerpost.protocol.frame.Frame;
import org.fingerpost.protocol.mqtt.MqttConnection;
import org.fingerpost.protocol.mqtt.Topics;
import org.fingerpost.protocol.signing.KeyFiles;
import org.fingerpost.protocol.tls.Credentials;
import org.junit.jupiter.api.Test;

/**
 * A whole city's beacons on one Mosquitto, each with its own certificate. The first few use Paho.
 */
class FleetIT {
  private static final int SIDE = Rig.FULL ? 71 : 14;
  private static final int BEACONS = SIDE * SIDE;
  private static final int WITH_PAHO = 3;
  private static final DatagramReader UNCHECKED = new DatagramReader((message, signature) -> true);

  private final Map<String, byte[]> newest = new ConcurrentHashMap<>();

  /** By cycle number. A mend has one of its own, and goes to few beacons. */
  private final Map<Long, Semaphore> arrivals = new ConcurrentHashMap<>();

  private final EventLoopGroup loop = new MultiThreadIoEventLoopGroup(2, NioIoHandler.newFactory());
  private final List<MqttConnection> real = new ArrayList<>();

  @KeptOnFailure Path folder;

  @Test
  void everyBeaconGetsItsOwnTablesOfEachCycle() throws Exception {
    Files.write(
        folder.resolve("roster.csv"),
        Stream.concat(
                Stream.of("beacon_id,node_id"),
                IntStream.rangeClosed(1, BEACONS).mapToObj(node -> "b" + node + "," + node))
            .toList());
    try (Server server = new Server(Shell.HERE, "127.0.0.1", folder, "b1")) {
      server.keys("--roster", folder.resolve("roster.csv"));
      server.startBroker();
      connectAll(server);
      Job central =
          server.startCentral("grid:%1$dx%1$d --roster roster.csv --step 300".formatted(SIDE));
      for (int link = 1; link <= 3; link++) {
        long cycle = Long.parseLong(central.output().await("Cycle (\\d+) .* is out").group(1));
        long out = System.nanoTime();
        assertThat(arrivalsOf(cycle).tryAcquire(BEACONS, 120, TimeUnit.SECONDS)).isTrue();
        System.out.printf(
            "%d beacons had their tables %.1f s after the end of cycle %d%n",
            BEACONS, (System.nanoTime() - out) / 1e9, cycle);
        assertEachHasItsOwn(
            new DatagramReader(
                SigningKey.verifier(KeyFiles.readPublic(server.rootKey())), SigningKey::verifier),
            cycle);
        server.closeLink(Integer.toString(link));
      }
    } finally {
      real.forEach(MqttConnection::close);
      loop.shutdownGracefully(0, 5, TimeUnit.SECONDS).sync();
    }
  }

  private Semaphore arrivalsOf(long cycle) {
    return arrivals.computeIfAbsent(cycle, number -> new Semaphore(0));
  }

  private void connectAll(Server server) throws InterruptedException {
    Semaphore turns = new Semaphore(20);
    for (int node = 1; node <= BEACONS; node++) {
      String id = "b" + node;
      Consumer<byte[]> onTables =
          payload -> {
            newest.put(id, payload);
            byte[] frame = Bundle.unpack(payload).orElseThrow().datagrams().get(1);
            arrivalsOf(((Frame) UNCHECKED.read(frame)).cycle().number()).release();
          };
      if (node <= WITH_PAHO) {
        real.add(server.connect("beacons/" + id + ".pem"));
        real.get(node - 1)
            .subscribe(Topics.tables(id), message -> onTables.accept(message.payload()));
      } else {
        assertThat(turns.tryAcquire(60, TimeUnit.SECONDS)).as("a turn for " + id).isTrue();
        new LightBeacon(id, turns::release, onTables)
            .connect(
                loop, server.address(), Credentials.read(server.mqtt("beacons/" + id + ".pem")));
      }
    }
    assertThat(turns.tryAcquire(20, 60, TimeUnit.SECONDS)).isTrue();
  }

  private void assertEachHasItsOwn(DatagramReader reader, long cycle) {
    for (int node = 1; node <= BEACONS; node++) {
      List<Content> contents =
          Bundle.unpack(newest.get("b" + node)).orElseThrow().datagrams().stream()
              .map(reader::read)
              .toList();
      Frame frame = (Frame) contents.get(1);
      assertThat(frame.junction().number()).isEqualTo(node - 1);
      assertThat(frame.cycle().number()).isGreaterThanOrEqualTo(cycle);
    }
  }
}
