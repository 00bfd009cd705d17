package org.fingerpost.central.formats;

import com.google.protobuf.CodedInputStream;
import com.google.protobuf.CodedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.fingerpost.central.editions.Edition;
import org.fingerpost.central.editions.Edition.Approach;
import org.fingerpost.central.editions.Edition.ByLink;
import org.fingerpost.central.editions.Edition.ByPath;
import org.fingerpost.central.editions.Edition.Column;
import org.fingerpost.central.editions.Edition.Junction;
import org.fingerpost.central.editions.Edition.Way;
import org.fingerpost.protocol.frame.EditionId;
import org.fingerpost.protocol.geo.Position;
import org.fingerpost.protocol.io.InputException;
import org.fingerpost.protocol.io.StoredFormat;
import org.jspecify.annotations.Nullable;

/**
 * An edition as bytes: gzip of the values below, each as in Protocol Buffers but without a tag. A
 * list is its length and then its members. An approach has ids only as their {@link
 * String#hashCode}.
 *
 * <pre>
 * edition   fixed64 line, uint32 number, fixed64 directory id, list of junction, list of column,
 *           and from version 2 a list of stretch
 * junction  string node id, bool on map, bool has position, [sint32 latitude, longitude],
 *           list of approach
 * approach  true, uint32 from, sint32 bearing, fixed32 link id, fixed32 last point's id
 *           or false, list of (uint32 junction, uint32 approach)
 * column    string name, string given name, uint32 junction, sint32 approach, bool chosen,
 *           bool was reachable
 * stretch   uint32 column, bool has position, [sint32 latitude, longitude]
 * </pre>
 */
public final class EditionFile {
  private static final StoredFormat FORMAT = new StoredFormat("edition", 2);
  private static final double UNITS_PER_DEGREE = 1e6;

  /** Several times what the largest network takes. */
  private static final int MOST_UNPACKED_BYTES = 256 << 20;

  private interface Member<T> {
    T read() throws IOException;
  }

  private EditionFile() {}

  public static void write(Path file, Edition edition) {
    FORMAT.write(file, pack(edition));
  }

  public static Edition read(Path file) {
    return unpack(FORMAT.read(file), file);
  }

  /** For a file that holds an edition among other things. */
  static byte[] pack(Edition edition) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream zipped = new GZIPOutputStream(bytes)) {
      CodedOutputStream out = CodedOutputStream.newInstance(zipped);
      out.writeFixed64NoTag(edition.id().line());
      out.writeUInt32NoTag(edition.id().number());
      out.writeFixed64NoTag(edition.directoryId());
      out.writeUInt32NoTag(edition.junctions().size());
      for (Junction junction : edition.junctions()) {
        writeJunction(junction, out);
      }
      out.writeUInt32NoTag(edition.columns().size());
      for (Column column : edition.columns()) {
        out.writeStringNoTag(column.name());
        out.writeStringNoTag(column.givenName());
        out.writeUInt32NoTag(column.junction());
        out.writeSInt32NoTag(column.approach());
        out.writeBoolNoTag(column.isChosen());
        out.writeBoolNoTag(column.wasReachable());
      }
      writeStretches(edition.columns(), out);
      out.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  static Edition unpack(byte[] bytes, Path source) {
    try (InputStream unzipped = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
      CodedInputStream in = CodedInputStream.newInstance(unzipped);
      in.setSizeLimit(MOST_UNPACKED_BYTES);
      Edition edition =
          new Edition(
              new EditionId(in.readFixed64(), in.readUInt32()),
              in.readFixed64(),
              list(in, () -> junction(in)),
              withStretches(list(in, () -> column(in)), in));
      if (in.isAtEnd() && isSound(edition)) {
        return edition;
      }
      throw InputException.in(source, "the file is damaged");
    } catch (IOException e) {
      throw InputException.in(source, "the file is damaged");
    }
  }

  private static void writeJunction(Junction junction, CodedOutputStream out) throws IOException {
    out.writeStringNoTag(junction.nodeId());
    out.writeBoolNoTag(junction.isOnMap());
    writePosition(junction.position(), out);
    out.writeUInt32NoTag(junction.approaches().size());
    for (Approach approach : junction.approaches()) {
      out.writeBoolNoTag(approach instanceof ByLink);
      if (approach instanceof ByLink link) {
        out.writeUInt32NoTag(link.from());
        out.writeSInt32NoTag(link.bearing());
        out.writeFixed32NoTag(link.idHash());
        out.writeFixed32NoTag(link.pointHash());
      } else if (approach instanceof ByPath path) {
        out.writeUInt32NoTag(path.driven().size());
        for (Way way : path.driven()) {
          out.writeUInt32NoTag(way.junction());
          out.writeUInt32NoTag(way.approach());
        }
      }
    }
  }

  private static void writeStretches(List<Column> columns, CodedOutputStream out)
      throws IOException {
    out.writeUInt32NoTag((int) columns.stream().filter(each -> each.stretch() != null).count());
    for (int column = 0; column < columns.size(); column++) {
      Edition.Stretch stretch = columns.get(column).stretch();
      if (stretch != null) {
        out.writeUInt32NoTag(column);
        writePosition(stretch.middle(), out);
      }
    }
  }

  private static void writePosition(@Nullable Position position, CodedOutputStream out)
      throws IOException {
    out.writeBoolNoTag(position != null);
    if (position != null) {
      out.writeSInt32NoTag((int) Math.round(position.latitude() * UNITS_PER_DEGREE));
      out.writeSInt32NoTag((int) Math.round(position.longitude() * UNITS_PER_DEGREE));
    }
  }

  private static List<Column> withStretches(List<Column> plain, CodedInputStream in)
      throws IOException {
    List<Column> columns = new ArrayList<>(plain);
    for (int left = in.isAtEnd() ? 0 : in.readUInt32(); left != 0; left--) {
      int column = in.readUInt32();
      if (!isBelow(columns.size(), column)) {
        throw new IOException("no such column");
      }
      columns.set(column, columns.get(column).on(new Edition.Stretch(position(in))));
    }
    return List.copyOf(columns);
  }

  private static @Nullable Position position(CodedInputStream in) throws IOException {
    return in.readBool()
        ? new Position(in.readSInt32() / UNITS_PER_DEGREE, in.readSInt32() / UNITS_PER_DEGREE)
        : null;
  }

  private static Junction junction(CodedInputStream in) throws IOException {
    String nodeId = in.readString();
    boolean isOnMap = in.readBool();
    return new Junction(nodeId, position(in), isOnMap, list(in, () -> approach(in)));
  }

  private static Approach approach(CodedInputStream in) throws IOException {
    return in.readBool()
        ? new ByLink(in.readUInt32(), in.readSInt32(), in.readFixed32(), in.readFixed32())
        : new ByPath(list(in, () -> new Way(in.readUInt32(), in.readUInt32())));
  }

  private static Column column(CodedInputStream in) throws IOException {
    return new Column(
        in.readString(),
        in.readString(),
        in.readUInt32(),
        in.readSInt32(),
        in.readBool(),
        in.readBool(),
        null);
  }

  private static <T> List<T> list(CodedInputStream in, Member<T> member) throws IOException {
    List<T> members = new ArrayList<>();
    for (int left = in.readUInt32(); left != 0; left--) {
      members.add(member.read());
    }
    return List.copyOf(members);
  }

  /** Whether each junction number that will be looked up is one of the edition's. */
  private static boolean isSound(Edition edition) {
    int count = edition.junctions().size();
    return edition.id().number() > 0
        && edition.columns().stream().allMatch(column -> isBelow(count, column.junction()))
        && edition.junctions().stream()
            .flatMap(junction -> junction.approaches().stream())
            .allMatch(each -> !(each instanceof ByLink link) || isBelow(count, link.from()));
  }

  private static boolean isBelow(int count, int number) {
    return number >= 0 && number < count;
  }
}
