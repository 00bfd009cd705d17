package org.fingerpost.protocol.atlas;

import java.nio.ByteBuffer;
import java.util.List;
import org.fingerpost.protocol.io.Section;

/**
 * A section of numbered records: their count, where each begins and the last ends, and their bytes.
 * Numbers are 4 bytes, and offsets count from the start of the section.
 */
final class Records {
  private final Section section;
  private final int count;

  Records(Section section) {
    this.section = section;
    count = section.read(0, Integer.BYTES).getInt();
  }

  static byte[] pack(List<byte[]> records) {
    int offset = Integer.BYTES * (records.size() + 2);
    ByteBuffer out =
        ByteBuffer.allocate(offset + records.stream().mapToInt(each -> each.length).sum());
    out.putInt(records.size()).putInt(offset);
    for (byte[] each : records) {
      offset += each.length;
      out.putInt(offset);
    }
    records.forEach(out::put);
    return out.array();
  }

  int count() {
    return count;
  }

  /** Empty if there is none of this number. */
  ByteBuffer get(int number) {
    if (number < 0 || number >= count) {
      return ByteBuffer.allocate(0);
    }
    ByteBuffer ends = section.read(Integer.BYTES * (number + 1), 2 * Integer.BYTES);
    int start = ends.getInt();
    return section.read(start, ends.getInt() - start);
  }
}
