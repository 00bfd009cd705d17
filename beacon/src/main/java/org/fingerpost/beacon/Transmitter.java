package org.fingerpost.beacon;

import io.netty.bootstrap.Bootstrap;
import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFactory;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.ChannelOption;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.MultiThreadIoEventLoopGroup;
import io.netty.channel.nio.NioIoHandler;
import io.netty.channel.socket.DatagramPacket;
import io.netty.channel.socket.SocketProtocolFamily;
import io.netty.channel.socket.nio.NioDatagramChannel;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.NetworkInterface;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.fingerpost.protocol.io.InputException;
import org.fingerpost.protocol.net.Radio;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Sends datagrams to one UDP address, which may be for broadcast or multicast. It never reads. */
public final class Transmitter implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Transmitter.class);

  private final EventLoopGroup loop =
      new MultiThreadIoEventLoopGroup(
          1, new DefaultThreadFactory("transmitter", true), NioIoHandler.newFactory());
  private final InetSocketAddress target;
  private final Channel channel;
  private final AtomicLong failures = new AtomicLong();
  private volatile boolean failing;

  /** Without an interface, the routing table chooses one. */
  public Transmitter(InetSocketAddress target, @Nullable NetworkInterface radio) {
    this.target = target;
    SocketProtocolFamily family =
        target.getAddress() instanceof Inet4Address
            ? SocketProtocolFamily.INET
            : SocketProtocolFamily.INET6;
    Bootstrap socket =
        new Bootstrap()
            .group(loop)
            .channelFactory((ChannelFactory<Channel>) () -> new NioDatagramChannel(family))
            .option(ChannelOption.SO_BROADCAST, true)
            .option(ChannelOption.AUTO_READ, false)
            .handler(new ChannelInboundHandlerAdapter());
    InetAddress local = target.getAddress().isLoopbackAddress() ? target.getAddress() : null;
    if (radio != null) {
      socket.option(ChannelOption.IP_MULTICAST_IF, radio);
      local = Radio.address(radio).orElseThrow().getAddress();
    }
    ChannelFuture bound = socket.bind(new InetSocketAddress(local, 0)).awaitUninterruptibly();
    if (!bound.isSuccess()) {
      close();
      throw new InputException("cannot send to " + Radio.text(target) + ": " + bound.cause());
    }
    channel = bound.channel();
  }

  /** Does not wait. While the socket is still busy with earlier ones, the datagram is left out. */
  public void send(byte[] datagram) {
    if (channel.isWritable()) {
      channel
          .writeAndFlush(new DatagramPacket(Unpooled.wrappedBuffer(datagram), target))
          .addListener(sent -> note(sent.isSuccess() ? null : sent.cause().getMessage()));
    } else {
      note("the radio takes no more");
    }
  }

  InetSocketAddress target() {
    return target;
  }

  /** Whether the last datagram could not be sent. */
  boolean isFailing() {
    return failing;
  }

  long failures() {
    return failures.get();
  }

  @Override
  public void close() {
    loop.shutdownGracefully(0, 1, TimeUnit.SECONDS).syncUninterruptibly();
  }

  /** Logs ever more rarely, since a board logs to its card. */
  private void note(@Nullable String problem) {
    failing = problem != null;
    if (problem != null && Long.bitCount(failures.incrementAndGet()) == 1) {
      LOG.warn(
          "Cannot send to {} ({} datagrams so far): {}", Radio.text(target), failures(), problem);
    }
  }
}
