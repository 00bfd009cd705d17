package org.fingerpost.central.console;

import static java.util.Objects.requireNonNull;

import io.netty.handler.codec.http.HttpMethod;
import io.netty.handler.codec.http.HttpResponseStatus;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fingerpost.central.http.Reply;
import org.fingerpost.central.http.Route;

/** The console's own files, and Leaflet's. */
final class Assets {
  private static final String LEAFLET = "/META-INF/resources/webjars/leaflet/1.9.4/dist/";
  private static final List<String> OWN =
      List.of(
          "console.css",
          "main.js",
          "api.js",
          "dom.js",
          "city.js",
          "map.js",
          "junction.js",
          "incidents.js",
          "beacons.js",
          "cycles.js");
  private static final Map<String, String> TYPES =
      Map.of(
          "html",
          "text/html",
          "css",
          "text/css",
          "js",
          "text/javascript",
          "yaml",
          "application/yaml");

  private Assets() {}

  static List<Route> routes() {
    return Stream.of(
            Stream.of(serve("/", "index.html"), serve("/v1/openapi.yaml", "openapi.yaml")),
            OWN.stream().map(name -> serve("/console/" + name, name)),
            Stream.of("leaflet.js", "leaflet.css")
                .map(name -> serve("/console/" + name, LEAFLET + name)))
        .flatMap(Function.identity())
        .toList();
  }

  private static Route serve(String path, String resource) {
    try (InputStream in = requireNonNull(Assets.class.getResourceAsStream(resource), resource)) {
      Reply file =
          new Reply(
              HttpResponseStatus.OK,
              TYPES.get(resource.substring(resource.lastIndexOf('.') + 1)) + "; charset=utf-8",
              in.readAllBytes());
      return new Route(HttpMethod.GET, path, true, (request, reply) -> reply.accept(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
