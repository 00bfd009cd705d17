package org.fingerpost.central.http;

import io.netty.handler.codec.http.HttpMethod;
import java.util.function.Consumer;

/**
 * One path and what answers it.
 *
 * @param isOpen whether anyone may have it, as they may the console's own files, which hold no data
 */
public record Route(HttpMethod method, String path, boolean isOpen, Handler handler) {
  /** Answers at once, or later and from any thread. It must not block. */
  public interface Handler {
    void handle(Request request, Consumer<Reply> reply);
  }

  /** It needs the token if the server listens beyond loopback. */
  public static Route get(String path, Handler handler) {
    return new Route(HttpMethod.GET, path, false, handler);
  }

  /** It always needs the token. */
  public static Route post(String path, Handler handler) {
    return new Route(HttpMethod.POST, path, false, handler);
  }
}
