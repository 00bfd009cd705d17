package org.fingerpost.protocol.addresses;

import org.fingerpost.protocol.io.InputException;
import org.fingerpost.protocol.io.Section;

/** Reads numbers and texts from a section through one small buffer. One thread owns it. */
final class Cursor {
  private static final int FIRST_READ = 512;
  private static final int LONGEST_READ = 16 * 1024;

  private final Section section;
  private final byte[] buffer = new byte[LONGEST_READ];
  private int bufferStart;
  private int filled;
  private int next;

  Cursor(Section section) {
    this.section = section;
  }

  static InputException damaged() {
    return InputException.in("the atlas", "its index of addresses is damaged; copy the file again");
  }

  int offset() {
    return bufferStart + next;
  }

  void seek(int offset) {
    if (offset >= bufferStart && offset <= bufferStart + filled) {
      next = offset - bufferStart;
    } else {
      bufferStart = offset;
      filled = 0;
      next = 0;
    }
  }

  int int32() {
    if (next + Integer.BYTES > filled) {
      return uint16() << Short.SIZE | uint16();
    }
    int at = next;
    next += Integer.BYTES;
    return buffer[at] << 24
        | (buffer[at + 1] & 0xff) << 16
        | (buffer[at + 2] & 0xff) << 8
        | (buffer[at + 3] & 0xff);
  }

  int uint16() {
    return (get() & 0xff) << Byte.SIZE | (get() & 0xff);
  }

  int varint() {
    int value = 0;
    for (int shift = 0; ; shift += 7) {
      if (next == filled) {
        fill();
      }
      int bits = buffer[next++];
      value |= (bits & 0x7f) << shift;
      if (bits >= 0) {
        return value;
      }
    }
  }

  int signed() {
    int value = varint();
    return value >>> 1 ^ -(value & 1);
  }

  String text() {
    int length = varint();
    if (length < 0 || length > section.length() - offset()) {
      throw damaged();
    }
    char[] text = new char[length];
    for (int at = 0; at < length; at++) {
      text[at] = (char) varint();
    }
    return new String(text);
  }

  private int get() {
    if (next == filled) {
      fill();
    }
    return buffer[next++];
  }

  /** Reads little after a jump, and more the longer it reads straight on. */
  private void fill() {
    bufferStart += filled;
    int wanted = Math.max(FIRST_READ, Math.min(2 * filled, LONGEST_READ));
    filled = Math.min(wanted, section.length() - bufferStart);
    next = 0;
    if (bufferStart < 0 || filled <= 0) {
      throw damaged();
    }
    section.read(bufferStart, filled).get(buffer, 0, filled);
  }
}
