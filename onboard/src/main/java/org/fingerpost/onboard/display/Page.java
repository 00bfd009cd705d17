package org.fingerpost.onboard.display;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.jr.ob.JSON;
import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import org.fingerpost.onboard.Advice;
import org.fingerpost.onboard.Destinations;
import org.fingerpost.protocol.frame.Destination;
import org.fingerpost.protocol.io.Failures;
import org.fingerpost.protocol.io.InputException;
import org.fingerpost.protocol.io.Json;
import org.fingerpost.protocol.net.OwnSite;
import org.fingerpost.protocol.net.Radio;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Serves the page with the arrow, on which the driver can also choose a destination. */
public final class Page implements Display, AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Page.class);
  private static final int LONGEST_QUERY = 512;
  public static final int MOST_SUGGESTIONS = 20;
  private static final String PATIENCE_SECONDS = "5";
  private static final String JSON = "application/json";

  private record Reply(int status, String type, byte[] body) {
    static Reply json(int status, Object value) {
      return new Reply(status, JSON, Json.text(value).getBytes(UTF_8));
    }

    static Reply error(int status, @Nullable String message) {
      return json(status, Map.of("error", String.valueOf(message)));
    }

    static Reply file(String name, String type) throws IOException {
      try (InputStream in = requireNonNull(Page.class.getResourceAsStream(name))) {
        return new Reply(200, type + "; charset=utf-8", in.readAllBytes());
      }
    }
  }

  private final Destinations destinations;
  private final Consumer<Destination> choose;
  private final HttpServer server;
  private final ExecutorService threads = Executors.newFixedThreadPool(3);
  private volatile Update last = new Update(null, Advice.None.NO_FIX, false);

  /** The listener sets the destination. */
  public Page(InetSocketAddress address, Destinations destinations, Consumer<Destination> choose) {
    this.destinations = destinations;
    this.choose = choose;
    // Without limits, three clients that stall would hold all the threads for ever.
    System.setProperty("sun.net.httpserver.maxReqTime", PATIENCE_SECONDS);
    System.setProperty("sun.net.httpserver.maxRspTime", PATIENCE_SECONDS);
    try {
      server = HttpServer.create(address, 0);
    } catch (IOException e) {
      throw new InputException(
          "--page cannot be served on " + Radio.text(address) + ": " + e.getMessage());
    }
    server.setExecutor(threads);
    server.createContext("/", this::answer);
    server.start();
  }

  public InetSocketAddress address() {
    return server.getAddress();
  }

  @Override
  public void show(Update update) {
    last = update;
  }

  @Override
  public void close() {
    server.stop(0);
    threads.shutdownNow();
  }

  private void answer(HttpExchange exchange) throws IOException {
    try (exchange) {
      String host = exchange.getRequestHeaders().getFirst("Host");
      Reply reply =
          OwnSite.isAddressedDirectly(host)
                  && OwnSite.isSameOrigin(host, exchange.getRequestHeaders().getFirst("Origin"))
              ? routeOrFail(exchange)
              : Reply.error(403, "use the unit's own page, by its address");
      Headers headers = exchange.getResponseHeaders();
      headers.set("Content-Type", reply.type());
      headers.set("Cache-Control", "no-store");
      headers.set("X-Content-Type-Options", "nosniff");
      headers.set(
          "Content-Security-Policy", "default-src 'self'; img-src data:; frame-ancestors 'none'");
      exchange.sendResponseHeaders(reply.status(), reply.body().length);
      exchange.getResponseBody().write(reply.body());
    } catch (Error e) {
      // The JDK's server would hang up and say nothing.
      Failures.escalate(e);
    }
  }

  /** One bad request is no reason to stop guiding. */
  private Reply routeOrFail(HttpExchange exchange) throws IOException {
    try {
      return route(exchange);
    } catch (InputException e) {
      return Reply.error(400, e.getMessage());
    } catch (RuntimeException e) {
      LOG.error("A request to the page failed: {}", e.toString());
      return Reply.error(500, "the unit could not answer; see its log");
    }
  }

  private Reply route(HttpExchange exchange) throws IOException {
    URI uri = exchange.getRequestURI();
    return switch (exchange.getRequestMethod() + " " + uri.getPath()) {
      case "GET /" -> Reply.file("page.html", "text/html");
      case "GET /page.css" -> Reply.file("page.css", "text/css");
      case "GET /page.js" -> Reply.file("page.js", "text/javascript");
      case "GET /v1/advice" -> new Reply(200, JSON, last.toJson().getBytes(UTF_8));
      case "GET /v1/destinations" ->
          suggest(requireNonNullElse(uri.getQuery(), "").replaceFirst("^q=", ""));
      case "POST /v1/destination" ->
          driveTo(
              new String(exchange.getRequestBody().readNBytes(LONGEST_QUERY), UTF_8),
              requireNonNullElse(uri.getQuery(), ""));
      default -> Reply.error(404, "no such page");
    };
  }

  private Reply suggest(String text) {
    List<Destination> found = destinations.find(text, null, MOST_SUGGESTIONS);
    return Reply.json(
        200,
        Map.of(
            "destinations", found.stream().map(Destination::name).toList(),
            "matches", found.stream().map(Destinations::fields).toList()));
  }

  /** A position tells apart the places that share a name. */
  private Reply driveTo(String text, String query) {
    Destination chosen =
        destinations.meant(
            text,
            query.startsWith("near=")
                ? Destinations.position(query.substring("near=".length()))
                : null);
    choose.accept(chosen);
    return Reply.json(200, Map.of("destination", chosen.name()));
  }
}
