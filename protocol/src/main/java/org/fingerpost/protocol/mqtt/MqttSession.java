package org.fingerpost.protocol.mqtt;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import javax.net.SocketFactory;
import org.eclipse.paho.client.mqttv3.IMqttActionListener;
import org.eclipse.paho.client.mqttv3.IMqttDeliveryToken;
import org.eclipse.paho.client.mqttv3.IMqttToken;
import org.eclipse.paho.client.mqttv3.MqttAsyncClient;
import org.eclipse.paho.client.mqttv3.MqttCallback;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.MqttMessage;
import org.eclipse.paho.client.mqttv3.ScheduledExecutorPingSender;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One attempt at a connection, with a Paho client of its own, so no state outlives a failure. */
final class MqttSession implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(MqttSession.class);
  private static final int AT_LEAST_ONCE = 1;
  private static final int TIMEOUT_SECONDS = 10;
  private static final int KEEP_ALIVE_SECONDS = 30;

  private final MqttAsyncClient client;
  private final Consumer<MqttSession> onEnd;
  private volatile boolean ended;

  MqttSession(
      String address,
      String clientId,
      ScheduledExecutorService pings,
      Consumer<Message> onMessage,
      Consumer<MqttSession> onEnd)
      throws MqttException {
    this.onEnd = onEnd;
    // Paho's default ping timer follows the wall clock, which a board steps when it learns the
    // time.
    client =
        new MqttAsyncClient(
            address, clientId, new MemoryPersistence(), new ScheduledExecutorPingSender(pings));
    client.setCallback(
        new MqttCallback() {
          @Override
          public void connectionLost(Throwable cause) {
            end();
          }

          @Override
          public void messageArrived(String topic, MqttMessage message) {
            onMessage.accept(new Message(topic, message.getPayload(), message.isRetained()));
          }

          @Override
          public void deliveryComplete(IMqttDeliveryToken token) {}
        });
  }

  void connect(SocketFactory sockets, @Nullable Message will)
      throws MqttException, InterruptedException {
    MqttConnectOptions options = new MqttConnectOptions();
    options.setMqttVersion(MqttConnectOptions.MQTT_VERSION_3_1_1);
    options.setCleanSession(true);
    options.setConnectionTimeout(TIMEOUT_SECONDS);
    options.setKeepAliveInterval(KEEP_ALIVE_SECONDS);
    options.setMaxInflight(1000);
    options.setSocketFactory(sockets);
    if (will != null) {
      options.setWill(will.topic(), will.payload(), AT_LEAST_ONCE, will.retained());
    }
    // Paho's own waiting swallows interrupts, and then the connection could not be closed.
    CompletableFuture<Void> connected = new CompletableFuture<>();
    client.connect(
        options, null, listener(() -> connected.complete(null), connected::completeExceptionally));
    try {
      connected.get(2 * TIMEOUT_SECONDS, TimeUnit.SECONDS);
    } catch (ExecutionException e) {
      throw e.getCause() instanceof MqttException cause ? cause : new MqttException(e);
    } catch (TimeoutException e) {
      throw new MqttException(MqttException.REASON_CODE_CLIENT_TIMEOUT, e);
    }
  }

  void subscribe(String filter, Runnable onAcknowledged) throws MqttException {
    client.subscribe(filter, AT_LEAST_ONCE, null, listener(onAcknowledged, cause -> end()));
  }

  void retain(String topic, byte[] payload, Runnable onAcknowledged) throws MqttException {
    client.publish(
        topic, payload, AT_LEAST_ONCE, true, null, listener(onAcknowledged, cause -> end()));
  }

  boolean hasEnded() {
    return ended;
  }

  @Override
  public void close() {
    try {
      client.disconnectForcibly(0, 500, client.isConnected());
      client.close(true);
    } catch (MqttException e) {
      LOG.debug("The client did not close cleanly", e);
    }
  }

  private void end() {
    ended = true;
    onEnd.accept(this);
  }

  private static IMqttActionListener listener(Runnable onSuccess, Consumer<Throwable> onFailure) {
    return new IMqttActionListener() {
      @Override
      public void onSuccess(IMqttToken token) {
        onSuccess.run();
      }

      @Override
      public void onFailure(IMqttToken token, Throwable cause) {
        onFailure.accept(cause);
      }
    };
  }
}
