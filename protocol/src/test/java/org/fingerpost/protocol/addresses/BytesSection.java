package org.fingerpost.protocol.addresses;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.List;
import org.fingerpost.protocol.io.Section;

/** A section in memory that may be read only in small pieces. */
record BytesSection(byte[] bytes) implements Section {
  static AddressIndex index(List<Address> addresses) {
    return new AddressIndex(new BytesSection(AddressIndexWriter.write(addresses)));
  }

  @Override
  public int length() {
    return bytes.length;
  }

  @Override
  public ByteBuffer read(int offset, int length) {
    assertThat(length).isLessThanOrEqualTo(16 * 1024);
    return ByteBuffer.wrap(bytes, offset, length).slice();
  }

  @Override
  public ByteBuffer map() {
    throw new AssertionError("mapped pages count as resident");
  }
}
