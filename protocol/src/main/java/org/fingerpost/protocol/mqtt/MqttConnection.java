package org.fingerpost.protocol.mqtt;

import static java.util.Objects.requireNonNull;

import java.net.URI;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.net.SocketFactory;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A connection that keeps itself up and treats the broker as a cache. Whenever it connects, it
 * subscribes again and publishes every retained message again. Only the newest message of a topic
 * waits to be sent. No method blocks but those named {@code await}, and any thread may call them.
 */
public final class MqttConnection implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(MqttConnection.class);
  private static final int MOST_IN_FLIGHT = 200;
  private static final long FIRST_RETRY_MILLIS = 100;
  private static final long LASTING_NANOS = TimeUnit.SECONDS.toNanos(1);
  private static final Duration LONGEST_RETRY = Duration.ofSeconds(5);

  private static final long ASK_AGAIN_MILLIS = 5000;

  private final URI broker;
  private final String address;
  private final SocketFactory sockets;
  private final @Nullable Message will;
  private final long longestRetryMillis;
  private final String clientId;
  private final Thread thread;
  private final ScheduledExecutorService pings;
  private final boolean isKept;
  private final Subscriptions subscriptions = new Subscriptions();
  private final Evictions evictions = new Evictions(System::nanoTime);

  // Guarded by this.
  private final Map<String, Supplier<byte[]>> retained = new HashMap<>();
  private final Set<String> unsent = new LinkedHashSet<>();

  /** Those of the unsent that go first. */
  private final Set<String> urgent = new LinkedHashSet<>();

  private final Set<Subscriptions.Subscription> unsubscribed = new LinkedHashSet<>();
  private @Nullable MqttSession session;
  private int inFlight;
  private long waitingSinceNanos;
  private long askedNanos = System.nanoTime();
  private boolean isSuspended;

  private MqttConnection(
      Broker broker,
      String clientId,
      @Nullable Message will,
      boolean isKept,
      Duration longestRetry) {
    this.isKept = isKept;
    isSuspended = isKept;
    this.broker = broker.uri();
    address = broker.plainAddress();
    sockets = broker.sockets();
    this.will = will;
    longestRetryMillis = longestRetry.toMillis();
    this.clientId = clientId;
    thread = daemon(this::keepConnected);
    pings = Executors.newSingleThreadScheduledExecutor(MqttConnection::daemon);
  }

  /** Starts to connect, and goes on trying until it is closed. */
  public static MqttConnection open(Broker broker, String clientId) {
    return open(broker, clientId, null, LONGEST_RETRY);
  }

  /** The broker publishes the will if the connection breaks. */
  public static MqttConnection open(Broker broker, String clientId, Message will) {
    return open(broker, clientId, will, LONGEST_RETRY);
  }

  static MqttConnection open(
      Broker broker, String clientId, @Nullable Message will, Duration longestRetry) {
    MqttConnection connection = new MqttConnection(broker, clientId, will, false, longestRetry);
    connection.thread.start();
    return connection;
  }

  /**
   * One for which the broker keeps messages while it is away. They come as soon as it connects, so
   * it begins suspended: subscribe first, and then {@link #resume}.
   */
  public static MqttConnection kept(Broker broker, String clientId) {
    MqttConnection connection = new MqttConnection(broker, clientId, null, true, LONGEST_RETRY);
    connection.thread.start();
    return connection;
  }

  /** Leaves the broker, and stays away until it is resumed. */
  public synchronized void suspend() {
    isSuspended = true;
    notifyAll();
  }

  public synchronized void resume() {
    isSuspended = false;
    notifyAll();
  }

  /** The subscriber gets each message on the client's own thread, and must not block. */
  public void subscribe(String filter, Consumer<Message> subscriber) {
    consume(
        filter,
        (message, done) -> {
          subscriber.accept(message);
          done.run();
        });
  }

  /** The same, for messages that are not worth keeping while the client is away. */
  public void watch(String filter, Consumer<Message> subscriber) {
    add(filter, MqttSession.AT_MOST_ONCE, (message, done) -> subscriber.accept(message));
  }

  /**
   * The same, but on a {@link #kept} connection the broker keeps each message until the subscriber
   * runs the second argument, from any thread.
   */
  public void consume(String filter, BiConsumer<Message, Runnable> subscriber) {
    add(filter, MqttSession.AT_LEAST_ONCE, subscriber);
  }

  /** The filters that the broker will not let this client read. It goes on asking. */
  public List<String> refusedFilters() {
    return subscriptions.refused().stream().map(Subscriptions.Subscription::filter).toList();
  }

  /** For how long the broker has owed an answer and given none. */
  public synchronized Duration silence() {
    return Duration.ofNanos(
        session == null || inFlight == 0 ? 0 : System.nanoTime() - waitingSinceNanos);
  }

  /** Whether a broker that is up has lately thrown this client out again and again. */
  public boolean isEvictedOften() {
    return evictions.areFrequent();
  }

  /** Makes this the topic's retained message. */
  public void retain(String topic, byte[] payload) {
    retain(topic, () -> payload);
  }

  /** The same, with a payload that is made each time it is sent. */
  public synchronized void retain(String topic, Supplier<byte[]> payload) {
    retained.put(topic, payload);
    unsent.add(topic);
    notifyAll();
  }

  /** The same, ahead of the messages that are waiting to be sent. */
  public synchronized void retainFirst(String topic, Supplier<byte[]> payload) {
    retain(topic, payload);
    urgent.add(topic);
  }

  public synchronized boolean isConnected() {
    return session != null;
  }

  /** Whether it is connected, or still trying to be. */
  public boolean isAlive() {
    return thread.isAlive();
  }

  /** Waits until the broker has acknowledged every subscription and retained message. */
  public synchronized boolean awaitSettled(Duration timeout) throws InterruptedException {
    long deadline = System.nanoTime() + timeout.toNanos();
    while (session == null || inFlight > 0 || hasWork()) {
      long left = deadline - System.nanoTime();
      if (left <= 0) {
        return false;
      }
      TimeUnit.NANOSECONDS.timedWait(this, left);
    }
    return true;
  }

  @Override
  public void close() {
    thread.interrupt();
    try {
      thread.join(TimeUnit.SECONDS.toMillis(3));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    pings.shutdownNow();
  }

  private synchronized void add(String filter, int qos, BiConsumer<Message, Runnable> subscriber) {
    Subscriptions.Subscription added = new Subscriptions.Subscription(filter, qos, subscriber);
    subscriptions.add(added);
    unsubscribed.add(added);
    notifyAll();
  }

  /** Paho's own reconnect is no use here: it starts only after a first success. */
  private void keepConnected() {
    long retryMillis = FIRST_RETRY_MILLIS;
    boolean quiet = false;
    try {
      while (true) {
        awaitResumed();
        try (MqttSession attempt =
            new MqttSession(address, clientId, isKept, pings, subscriptions::deliver, this::lost)) {
          attempt.connect(sockets, will);
          evictions.connected();
          LOG.info("Connected to {} as {}", broker, clientId);
          quiet = false;
          long connected = System.nanoTime();
          serve(attempt);
          // A broker that lets us in only to throw us out again gets no quick retry.
          if (System.nanoTime() - connected > LASTING_NANOS) {
            retryMillis = FIRST_RETRY_MILLIS;
          }
          if (attempt.hasEnded()) {
            evictions.lost();
            LOG.warn("Lost the connection to {}", broker);
          }
        } catch (MqttException e) {
          evictions.unreachable();
          // Once for each outage: a board logs to its SD card.
          if (!quiet) {
            LOG.warn("Cannot reach {} ({}); trying until it answers", broker, reason(e));
          }
          quiet = true;
        }
        // The jitter keeps a city's beacons from all coming back at once.
        Thread.sleep(ThreadLocalRandom.current().nextLong(retryMillis / 2, retryMillis + 1));
        retryMillis = Math.min(2 * retryMillis, longestRetryMillis);
      }
    } catch (InterruptedException closed) {
      Thread.currentThread().interrupt();
    }
  }

  private synchronized void awaitResumed() throws InterruptedException {
    while (isSuspended) {
      wait();
    }
  }

  /** Paho's own message hides why a certificate was refused. */
  private static String reason(Throwable failure) {
    Throwable cause = failure.getCause();
    return cause == null || cause.getMessage() == null
        ? String.valueOf(failure.getMessage())
        : reason(cause);
  }

  private void serve(MqttSession current) throws MqttException, InterruptedException {
    synchronized (this) {
      session = current;
      inFlight = 0;
      unsubscribed.addAll(subscriptions.all());
      unsent.addAll(retained.keySet());
      notifyAll();
    }
    try {
      for (Request request = next(current); request != null; request = next(current)) {
        request.send();
      }
    } finally {
      lost(current);
    }
  }

  /** Null once the session has ended. Requests are sent outside the lock that callbacks need. */
  private synchronized @Nullable Request next(MqttSession current) throws InterruptedException {
    while (!current.hasEnded() && !isSuspended && (inFlight == MOST_IN_FLIGHT || !hasWork())) {
      wait(ASK_AGAIN_MILLIS);
      if (System.nanoTime() - askedNanos > TimeUnit.MILLISECONDS.toNanos(ASK_AGAIN_MILLIS)) {
        askedNanos = System.nanoTime();
        unsubscribed.addAll(subscriptions.refused());
      }
    }
    if (current.hasEnded() || isSuspended) {
      return null;
    }
    if (inFlight++ == 0) {
      waitingSinceNanos = System.nanoTime();
    }
    if (!unsubscribed.isEmpty()) {
      Subscriptions.Subscription wanted = removeFirst(unsubscribed);
      return () ->
          current.subscribe(
              wanted.filter(),
              wanted.qos(),
              granted -> {
                subscriptions.answered(wanted.filter(), granted);
                acknowledged(current);
              });
    }
    String topic = removeFirst(urgent.isEmpty() ? unsent : urgent);
    unsent.remove(topic);
    Supplier<byte[]> payload = requireNonNull(retained.get(topic));
    return () -> current.retain(topic, payload.get(), () -> acknowledged(current));
  }

  private boolean hasWork() {
    return !unsent.isEmpty() || !unsubscribed.isEmpty();
  }

  private synchronized void acknowledged(MqttSession by) {
    if (by.equals(session)) {
      inFlight--;
      waitingSinceNanos = System.nanoTime();
      notifyAll();
    }
  }

  private synchronized void lost(MqttSession ended) {
    if (ended.equals(session)) {
      session = null;
    }
    notifyAll();
  }

  private static <T> T removeFirst(Set<T> queue) {
    T first = queue.iterator().next();
    queue.remove(first);
    return first;
  }

  private static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "mqtt");
    thread.setDaemon(true);
    return thread;
  }

  private interface Request {
    void send() throws MqttException;
  }
}
