package org.fingerpost.protocol.addresses;

import org.fingerpost.protocol.io.InputException;

/**
 * The start of the index: its counts, and the offsets at which its parts start. {@code
 * docs/search.md} has the whole layout.
 *
 * @param latitude of the middle of all addresses, in millionths of a degree
 */
record Header(
    int addresses,
    int groups,
    int latitude,
    int longitude,
    int records,
    int postings,
    int anchors,
    int trees) {
  static final int BYTES = 9 * Integer.BYTES;

  /** A group's latitude, longitude, the hash of its name, and the offset of its record. */
  static final int ROW_BYTES = 14;

  /** The latitude of what has no position. */
  static final int NOWHERE = Integer.MIN_VALUE;

  static final double UNITS_PER_DEGREE = 1e6;

  private static final int VERSION = 1;

  static Header read(Cursor in) {
    int version = in.int32();
    if (version != VERSION) {
      throw InputException.in(
          "the atlas",
          "its index of addresses has version %d, not %d; build it again with this release"
              .formatted(version, VERSION));
    }
    return new Header(
        in.int32(),
        in.int32(),
        in.int32(),
        in.int32(),
        in.int32(),
        in.int32(),
        in.int32(),
        in.int32());
  }

  void write(Output out) {
    int[] values = {
      VERSION, addresses, groups, latitude, longitude, records, postings, anchors, trees
    };
    for (int value : values) {
      out.fixed(value, Integer.BYTES);
    }
  }

  static int units(double degrees) {
    return (int) Math.round(degrees * UNITS_PER_DEGREE);
  }

  static int hash(String letters) {
    return letters.hashCode() & 0xffff;
  }
}
