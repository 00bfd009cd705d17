package org.fingerpost.protocol.atlas;

import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.Parser;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.fingerpost.protocol.addresses.Address;
import org.fingerpost.protocol.addresses.AddressIndex;
import org.fingerpost.protocol.addresses.AddressIndexWriter;
import org.fingerpost.protocol.frame.Destination;
import org.fingerpost.protocol.frame.EditionId;
import org.fingerpost.protocol.frame.Junction;
import org.fingerpost.protocol.frame.JunctionCodec;
import org.fingerpost.protocol.io.InputException;
import org.fingerpost.protocol.wire.Wire;
import org.jspecify.annotations.Nullable;

/**
 * A city's roads, usual traffic, destinations and addresses, read from the card. Any thread may
 * call it.
 */
public final class Atlas implements AutoCloseable {
  /** The section that a later edition needs, and a unit does not. */
  public static final String EDITION = "edition";

  private static final String DIRECTORY = "directory";
  private static final String JUNCTIONS = "junctions";
  private static final String GRID = "grid";
  private static final String ROADS = "roads";
  private static final String TIMES = "times";
  private static final String ADDRESSES = "addresses";

  /**
   * Where a column's trips end.
   *
   * @param ways by their numbers in {@link Roads}
   * @param isStretch whether they end beside those ways, and not at their ends
   */
  public record Column(Destination destination, List<Integer> ways, boolean isStretch) {}

  private final AtlasFile file;
  private final Records columns;
  private final Records junctions;
  private final JunctionGrid grid;
  private final Roads roads;
  private final UsualTimes times;
  private final AddressIndex addresses;

  /** Takes over the file. */
  public Atlas(AtlasFile file) {
    this.file = file;
    columns = new Records(file.section(DIRECTORY));
    junctions = new Records(file.section(JUNCTIONS));
    grid = new JunctionGrid(file.section(GRID));
    roads = new Roads(file.section(ROADS).map());
    times = new UsualTimes(file.section(TIMES).map());
    addresses = new AddressIndex(file.section(ADDRESSES));
  }

  /**
   * The sections that a unit reads.
   *
   * @param onMap the junctions, in any order, with their approaches at full length
   * @param ways by junction number and approach
   * @param times as {@link UsualTimes#pack} gives them
   */
  public static Map<String, byte[]> sections(
      List<Column> columns,
      List<Junction> onMap,
      List<List<Roads.Way>> ways,
      byte[] times,
      List<Address> addresses) {
    List<byte[]> byNumber = new ArrayList<>(Collections.nCopies(ways.size(), new byte[0]));
    onMap.forEach(each -> byNumber.set(each.number(), JunctionCodec.encode(each).toByteArray()));
    return Map.of(
        DIRECTORY, Records.pack(columns.stream().map(Atlas::encode).toList()),
        JUNCTIONS, Records.pack(byNumber),
        GRID, JunctionGrid.pack(onMap),
        ROADS, Roads.pack(ways),
        TIMES, times,
        ADDRESSES, AddressIndexWriter.write(addresses));
  }

  public long directoryId() {
    return file.directoryId();
  }

  public EditionId edition() {
    return file.edition();
  }

  /** With the retired ones. */
  public int columns() {
    return columns.count();
  }

  public Column column(int number) {
    Wire.AtlasColumn message = parse(Wire.AtlasColumn.parser(), columns.get(number));
    return new Column(
        JunctionCodec.decode(message.getDestination()),
        message.getWaysList(),
        message.getStretch());
  }

  /** Null if it is not on this map. It is read and decoded each time. */
  public @Nullable Junction junction(int number) {
    ByteBuffer bytes = junctions.get(number);
    return bytes.hasRemaining()
        ? JunctionCodec.decode(parse(Wire.Junction.parser(), bytes), edition())
        : null;
  }

  public JunctionGrid grid() {
    return grid;
  }

  public Roads roads() {
    return roads;
  }

  public UsualTimes times() {
    return times;
  }

  public AddressIndex addresses() {
    return addresses;
  }

  @Override
  public void close() {
    file.close();
  }

  private static byte[] encode(Column column) {
    return Wire.AtlasColumn.newBuilder()
        .setDestination(JunctionCodec.encode(column.destination()))
        .addAllWays(column.ways())
        .setStretch(column.isStretch())
        .build()
        .toByteArray();
  }

  private static <T> T parse(Parser<T> parser, ByteBuffer bytes) {
    try {
      return parser.parseFrom(bytes);
    } catch (InvalidProtocolBufferException e) {
      throw new InputException("the atlas has changed since it was verified; start the unit again");
    }
  }
}
