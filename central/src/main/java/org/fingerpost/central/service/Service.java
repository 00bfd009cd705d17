package org.fingerpost.central.service;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import io.netty.handler.codec.http.HttpMethod;
import io.netty.handler.codec.http.HttpResponseStatus;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.time.InstantSource;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.fingerpost.central.cycle.LiveTraffic;
import org.fingerpost.central.cycle.Renewal;
import org.fingerpost.central.cycle.TableMaker;
import org.fingerpost.central.forecast.Forecast;
import org.fingerpost.central.formats.PredictionFile;
import org.fingerpost.central.formats.ReportReader;
import org.fingerpost.central.formats.RosterFile;
import org.fingerpost.central.formats.StateFolder;
import org.fingerpost.central.formats.text.Conventions;
import org.fingerpost.central.formats.text.Input;
import org.fingerpost.central.network.Findings;
import org.fingerpost.central.network.Network;
import org.fingerpost.central.publish.EmbeddedBroker;
import org.fingerpost.central.publish.Publisher;
import org.fingerpost.central.publish.Roster;
import org.fingerpost.central.tables.SigningKey;
import org.fingerpost.protocol.frame.DirectoryFile;
import org.fingerpost.protocol.io.InputException;
import org.fingerpost.protocol.mqtt.Broker;
import org.fingerpost.protocol.mqtt.MqttConnection;
import org.fingerpost.protocol.mqtt.Topics;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A running central. Closing it stops its parts in the reverse of the order they were started in.
 */
public final class Service implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Service.class);
  private static final int POLL_MILLIS = 500;

  /** Where a central keeps things and whom it talks to. Null means none, or one of its own. */
  public record Wiring(
      Path state,
      @Nullable Path key,
      @Nullable Path token,
      @Nullable Broker broker,
      int brokerPort,
      InetSocketAddress http,
      @Nullable Path reportFolder,
      @Nullable Path prediction,
      Duration fade,
      Duration cycleLimit,
      Conventions conventions) {}

  private final Deque<Runnable> toClose = new ArrayDeque<>();
  private final InstantSource clock = InstantSource.system();
  private final PrometheusMeterRegistry metrics =
      new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
  private final Backlog backlog = new Backlog(System::nanoTime);
  private final Wiring wiring;

  public Service(Wiring wiring) {
    this.wiring = wiring;
  }

  /** If it fails, what it had started still needs closing. */
  public synchronized void start(TableMaker maker, Forecast history, Roster roster) {
    Network network = maker.layout().roads().network();
    StateFolder folder = new StateFolder(wiring.state(), network);
    toClose.push(folder::close);
    SigningKey key = folder.key(wiring.key());
    String token = folder.token(wiring.token());
    Findings findings = new Findings();
    LiveTraffic live = new LiveTraffic(folder, folder.load(findings), wiring.fade(), clock);
    findings.all().forEach(finding -> LOG.warn("{}", finding));
    DirectoryFile.write(
        folder.path().resolve("directory"), key.endorsed(maker.layout().directory()));
    RosterFile.write(folder.path().resolve("roster-in-use.csv"), roster, network);

    maker.fill().rememberBetweenCycles();
    MqttConnection connection = connect();
    UnaryOperator<Forecast> prediction =
        wiring.prediction() == null
            ? UnaryOperator.identity()
            : new PredictionFile(wiring.prediction(), network, wiring.conventions())::over;
    Renewal renewal =
        new Renewal(
            live,
            history,
            prediction,
            (forecast, number, start) -> maker.make(forecast, number, start, key).broadcast(),
            new Publisher(connection, roster, key, maker.layout().directory(), clock)::publish,
            new Renewal.Timing(maker.rows().stepSeconds(), wiring.cycleLimit(), clock));
    toClose.push(renewal::close);
    Intake intake =
        new Intake(new ReportReader(network, wiring.conventions()), live, clock, metrics);
    serveHttp(token, intake, new Health(renewal::status, connection::isConnected, live, clock));
    toClose.push(backlog::close);
    connection.subscribe(Topics.REPORTS, message -> takeFromMqtt(intake, message.payload()));
    if (wiring.reportFolder() != null) {
      watch(new DropFolder(wiring.reportFolder(), intake, clock));
    }
    LOG.info(
        "Guiding to {} destinations through {} beacons; the state is in {}",
        maker.layout().columns().size(),
        roster.sites().size(),
        folder.path());
    renewal.start();
  }

  @Override
  public synchronized void close() {
    while (!toClose.isEmpty()) {
      toClose.pop().run();
    }
  }

  private MqttConnection connect() {
    Broker broker = wiring.broker();
    if (broker == null) {
      EmbeddedBroker embedded = new EmbeddedBroker(wiring.brokerPort());
      toClose.push(embedded::close);
      broker = new Broker(embedded.uri());
    }
    MqttConnection connection = MqttConnection.open(broker, "fingerpost-central");
    toClose.push(connection::close);
    return connection;
  }

  private void serveHttp(String token, Intake intake, Health health) {
    health.register(metrics);
    new JvmMemoryMetrics().bindTo(metrics);
    HttpServer server =
        new HttpServer(
            wiring.http(),
            token,
            List.of(
                new HttpServer.Route(
                    HttpMethod.GET, "/health", (body, reply) -> reply.accept(health.reply())),
                new HttpServer.Route(
                    HttpMethod.GET,
                    "/metrics",
                    (body, reply) ->
                        reply.accept(
                            new HttpServer.Reply(
                                HttpResponseStatus.OK,
                                "text/plain; version=0.0.4; charset=utf-8",
                                metrics.scrape().getBytes(UTF_8)))),
                new HttpServer.Route(
                    HttpMethod.POST,
                    "/v1/reports",
                    (body, reply) -> takeFromHttp(intake, body, reply))));
    toClose.push(server::close);
    LOG.info(
        "Listening on http://{}:{}", wiring.http().getHostString(), server.address().getPort());
  }

  private void takeFromHttp(Intake intake, byte[] body, Consumer<HttpServer.Reply> reply) {
    Runnable work =
        () -> {
          try {
            Intake.Receipt receipt = intake.take("http", Input.of("request", body));
            reply.accept(
                HttpServer.Reply.json(
                    receipt.accepted() == 0 && receipt.refused() > 0
                        ? HttpResponseStatus.BAD_REQUEST
                        : HttpResponseStatus.OK,
                    receipt));
          } catch (InputException e) {
            reply.accept(
                HttpServer.Reply.error(
                    HttpResponseStatus.SERVICE_UNAVAILABLE,
                    "the incidents could not be saved, and were not taken"));
            throw e;
          }
        };
    if (!backlog.offer(body.length, work)) {
      intake.turnedAway("http");
      reply.accept(
          HttpServer.Reply.error(
              HttpResponseStatus.TOO_MANY_REQUESTS,
              "more than 1,000 batches a second, or 64 MiB waiting; send fewer and larger ones"));
    }
  }

  private void takeFromMqtt(Intake intake, byte[] payload) {
    // An empty message only clears a retained one.
    if (payload.length > 0
        && (payload.length > ReportReader.MOST_BYTES
            || !backlog.offer(
                payload.length, () -> intake.take("mqtt", Input.of("message", payload))))) {
      intake.turnedAway("mqtt");
    }
  }

  private void watch(DropFolder folder) {
    ScheduledExecutorService timer =
        Executors.newSingleThreadScheduledExecutor(task -> new Thread(task, "report-folder"));
    ScheduledFuture<?> polling =
        timer.scheduleWithFixedDelay(folder::poll, 0, POLL_MILLIS, TimeUnit.MILLISECONDS);
    toClose.push(
        () -> {
          polling.cancel(false);
          timer.shutdown();
        });
  }
}
