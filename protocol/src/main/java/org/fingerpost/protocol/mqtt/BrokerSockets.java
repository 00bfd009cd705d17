package org.fingerpost.protocol.mqtt;

import java.net.InetAddress;
import java.net.Socket;
import javax.net.SocketFactory;
import javax.net.ssl.SSLContext;
import org.jspecify.annotations.Nullable;

/** Gives Paho a {@link BrokerSocket}, which it connects itself. */
final class BrokerSockets extends SocketFactory {
  private final @Nullable SSLContext tls;

  BrokerSockets(@Nullable SSLContext tls) {
    this.tls = tls;
  }

  @Override
  public Socket createSocket() {
    return new BrokerSocket(tls);
  }

  @Override
  public Socket createSocket(String host, int port) {
    throw new UnsupportedOperationException();
  }

  @Override
  public Socket createSocket(InetAddress host, int port) {
    throw new UnsupportedOperationException();
  }

  @Override
  public Socket createSocket(String host, int port, InetAddress local, int localPort) {
    throw new UnsupportedOperationException();
  }

  @Override
  public Socket createSocket(InetAddress host, int port, InetAddress local, int localPort) {
    throw new UnsupportedOperationException();
  }
}
