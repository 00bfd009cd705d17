package org.fingerpost.hil.rig;

import io.netty.bootstrap.Bootstrap;
import io.netty.buffer.ByteBufUtil;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.channel.socket.nio.NioSocketChannel;
import io.netty.handler.codec.mqtt.MqttDecoder;
import io.netty.handler.codec.mqtt.MqttEncoder;
import io.netty.handler.codec.mqtt.MqttMessage;
import io.netty.handler.codec.mqtt.MqttMessageBuilders;
import io.netty.handler.codec.mqtt.MqttPublishMessage;
import io.netty.handler.codec.mqtt.MqttQoS;
import io.netty.handler.ssl.SslHandler;
import java.net.InetSocketAddress;
import java.util.function.Consumer;
import javax.net.ssl.SSLEngine;
import org.fingerpost.protocol.mqtt.Topics;
import org.fingerpost.protocol.tls.Credentials;

/** A beacon's connection without Paho's threads: TLS with its own certificate, one subscription. */
final class LightBeacon extends SimpleChannelInboundHandler<MqttMessage> {
  private final String id;
  private final Runnable onSubscribed;
  private final Consumer<byte[]> onTables;

  LightBeacon(String id, Runnable onSubscribed, Consumer<byte[]> onTables) {
    this.id = id;
    this.onSubscribed = onSubscribed;
    this.onTables = onTables;
  }

  void connect(EventLoopGroup loop, InetSocketAddress broker, Credentials credentials) {
    SSLEngine tls = credentials.sslContext().createSSLEngine();
    tls.setUseClientMode(true);
    new Bootstrap()
        .group(loop)
        .channel(NioSocketChannel.class)
        .handler(
            new ChannelInitializer<Channel>() {
              @Override
              protected void initChannel(Channel channel) {
                channel
                    .pipeline()
                    .addLast(
                        new SslHandler(tls),
                        MqttEncoder.INSTANCE,
                        new MqttDecoder(1 << 20),
                        LightBeacon.this);
              }
            })
        .connect(broker);
  }

  @Override
  public void channelActive(ChannelHandlerContext context) {
    context.writeAndFlush(
        MqttMessageBuilders.connect().clientId(id).cleanSession(true).keepAlive(3600).build());
  }

  @Override
  protected void channelRead0(ChannelHandlerContext context, MqttMessage message) {
    switch (message.fixedHeader().messageType()) {
      case CONNACK ->
          context.writeAndFlush(
              MqttMessageBuilders.subscribe()
                  .messageId(1)
                  .addSubscription(MqttQoS.AT_LEAST_ONCE, Topics.tables(id))
                  .build());
      case SUBACK -> onSubscribed.run();
      default -> {
        MqttPublishMessage tables = (MqttPublishMessage) message;
        context.writeAndFlush(
            MqttMessageBuilders.pubAck().packetId(tables.variableHeader().packetId()).build());
        onTables.accept(ByteBufUtil.getBytes(tables.payload()));
      }
    }
  }
}
