package org.fingerpost.hil.sumo;

import io.netty.bootstrap.Bootstrap;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelFutureListener;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.MultiThreadIoEventLoopGroup;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.channel.nio.NioIoHandler;
import io.netty.channel.socket.nio.NioSocketChannel;
import io.netty.handler.codec.LengthFieldBasedFrameDecoder;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.net.InetSocketAddress;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** A TraCI connection. One thread asks, and waits for each answer. */
final class Traci implements AutoCloseable {
  private static final int LONGEST_MESSAGE = 64 << 20;
  private static final int RETRY_MILLIS = 10;

  private final EventLoopGroup loop =
      new MultiThreadIoEventLoopGroup(
          1, new DefaultThreadFactory("traci", true), NioIoHandler.newFactory());

  /** Empty once the connection has gone. */
  private final BlockingQueue<Optional<byte[]>> answers = new LinkedBlockingQueue<>();

  private @Nullable Channel channel;

  /** SUMO gives no sign of listening, so this knocks for as long as it lives. */
  void connect(InetSocketAddress address, BooleanSupplier isAlive) throws InterruptedException {
    Bootstrap bootstrap =
        new Bootstrap()
            .group(loop)
            .channel(NioSocketChannel.class)
            .handler(
                new ChannelInitializer<Channel>() {
                  @Override
                  protected void initChannel(Channel fresh) {
                    fresh
                        .pipeline()
                        .addLast(
                            new LengthFieldBasedFrameDecoder(
                                LONGEST_MESSAGE, 0, Integer.BYTES, -Integer.BYTES, Integer.BYTES),
                            new Answers());
                  }
                });
    while (channel == null && isAlive.getAsBoolean()) {
      ChannelFuture attempt = bootstrap.connect(address).await();
      if (attempt.isSuccess()) {
        channel = attempt.channel();
      } else {
        Thread.sleep(RETRY_MILLIS);
      }
    }
  }

  /** Empty if there is no connection, or it breaks. */
  Optional<Reply> ask(Request request) throws InterruptedException {
    if (request.isEmpty()) {
      return Optional.of(new Reply(new byte[0]));
    }
    if (channel == null) {
      return Optional.empty();
    }
    channel.writeAndFlush(request.message()).addListener(ChannelFutureListener.CLOSE_ON_FAILURE);
    return answers.take().map(Reply::new);
  }

  @Override
  public void close() {
    loop.shutdownGracefully(0, 1, TimeUnit.SECONDS).syncUninterruptibly();
  }

  private final class Answers extends SimpleChannelInboundHandler<ByteBuf> {
    @Override
    protected void channelRead0(ChannelHandlerContext context, ByteBuf message) {
      answers.add(Optional.of(ByteBufUtil.getBytes(message)));
    }

    @Override
    public void channelInactive(ChannelHandlerContext context) {
      answers.add(Optional.empty());
    }

    @Override
    public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
      answers.add(Optional.empty());
    }
  }
}
