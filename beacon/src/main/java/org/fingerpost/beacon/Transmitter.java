package org.fingerpost.beacon;

import io.netty.bootstrap.Bootstrap;
import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.ChannelOption;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.MultiThreadIoEventLoopGroup;
import io.netty.channel.nio.NioIoHandler;
import io.netty.channel.socket.DatagramPacket;
import io.netty.channel.socket.nio.NioDatagramChannel;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Sends datagrams to one UDP address, which may be a broadcast address. It never reads. */
public final class Transmitter implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Transmitter.class);

  private final EventLoopGroup loop =
      new MultiThreadIoEventLoopGroup(
          1, new DefaultThreadFactory("transmitter", true), NioIoHandler.newFactory());
  private final InetSocketAddress target;
  private final Channel channel;

  /** Touched only by the event loop. */
  private boolean failing;

  public Transmitter(InetSocketAddress target) {
    this.target = target;
    InetSocketAddress local =
        target.getAddress().isLoopbackAddress()
            ? new InetSocketAddress(InetAddress.getLoopbackAddress(), 0)
            : new InetSocketAddress(0);
    channel =
        new Bootstrap()
            .group(loop)
            .channel(NioDatagramChannel.class)
            .option(ChannelOption.SO_BROADCAST, true)
            .option(ChannelOption.AUTO_READ, false)
            .handler(new ChannelInboundHandlerAdapter())
            .bind(local)
            .syncUninterruptibly()
            .channel();
  }

  /** Does not wait. While the socket is still busy with an earlier round, this one is left out. */
  public void send(List<byte[]> round) {
    channel
        .eventLoop()
        .execute(
            () -> {
              if (channel.isWritable()) {
                round.forEach(
                    datagram ->
                        channel
                            .write(new DatagramPacket(Unpooled.wrappedBuffer(datagram), target))
                            .addListener(sent -> report(sent.cause())));
                channel.flush();
              }
            });
  }

  @Override
  public void close() {
    loop.shutdownGracefully(0, 1, TimeUnit.SECONDS).syncUninterruptibly();
  }

  /** Logs once for each outage, not for each datagram. */
  private void report(@Nullable Throwable failure) {
    if (failure != null && !failing) {
      LOG.warn("Cannot send to {}: {}", target, failure.getMessage());
    }
    failing = failure != null;
  }
}
