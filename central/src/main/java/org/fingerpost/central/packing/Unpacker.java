package org.fingerpost.central.packing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.LongBuffer;

/** Reads what a {@link Packer} wrote. */
public final class Unpacker {
  private final ByteBuffer buffer;

  public Unpacker(byte[] bytes) {
    buffer = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  public int whole() {
    return buffer.getInt();
  }

  public double number() {
    return buffer.getDouble();
  }

  public String text() {
    return new String(bytes(), UTF_8);
  }

  public byte[] bytes() {
    ByteBuffer part = array();
    byte[] values = new byte[part.remaining()];
    part.get(values);
    return values;
  }

  public int[] ints() {
    IntBuffer part = array().asIntBuffer();
    int[] values = new int[part.remaining()];
    part.get(values);
    return values;
  }

  public long[] longs() {
    LongBuffer part = array().asLongBuffer();
    long[] values = new long[part.remaining()];
    part.get(values);
    return values;
  }

  public float[] floats() {
    FloatBuffer part = array().asFloatBuffer();
    float[] values = new float[part.remaining()];
    part.get(values);
    return values;
  }

  public double[] doubles() {
    DoubleBuffer part = array().asDoubleBuffer();
    double[] values = new double[part.remaining()];
    part.get(values);
    return values;
  }

  private ByteBuffer array() {
    int size = whole();
    ByteBuffer part = buffer.slice(buffer.position(), size).order(buffer.order());
    buffer.position(buffer.position() + size);
    return part;
  }
}
