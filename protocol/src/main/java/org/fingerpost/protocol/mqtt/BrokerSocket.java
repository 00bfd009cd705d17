package org.fingerpost.protocol.mqtt;

import java.io.FilterInputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketAddress;
import java.net.SocketException;
import java.util.concurrent.CountDownLatch;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.SSLSocket;
import org.jspecify.annotations.Nullable;

/**
 * A socket, with or without TLS, that reads nothing before it has been written to.
 *
 * <p>Paho 1.2.5 starts its reading thread and then polls until it sees that thread running. If the
 * broker hangs up between two polls, it polls for ever, and each such attempt leaks a thread. It
 * writes only once all its threads have been seen.
 */
final class BrokerSocket extends Socket {
  private final @Nullable SSLContext tls;
  private final CountDownLatch mayRead = new CountDownLatch(1);
  private final Socket plain = new Socket();
  private volatile Socket inner = plain;

  BrokerSocket(@Nullable SSLContext tls) {
    this.tls = tls;
  }

  @Override
  public void connect(SocketAddress broker, int timeoutMillis) throws IOException {
    inner.connect(broker, timeoutMillis);
    // Else each acknowledgement that the broker is waiting for can be held back for 40 ms.
    inner.setTcpNoDelay(true);
    if (tls != null) {
      InetSocketAddress named = (InetSocketAddress) broker;
      SSLSocket secure =
          (SSLSocket)
              tls.getSocketFactory()
                  .createSocket(inner, named.getHostString(), named.getPort(), true);
      inner = secure;
      SSLParameters parameters = secure.getSSLParameters();
      parameters.setEndpointIdentificationAlgorithm("HTTPS");
      secure.setSSLParameters(parameters);
      secure.setSoTimeout(timeoutMillis);
      secure.startHandshake();
    }
  }

  @Override
  public synchronized void setSoTimeout(int millis) throws SocketException {
    inner.setSoTimeout(millis);
  }

  @Override
  public InputStream getInputStream() throws IOException {
    return new FilterInputStream(inner.getInputStream()) {
      @Override
      public int read() throws IOException {
        awaitTurn();
        return in.read();
      }

      @Override
      public int read(byte[] bytes, int offset, int length) throws IOException {
        awaitTurn();
        return in.read(bytes, offset, length);
      }
    };
  }

  @Override
  public OutputStream getOutputStream() throws IOException {
    return new FilterOutputStream(inner.getOutputStream()) {
      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        mayRead.countDown();
        out.write(bytes, offset, length);
      }
    };
  }

  @Override
  public synchronized void close() throws IOException {
    mayRead.countDown();
    // Closing the TLS socket would wait for a write that is stuck on a dead link.
    plain.close();
  }

  private void awaitTurn() throws InterruptedIOException {
    try {
      mayRead.await();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException();
    }
  }
}
