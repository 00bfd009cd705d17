package org.fingerpost.protocol.io;

import java.nio.ByteBuffer;

/** Bytes that stay on the card, and are read a few at a time. Any thread may call it. */
public interface Section {
  int length();

  /**
   * A copy of some of the bytes, in big-endian order.
   *
   * @throws InputException if they can no longer be read
   */
  ByteBuffer read(int offset, int length);

  /** All of them, outside the heap, for what is read too often to be copied. */
  ByteBuffer map();
}
