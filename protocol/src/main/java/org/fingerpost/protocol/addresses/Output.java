package org.fingerpost.protocol.addresses;

import java.util.Arrays;

/** Collects the numbers and texts that a {@link Cursor} reads. */
final class Output {
  private byte[] bytes = new byte[8];
  private int size;

  int size() {
    return size;
  }

  byte[] toArray() {
    return Arrays.copyOf(bytes, size);
  }

  void fixed(int value, int length) {
    for (int index = length - 1; index >= 0; index--) {
      put(value >> (Byte.SIZE * index));
    }
  }

  void varint(int value) {
    int rest = value;
    for (; (rest & ~0x7f) != 0; rest >>>= 7) {
      put(rest | 0x80);
    }
    put(rest);
  }

  void signed(int value) {
    varint(value << 1 ^ value >> 31);
  }

  void text(String text) {
    varint(text.length());
    for (int at = 0; at < text.length(); at++) {
      varint(text.charAt(at));
    }
  }

  void append(Output other) {
    makeRoom(other.size);
    System.arraycopy(other.bytes, 0, bytes, size, other.size);
    size += other.size;
  }

  private void put(int value) {
    makeRoom(1);
    bytes[size++] = (byte) value;
  }

  private void makeRoom(int more) {
    if (size + more > bytes.length) {
      bytes = Arrays.copyOf(bytes, Math.max(2 * size, size + more));
    }
  }
}
