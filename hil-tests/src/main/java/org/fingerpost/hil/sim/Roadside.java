package org.fingerpost.hil.sim;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.fingerpost.beacon.Beacon;
import org.fingerpost.beacon.Transmitter;
import org.fingerpost.central.cells.Threads;
import org.fingerpost.central.cycle.TableMaker;
import org.fingerpost.central.forecast.Forecast;
import org.fingerpost.central.publish.EmbeddedBroker;
import org.fingerpost.central.publish.Publisher;
import org.fingerpost.central.publish.Roster;
import org.fingerpost.central.tables.SigningKey;
import org.fingerpost.onboard.radio.Receiver;
import org.fingerpost.protocol.frame.Cycle;
import org.fingerpost.protocol.frame.DatagramReader;
import org.fingerpost.protocol.mqtt.Broker;
import org.fingerpost.protocol.mqtt.MqttConnection;
import org.fingerpost.protocol.mqtt.Topics;
import org.fingerpost.protocol.signing.Verifier;

/**
 * A central, a broker and every beacon of a roster in one process, on a clock that is set from
 * outside. The beacons share a few MQTT connections and one UDP socket. Used by one thread.
 */
public final class Roadside implements AutoCloseable {
  private static final int CONNECTIONS = 2;
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  private final TableMaker maker;
  private final Forecast forecast;
  private final ExecutorService central = Executors.newSingleThreadExecutor();
  private final SigningKey key = SigningKey.generate();
  private final Verifier verifier;
  private final Deque<Runnable> toClose = new ArrayDeque<>();
  private final List<Beacon> beacons = new ArrayList<>();
  private final Semaphore tablesReceived = new Semaphore(0);
  private final BlockingQueue<byte[]> air = new LinkedBlockingQueue<>();
  private final Map<Integer, List<byte[]>> rounds = new HashMap<>();
  private final Publisher publisher;
  private final Transmitter transmitter;
  private volatile Instant now = Instant.EPOCH;
  private CompletableFuture<TableMaker.Made> coming;

  public Roadside(TableMaker maker, Forecast forecast, Instant start, Roster roster)
      throws InterruptedException {
    this.maker = maker;
    this.forecast = forecast;
    toClose.push(central::shutdownNow);
    coming = make(1, start);
    // Every receiver would get the same answer for the same bytes, so they share what is verified.
    verifier =
        SigningKey.verifier(key.publicKey())
            .remembering(4 * maker.layout().roads().network().nodes().size());
    EmbeddedBroker broker = new EmbeddedBroker(0);
    toClose.push(broker::close);
    publisher =
        new Publisher(
            connect(broker, "central"), roster, key, maker.layout().directory(), () -> now);
    List<MqttConnection> connections =
        IntStream.range(0, CONNECTIONS).mapToObj(i -> connect(broker, "beacons-" + i)).toList();
    for (Roster.Site site : roster.sites()) {
      Beacon beacon = new Beacon(new DatagramReader(verifier), () -> now);
      connections
          .get(beacons.size() % CONNECTIONS)
          .subscribe(
              Topics.tables(site.id()),
              message -> {
                beacon.offerTables(message.payload());
                tablesReceived.release();
              });
      beacons.add(beacon);
    }
    Receiver receiver =
        new Receiver(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), null, air::add);
    toClose.push(receiver::close);
    transmitter = new Transmitter(receiver.address(), null);
    toClose.push(transmitter::close);
    for (MqttConnection connection : connections) {
      if (!connection.awaitSettled(PATIENCE)) {
        close();
        throw new IllegalStateException("the beacons could not subscribe at the embedded broker");
      }
    }
  }

  /** What a unit needs to check this central's frames. */
  public Verifier verifier() {
    return verifier;
  }

  /**
   * Sends out the next cycle, and returns once every beacon has its tables. The one after it is
   * computed meanwhile, which it can be because the vehicles do not change the traffic.
   */
  public TableMaker.Made renew() throws InterruptedException {
    TableMaker.Made made = Threads.join(coming);
    Cycle cycle = made.broadcast().cycle();
    coming = make(cycle.number() + 1, cycle.start().plusSeconds(cycle.stepSeconds()));
    now = cycle.start();
    publisher.publish(made.broadcast());
    if (!tablesReceived.tryAcquire(beacons.size(), PATIENCE.toSeconds(), TimeUnit.SECONDS)) {
      throw new IllegalStateException(
          "cycle "
              + cycle.number()
              + " reached only "
              + tablesReceived.availablePermits()
              + " of "
              + beacons.size()
              + " beacons");
    }
    rounds.clear();
    return made;
  }

  /**
   * What a beacon repeats during this cycle, as it arrived over UDP. It is sent when first asked
   * for.
   */
  public List<byte[]> listenTo(int beacon) throws InterruptedException {
    List<byte[]> heard = rounds.get(beacon);
    if (heard == null) {
      heard = transmit(beacons.get(beacon).nextRound());
      rounds.put(beacon, heard);
    }
    return heard;
  }

  @Override
  public void close() {
    toClose.forEach(Runnable::run);
  }

  private CompletableFuture<TableMaker.Made> make(long number, Instant start) {
    return CompletableFuture.supplyAsync(() -> maker.make(forecast, number, start, key), central);
  }

  /** A few at a time, since even loopback drops what overflows a socket's buffer. */
  private List<byte[]> transmit(List<byte[]> round) throws InterruptedException {
    List<byte[]> heard = new ArrayList<>();
    while (heard.size() < round.size()) {
      int end = Math.min(round.size(), heard.size() + 32);
      round.subList(heard.size(), end).forEach(transmitter::send);
      while (heard.size() < end) {
        byte[] datagram = air.poll(PATIENCE.toSeconds(), TimeUnit.SECONDS);
        if (datagram == null) {
          throw new IllegalStateException("a datagram was lost on loopback");
        }
        heard.add(datagram);
      }
    }
    return heard;
  }

  private MqttConnection connect(EmbeddedBroker broker, String name) {
    MqttConnection connection = MqttConnection.open(new Broker(broker.uri()), "fingerpost-" + name);
    toClose.push(connection::close);
    return connection;
  }
}
