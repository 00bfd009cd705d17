package org.fingerpost.central.packing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Writes numbers and arrays in the order in which an {@link Unpacker} will read them. */
public final class Packer {
  private ByteBuffer buffer = ByteBuffer.allocate(256).order(ByteOrder.LITTLE_ENDIAN);

  public Packer whole(int value) {
    room(Integer.BYTES).putInt(value);
    return this;
  }

  public Packer number(double value) {
    room(Double.BYTES).putDouble(value);
    return this;
  }

  public Packer text(String value) {
    return bytes(value.getBytes(UTF_8));
  }

  public Packer bytes(byte[] values) {
    array(values.length, Byte.BYTES).put(values);
    return this;
  }

  public Packer ints(int[] values) {
    array(values.length, Integer.BYTES).asIntBuffer().put(values);
    return this;
  }

  public Packer longs(long[] values) {
    array(values.length, Long.BYTES).asLongBuffer().put(values);
    return this;
  }

  public Packer floats(float[] values) {
    array(values.length, Float.BYTES).asFloatBuffer().put(values);
    return this;
  }

  public Packer doubles(double[] values) {
    array(values.length, Double.BYTES).asDoubleBuffer().put(values);
    return this;
  }

  public byte[] toBytes() {
    return Arrays.copyOf(buffer.array(), buffer.position());
  }

  private ByteBuffer array(int length, int bytesEach) {
    int size = Math.multiplyExact(length, bytesEach);
    whole(size);
    ByteBuffer part = room(size).slice().order(buffer.order());
    buffer.position(buffer.position() + size);
    return part;
  }

  private ByteBuffer room(int bytes) {
    if (buffer.remaining() < bytes) {
      buffer =
          ByteBuffer.allocate(
                  Math.addExact(buffer.position(), Math.max(bytes, buffer.capacity() / 2)))
              .order(buffer.order())
              .put(buffer.flip());
    }
    return buffer;
  }
}
