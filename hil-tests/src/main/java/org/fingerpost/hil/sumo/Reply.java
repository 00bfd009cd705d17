package org.fingerpost.hil.sumo;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * SUMO's answers to one {@link Request}, to be read in its order. Each is a status, and for a get
 * that succeeded one more command with the value. Whatever is wrong with them is an {@link
 * IOException}.
 */
final class Reply {
  static final int TEXTS = 0x0e;
  private static final int WHOLE = 0x09;
  private static final int NUMBER = 0x0b;
  private static final int TEXT = 0x0c;
  private static final int COMPOUND = 0x0f;

  private final ByteBuffer bytes;

  /** Takes a message without its length. */
  Reply(byte[] message) {
    bytes = ByteBuffer.wrap(message);
  }

  /** Why SUMO refused a command that has no value, if it did. */
  Optional<String> refusal() throws IOException {
    return next(status -> status.get() == 0 ? Optional.empty() : Optional.of(text(status)));
  }

  void confirm() throws IOException {
    Optional<String> refusal = refusal();
    if (refusal.isPresent()) {
      throw new IOException("SUMO refused a command: " + refusal.get());
    }
  }

  int whole() throws IOException {
    return value(WHOLE, ByteBuffer::getInt);
  }

  double number() throws IOException {
    return value(NUMBER, ByteBuffer::getDouble);
  }

  String text() throws IOException {
    return value(TEXT, Reply::text);
  }

  List<String> texts() throws IOException {
    return value(
        TEXTS,
        content -> {
          List<String> texts = new ArrayList<>();
          for (int left = content.getInt(); left > 0; left--) {
            texts.add(text(content));
          }
          return texts;
        });
  }

  /** The number with which a compound list begins. */
  int count() throws IOException {
    return value(
        COMPOUND, content -> slice(content, 2 * Integer.BYTES + 1).getInt(Integer.BYTES + 1));
  }

  private <T> T value(int type, Function<ByteBuffer, T> read) throws IOException {
    confirm();
    return next(
        content -> {
          content.get();
          text(content);
          if (content.get() != type) {
            throw new IllegalArgumentException();
          }
          return read.apply(content);
        });
  }

  /** Reads the content of the next command. A short one has its length in a single byte. */
  private <T> T next(Function<ByteBuffer, T> read) throws IOException {
    try {
      int length = Byte.toUnsignedInt(bytes.get());
      ByteBuffer command =
          slice(bytes, length == 0 ? bytes.getInt() - 1 - Integer.BYTES : length - 1);
      command.get();
      return read.apply(command);
    } catch (BufferUnderflowException | IndexOutOfBoundsException | IllegalArgumentException e) {
      throw new IOException("SUMO's answer is not the TraCI that was expected", e);
    }
  }

  private static String text(ByteBuffer content) {
    return UTF_8.decode(slice(content, content.getInt())).toString();
  }

  private static ByteBuffer slice(ByteBuffer from, int length) {
    ByteBuffer part = from.slice(from.position(), length);
    from.position(from.position() + length);
    return part;
  }
}
