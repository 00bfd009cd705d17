package org.fingerpost.central.console;

import io.netty.handler.codec.http.HttpResponseStatus;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fingerpost.central.changes.ChangeLog;
import org.fingerpost.central.forecast.Horizon;
import org.fingerpost.central.http.Millionths;
import org.fingerpost.central.http.Reply;
import org.fingerpost.central.http.Request;
import org.fingerpost.central.http.Route;
import org.fingerpost.central.network.Network;
import org.fingerpost.central.service.BeaconWatch;
import org.fingerpost.central.service.CycleLog;
import org.fingerpost.central.service.Service;
import org.fingerpost.central.tables.Layout;
import org.fingerpost.central.tables.PublishedTables;
import org.fingerpost.protocol.geo.Position;
import org.fingerpost.protocol.io.InputException;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** The routes of the console. They only read: a change is a live report like any other. */
public final class Console implements Service.Site {
  private static final int MOST_WAITING = 64;

  private record Overview(
      String now,
      @Nullable String problem,
      boolean simulated,
      @Nullable Long cycle,
      Map<String, Long> beacons,
      List<CycleLog.Entry> cycles,
      List<ChangeLog.Shown> incidents,
      List<ChangeLog.Change> changes) {}

  private final Service.View sources;
  private final @Nullable Supplier<List<Position>> vehicles;
  private final Layout layout;
  private final Network network;
  private final ExecutorService threads =
      new ThreadPoolExecutor(
          2,
          2,
          0,
          TimeUnit.SECONDS,
          new ArrayBlockingQueue<>(MOST_WAITING),
          new DefaultThreadFactory("console", true));
  private final CompletableFuture<Reply> networkView;

  /**
   * Begins to draw the network at once.
   *
   * @param tiles a URL with {@code {z}}, {@code {x}} and {@code {y}}; or null
   * @param vehicles null, except in a simulation
   */
  public Console(
      Service.View sources, @Nullable String tiles, @Nullable Supplier<List<Position>> vehicles) {
    this.vehicles = vehicles;
    this.sources = sources;
    layout = sources.maker().layout();
    network = layout.roads().network();
    networkView =
        CompletableFuture.supplyAsync(
            () -> Reply.json(NetworkView.of(sources.maker(), tiles)), threads);
  }

  @Override
  public List<Route> routes() {
    List<Route> routes = new ArrayList<>(Assets.routes());
    routes.addAll(
        List.of(
            read("/v1/network", request -> networkView.join()),
            read("/v1/status", request -> Reply.json(overview())),
            read(
                "/v1/beacons",
                request -> Reply.json(Map.of("beacons", sources.beacons().entries()))),
            read(
                "/v1/vehicles",
                request ->
                    Reply.json(
                        Map.of(
                            "positions",
                            Millionths.of(
                                Stream.ofNullable(vehicles)
                                    .flatMap(each -> each.get().stream()))))),
            ofCycle(
                "/v1/congestion",
                (request, current) ->
                    Congestion.of(
                        network,
                        current.forecast(),
                        current.broadcast().cycle(),
                        sources.maker().zone())),
            ofCycle(
                "/v1/junction",
                (request, current) ->
                    new PublishedTables(layout, current.broadcast()).table(node(request))),
            ofCycle(
                "/v1/flow",
                (request, current) ->
                    new PublishedTables(layout, current.broadcast())
                        .flow(column(request), row(request))),
            ofCycle("/v1/route", this::route)));
    return routes;
  }

  @Override
  public void close() {
    threads.shutdownNow();
  }

  private Overview overview() {
    return new Overview(
        sources.live().now().toString(),
        sources.problem().get().orElse(null),
        vehicles != null,
        sources.cycles().current().map(out -> out.broadcast().cycle().number()).orElse(null),
        BeaconWatch.STATES.stream()
            .collect(Collectors.toMap(state -> state, sources.beacons()::count)),
        sources.cycles().latest(),
        sources.live().incidents().stream().map(ChangeLog.Shown::of).toList(),
        sources.changes().latest());
  }

  private PublishedTables.Way route(Request request, CycleLog.Current current) {
    int node = node(request);
    Horizon horizon =
        new Horizon(
            current.broadcast().cycle().start(),
            sources.maker().horizonSeconds(),
            sources.maker().zone());
    return new PublishedTables(layout, current.broadcast())
        .route(
            node,
            approach(request, node),
            column(request),
            row(request),
            current.forecast().over(horizon));
  }

  private int node(Request request) {
    return network.requireNode(request.text("node"), InputException::new);
  }

  private int column(Request request) {
    int column = request.index("destination", layout.columns().size());
    if (layout.columns().get(column).isRetired()) {
      throw new InputException("destination " + column + " is retired: an earlier edition had it");
    }
    return column;
  }

  private int approach(Request request, int node) {
    int approach = request.index("approach", layout.junctions().junction(node).approaches().size());
    if (layout.junctions().isRetired(node, approach)) {
      throw new InputException("approach " + approach + " is retired: an earlier edition had it");
    }
    return approach;
  }

  private int row(Request request) {
    return request.index("row", sources.maker().rows().count());
  }

  private Route ofCycle(String path, BiFunction<Request, CycleLog.Current, Object> view) {
    return read(
        path,
        request ->
            sources
                .cycles()
                .current()
                .map(current -> Reply.json(view.apply(request, current)))
                .orElseGet(
                    () ->
                        Reply.error(
                            HttpResponseStatus.SERVICE_UNAVAILABLE,
                            "the first cycle is not out yet")));
  }

  private Route read(String path, Function<Request, Reply> view) {
    return Route.get(
        path,
        (request, reply) -> {
          try {
            threads.execute(() -> reply.accept(answer(view, request)));
          } catch (RejectedExecutionException busy) {
            reply.accept(
                Reply.error(
                    HttpResponseStatus.TOO_MANY_REQUESTS, "the console is busy; try again"));
          }
        });
  }

  private static Reply answer(Function<Request, Reply> view, Request request) {
    try {
      return view.apply(request);
    } catch (InputException e) {
      return Reply.error(HttpResponseStatus.BAD_REQUEST, e.getMessage());
    } catch (RuntimeException e) {
      LoggerFactory.getLogger(Console.class)
          .error("A request of the console failed: {}", e.toString());
      return Reply.error(
          HttpResponseStatus.INTERNAL_SERVER_ERROR, "it failed; the central's log says why");
    }
  }
}
