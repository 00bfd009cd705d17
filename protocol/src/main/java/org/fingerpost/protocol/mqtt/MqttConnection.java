package org.fingerpost.protocol.mqtt;

import static java.util.Objects.requireNonNull;

import java.net.URI;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.MqttTopic;
import org.fingerpost.protocol.io.InputException;
import org.fingerpost.protocol.io.PlainText;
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
  private static final long LONGEST_RETRY_MILLIS = 5_000;

  private final URI broker;
  private final String clientId;
  private final Thread thread;
  private final ScheduledExecutorService pings;
  private final Map<String, BiConsumer<String, byte[]>> subscribers = new ConcurrentHashMap<>();

  // Guarded by this.
  private final Map<String, byte[]> retained = new HashMap<>();
  private final Set<String> unsent = new LinkedHashSet<>();
  private final Set<String> unsubscribed = new LinkedHashSet<>();
  private @Nullable MqttSession session;
  private int inFlight;

  private MqttConnection(URI broker, String clientId) {
    this.broker = broker;
    this.clientId = clientId;
    thread = daemon(this::keepConnected);
    pings = Executors.newSingleThreadScheduledExecutor(MqttConnection::daemon);
  }

  /** Refuses an address that is not a broker's, in the name of the option that gave it. */
  public static URI checked(String option, URI broker) {
    if (!"tcp".equals(broker.getScheme())
        || broker.getHost() == null
        || !broker.getRawPath().isEmpty()
        || broker.getPort() > 0xffff) {
      throw new InputException(
          option + " " + PlainText.quoted(broker.toString()) + " must be written tcp://HOST:PORT");
    }
    return broker;
  }

  /** Starts to connect, and goes on trying until it is closed. */
  public static MqttConnection open(URI broker, String clientId) {
    MqttConnection connection = new MqttConnection(broker, clientId);
    connection.thread.start();
    return connection;
  }

  /** The subscriber gets each topic and payload on the client's own thread, and must not block. */
  public synchronized void subscribe(String filter, BiConsumer<String, byte[]> subscriber) {
    subscribers.put(filter, subscriber);
    unsubscribed.add(filter);
    notifyAll();
  }

  /** Makes this the topic's retained message. */
  public synchronized void retain(String topic, byte[] payload) {
    retained.put(topic, payload);
    unsent.add(topic);
    notifyAll();
  }

  public synchronized boolean isConnected() {
    return session != null;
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

  /** Paho's own reconnect is no use here: it starts only after a first success. */
  private void keepConnected() {
    long retryMillis = FIRST_RETRY_MILLIS;
    boolean quiet = false;
    try {
      while (true) {
        try (MqttSession attempt =
            new MqttSession(broker, clientId, pings, this::deliver, this::lost)) {
          attempt.connect();
          LOG.info("Connected to {}", broker);
          retryMillis = FIRST_RETRY_MILLIS;
          quiet = false;
          serve(attempt);
          LOG.warn("Lost the connection to {}", broker);
        } catch (MqttException e) {
          // Once for each outage: a board logs to its SD card.
          if (!quiet) {
            LOG.warn("Cannot reach {} ({}); trying until it answers", broker, e.getMessage());
          }
          quiet = true;
        }
        // The jitter keeps a city's beacons from all coming back at once.
        Thread.sleep(ThreadLocalRandom.current().nextLong(retryMillis / 2, retryMillis + 1));
        retryMillis = Math.min(2 * retryMillis, LONGEST_RETRY_MILLIS);
      }
    } catch (InterruptedException closed) {
      Thread.currentThread().interrupt();
    }
  }

  private void serve(MqttSession current) throws MqttException, InterruptedException {
    synchronized (this) {
      session = current;
      inFlight = 0;
      unsubscribed.addAll(subscribers.keySet());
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
    while (!current.hasEnded() && (inFlight == MOST_IN_FLIGHT || !hasWork())) {
      wait();
    }
    if (current.hasEnded()) {
      return null;
    }
    inFlight++;
    if (!unsubscribed.isEmpty()) {
      String filter = removeFirst(unsubscribed);
      return () -> current.subscribe(filter, () -> acknowledged(current));
    }
    String topic = removeFirst(unsent);
    byte[] payload = requireNonNull(retained.get(topic));
    return () -> current.retain(topic, payload, () -> acknowledged(current));
  }

  private boolean hasWork() {
    return !unsent.isEmpty() || !unsubscribed.isEmpty();
  }

  private synchronized void acknowledged(MqttSession by) {
    if (by.equals(session)) {
      inFlight--;
      notifyAll();
    }
  }

  private synchronized void lost(MqttSession ended) {
    if (ended.equals(session)) {
      session = null;
    }
    notifyAll();
  }

  private void deliver(String topic, byte[] payload) {
    try {
      BiConsumer<String, byte[]> exact = subscribers.get(topic);
      if (exact != null) {
        exact.accept(topic, payload);
        return;
      }
      subscribers.forEach(
          (filter, subscriber) -> {
            if (MqttTopic.isMatched(filter, topic)) {
              subscriber.accept(topic, payload);
            }
          });
    } catch (RuntimeException e) {
      // Paho would drop the connection, and the retained message would do it again.
      LOG.error("A message on {} could not be handled: {}", PlainText.line(topic), e.toString());
    }
  }

  private static String removeFirst(Set<String> queue) {
    String first = queue.iterator().next();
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
