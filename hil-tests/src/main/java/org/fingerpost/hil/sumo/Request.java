package org.fingerpost.hil.sumo;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import java.util.List;

/**
 * Several TraCI commands in one message. All numbers are big-endian.
 *
 * <pre>
 * message  length (4, with itself) | command ...
 * command  0 | length (4, with the 0 and itself) | id (1) | content
 * string   length (4) | UTF-8
 * </pre>
 */
final class Request {
  private static final int STEP = 0x02;
  private static final int CLOSE = 0x7f;

  private final ByteBuf bytes = Unpooled.buffer().writeInt(0);

  Request get(Variable variable, String object) {
    return command(
        variable.command,
        () -> {
          bytes.writeByte(variable.number);
          text(object);
        });
  }

  Request setRoute(String vehicle, List<String> edges) {
    return command(
        Variable.NEW_ROUTE.command,
        () -> {
          bytes.writeByte(Variable.NEW_ROUTE.number);
          text(vehicle);
          bytes.writeByte(Reply.TEXTS).writeInt(edges.size());
          edges.forEach(this::text);
        });
  }

  /** This and {@link #close} must be the last in their message. */
  Request stepTo(double seconds) {
    return command(STEP, () -> bytes.writeDouble(seconds));
  }

  Request close() {
    return command(CLOSE, () -> {});
  }

  boolean isEmpty() {
    return bytes.writerIndex() == Integer.BYTES;
  }

  ByteBuf message() {
    return bytes.setInt(0, bytes.writerIndex());
  }

  private Request command(int id, Runnable content) {
    int start = bytes.writerIndex();
    bytes.writeByte(0).writeInt(0).writeByte(id);
    content.run();
    bytes.setInt(start + 1, bytes.writerIndex() - start);
    return this;
  }

  private void text(String text) {
    byte[] encoded = text.getBytes(UTF_8);
    bytes.writeInt(encoded.length).writeBytes(encoded);
  }
}
