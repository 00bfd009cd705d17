package org.fingerpost.protocol.addresses;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.fingerpost.protocol.geo.Position;
import org.fingerpost.protocol.io.Section;
import org.jspecify.annotations.Nullable;

/**
 * The stored form of addresses that differ only in number, column and position. A reader steps
 * through the members, and builds an {@link Address} only for those it wants. One search owns it.
 */
final class Group {
  // The flags in the low bits of a member's first value.
  private static final int HAS_POSITION = 1;
  private static final int HAS_TEXT = 2;
  private static final int FLAG_BITS = 2;

  /** The {@link #first} of a member with no regular number. */
  static final int UNNUMBERED = -1;

  private final Header header;
  private final Cursor rows;
  private final Cursor in;

  private Address shared = Address.named("", 0, null);
  private int baseLatitude;
  private int baseLongitude;
  private int left;

  private int first;
  private int last;
  private @Nullable String text;
  private int column;
  private int latitude;
  private int longitude;

  Group(Section section, Header header) {
    this.header = header;
    rows = new Cursor(section);
    in = new Cursor(section);
  }

  static void write(List<Address> members, Output rows, Output records) {
    Address head = members.get(0);
    Position base =
        members.stream().map(Address::position).filter(Objects::nonNull).findFirst().orElse(null);
    int latitude = base == null ? Header.NOWHERE : Header.units(base.latitude());
    int longitude = base == null ? 0 : Header.units(base.longitude());
    rows.fixed(latitude, Integer.BYTES);
    rows.fixed(longitude, Integer.BYTES);
    rows.fixed(Header.hash(Word.joined(Word.splitOrSigns(head.name()))), Short.BYTES);
    rows.fixed(records.size(), Integer.BYTES);
    records.text(head.place());
    records.text(head.street());
    records.text(head.locality());
    records.varint(head.kinds().size());
    head.kinds().forEach(records::text);
    records.signed(head.column());
    records.varint(members.size());
    for (Address member : members) {
      writeNumber(member, records);
      records.signed(member.column() - head.column());
      Position position = member.position();
      if (position != null) {
        records.signed(Header.units(position.latitude()) - latitude);
        records.signed(Header.units(position.longitude()) - longitude);
      }
    }
  }

  private static void writeNumber(Address member, Output out) {
    HouseNumber number = HouseNumber.parse(member.number());
    int first = number == null ? UNNUMBERED : number.first();
    boolean hasText = !member.number().equals(plainText(first));
    int flags = (hasText ? HAS_TEXT : 0) | (member.position() == null ? 0 : HAS_POSITION);
    out.varint((first + 1) << FLAG_BITS | flags);
    if (hasText) {
      out.varint(number == null ? 0 : number.last() - first);
      out.text(member.number());
    }
  }

  private static String plainText(int first) {
    return first == UNNUMBERED ? "" : Integer.toString(first);
  }

  /** Goes to the first member of a group. */
  void open(int group) {
    rows.seek(Header.BYTES + group * Header.ROW_BYTES);
    baseLatitude = rows.int32();
    baseLongitude = rows.int32();
    rows.uint16();
    in.seek(header.records() + rows.int32());
    String place = in.text();
    String street = in.text();
    String locality = in.text();
    List<String> kinds = new ArrayList<>();
    for (int count = in.varint(); count > 0; count--) {
      kinds.add(in.text());
    }
    shared = new Address(place, street, "", locality, kinds, in.signed(), null);
    left = in.varint();
    next();
  }

  /** Goes to the next member, if there is one. */
  boolean next() {
    if (left <= 0) {
      return false;
    }
    left--;
    int head = in.varint();
    first = (head >>> FLAG_BITS) - 1;
    last = first;
    text = null;
    if ((head & HAS_TEXT) != 0) {
      last += in.varint();
      text = in.text();
    }
    column = shared.column() + in.signed();
    latitude = Header.NOWHERE;
    if ((head & HAS_POSITION) != 0) {
      latitude = baseLatitude + in.signed();
      longitude = baseLongitude + in.signed();
    }
    return true;
  }

  /** The lowest number that the member stands for. */
  int first() {
    return first;
  }

  int last() {
    return last;
  }

  String number() {
    return text == null ? plainText(first) : text;
  }

  float squaredDistance(Origin origin) {
    return origin.squaredDistance(latitude, longitude);
  }

  Address address() {
    Position position =
        latitude == Header.NOWHERE
            ? null
            : new Position(latitude / Header.UNITS_PER_DEGREE, longitude / Header.UNITS_PER_DEGREE);
    return new Address(
        shared.place(),
        shared.street(),
        number(),
        shared.locality(),
        shared.kinds(),
        column,
        position);
  }
}
