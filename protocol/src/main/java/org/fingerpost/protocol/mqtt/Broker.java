package org.fingerpost.protocol.mqtt;

import java.net.URI;
import java.nio.file.Path;
import javax.net.SocketFactory;
import org.fingerpost.protocol.io.InputException;
import org.fingerpost.protocol.io.PlainText;
import org.fingerpost.protocol.tls.Credentials;
import org.jspecify.annotations.Nullable;

/**
 * Where a broker is, and what we show it.
 *
 * @param credentials null without TLS
 */
public record Broker(URI uri, @Nullable Credentials credentials) {
  public Broker(URI uri) {
    this(uri, null);
  }

  /** From the options {@code --broker} and {@code --certificate}, which errors name. */
  public static Broker of(URI uri, @Nullable Path certificate) {
    boolean isTls = "ssl".equals(uri.getScheme());
    if (!(isTls || "tcp".equals(uri.getScheme()))
        || uri.getHost() == null
        || !uri.getRawPath().isEmpty()
        || uri.getPort() > 0xffff) {
      throw new InputException(
          "--broker "
              + PlainText.quoted(uri.toString())
              + " must be written tcp://HOST:PORT, or ssl://HOST:PORT for TLS");
    }
    if (isTls != (certificate != null)) {
      throw new InputException(
          isTls
              ? "--broker with ssl:// needs a certificate from \"fingerpost keys\""
              : "--certificate needs a broker written ssl://HOST:PORT");
    }
    return new Broker(uri, certificate == null ? null : Credentials.read(certificate));
  }

  /** Paho is told that every broker is a plain one, since TLS is done by our sockets. */
  String plainAddress() {
    int usualPort = credentials == null ? 1883 : 8883;
    return "tcp://" + uri.getHost() + ":" + (uri.getPort() < 0 ? usualPort : uri.getPort());
  }

  SocketFactory sockets() {
    return new BrokerSockets(credentials == null ? null : credentials.sslContext());
  }
}
