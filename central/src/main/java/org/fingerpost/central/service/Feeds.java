package org.fingerpost.central.service;

import io.netty.handler.codec.http.HttpResponseStatus;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.fingerpost.central.formats.ReportReader;
import org.fingerpost.central.formats.text.Input;
import org.fingerpost.central.http.Reply;
import org.fingerpost.central.http.Request;
import org.fingerpost.protocol.io.InputException;
import org.fingerpost.protocol.mqtt.Message;
import org.jspecify.annotations.Nullable;

/** The ways by which batches of live reports reach the {@link Intake}. */
final class Feeds implements AutoCloseable {
  private static final int POLL_MILLIS = 500;

  private final Intake intake;
  private final Backlog backlog = new Backlog(System::nanoTime);
  private final ScheduledExecutorService timer =
      Executors.newSingleThreadScheduledExecutor(task -> new Thread(task, "report-folder"));
  private @Nullable ScheduledFuture<?> polling;

  Feeds(Intake intake) {
    this.intake = intake;
  }

  void takeFromHttp(Request request, Consumer<Reply> reply) {
    Runnable work =
        () -> {
          try {
            Intake.Receipt receipt = intake.take("http", Input.of("request", request.body()));
            reply.accept(
                Reply.json(
                    receipt.accepted() == 0 && receipt.refused() > 0
                        ? HttpResponseStatus.BAD_REQUEST
                        : HttpResponseStatus.OK,
                    receipt));
          } catch (InputException e) {
            reply.accept(
                Reply.error(
                    HttpResponseStatus.SERVICE_UNAVAILABLE,
                    "the incidents could not be saved, and were not taken"));
            throw e;
          }
        };
    if (!backlog.offer(request.body().length, work)) {
      intake.turnedAway("http");
      reply.accept(
          Reply.error(
              HttpResponseStatus.TOO_MANY_REQUESTS,
              "more than 1,000 batches a second, or 64 MiB waiting; send fewer and larger ones"));
    }
  }

  void takeFromMqtt(Message message) {
    byte[] payload = message.payload();
    // An empty message only clears a retained one.
    if (payload.length > 0
        && (payload.length > ReportReader.MOST_BYTES
            || !backlog.offer(
                payload.length, () -> intake.take("mqtt", Input.of("message", payload))))) {
      intake.turnedAway("mqtt");
    }
  }

  void watch(DropFolder folder) {
    polling = timer.scheduleWithFixedDelay(folder::poll, 0, POLL_MILLIS, TimeUnit.MILLISECONDS);
  }

  @Override
  public void close() {
    if (polling != null) {
      polling.cancel(false);
    }
    timer.shutdown();
    backlog.close();
  }
}
