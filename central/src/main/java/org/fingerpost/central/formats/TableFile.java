package org.fingerpost.central.formats;

import com.google.protobuf.ByteString;
import com.google.protobuf.InvalidProtocolBufferException;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.PublicKey;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fingerpost.central.editions.Edition;
import org.fingerpost.central.formats.text.CsvOutput;
import org.fingerpost.central.network.Network;
import org.fingerpost.central.tables.Broadcast;
import org.fingerpost.central.tables.Layout;
import org.fingerpost.central.tables.SigningKey;
import org.fingerpost.protocol.frame.Content;
import org.fingerpost.protocol.frame.DatagramReader;
import org.fingerpost.protocol.frame.DatagramWriter;
import org.fingerpost.protocol.frame.Destination;
import org.fingerpost.protocol.frame.DirectoryPage;
import org.fingerpost.protocol.frame.Frame;
import org.fingerpost.protocol.frame.Rejection;
import org.fingerpost.protocol.frame.RetiredColumn;
import org.fingerpost.protocol.io.InputException;
import org.fingerpost.protocol.io.PlainText;
import org.fingerpost.protocol.io.StoredFormat;
import org.fingerpost.protocol.signing.KeyFiles;
import org.fingerpost.protocol.table.Cell;
import org.fingerpost.protocol.wire.Wire;
import org.jspecify.annotations.Nullable;

/** One cycle in a file: the datagrams as they go on the air, and the ids that do not. */
public final class TableFile {
  private static final StoredFormat FORMAT = new StoredFormat("tables", 1);

  private final Path file;
  private final Wire.TableFile stored;
  private final DatagramReader reader;

  private TableFile(Path file, Wire.TableFile stored, DatagramReader reader) {
    this.file = file;
    this.stored = stored;
    this.reader = reader;
  }

  public static void write(Path file, Layout layout, SigningKey key, Broadcast broadcast) {
    Wire.TableFile.Builder stored =
        Wire.TableFile.newBuilder().setPublicKey(ByteString.copyFrom(key.publicKey().getEncoded()));
    key.endorsement().forEach(datagram -> stored.setEndorsement(ByteString.copyFrom(datagram)));
    Stream.concat(
            new DatagramWriter(key).write(layout.directory(), layout.edition().id()).stream(),
            broadcast.datagrams())
        .forEach(datagram -> stored.addDatagrams(ByteString.copyFrom(datagram)));
    stored.setEdition(ByteString.copyFrom(EditionFile.pack(layout.edition())));
    layout.edition().junctions().forEach(junction -> stored.addJunctionsBuilder());
    Network network = layout.roads().network();
    for (int node = 0; node < network.nodes().size(); node++) {
      Wire.JunctionIds.Builder ids =
          stored
              .getJunctionsBuilder(layout.junctions().number(node))
              .setNode(network.node(node).id());
      for (int vertex : layout.junctions().verticesWithTables(node)) {
        ids.addTableLinks(
            layout.roads().linksBehind(vertex).stream()
                .map(link -> network.link(link).id())
                .collect(Collectors.joining(">")));
      }
      Arrays.stream(layout.junctions().exitLinks(node))
          .forEach(link -> ids.addExitLinks(network.link(link).id()));
    }
    FORMAT.write(file, stored.build().toByteArray());
  }

  /** Verifies against the given key, or else against the one in the file. */
  public static TableFile open(Path file, @Nullable PublicKey trusted) {
    try {
      Wire.TableFile stored = Wire.TableFile.parseFrom(FORMAT.read(file));
      PublicKey key =
          trusted != null ? trusted : KeyFiles.decodePublic(stored.getPublicKey().toByteArray());
      DatagramReader reader = new DatagramReader(SigningKey.verifier(key), SigningKey::verifier);
      // It takes effect only if the key is the root that made it.
      reader.read(stored.getEndorsement().toByteArray());
      return new TableFile(file, stored, reader);
    } catch (InvalidProtocolBufferException
        | GeneralSecurityException
        | IllegalArgumentException e) {
      throw InputException.in(file, "the file is damaged");
    }
  }

  static Edition editionIn(Path file) {
    ByteString edition = open(file, null).stored.getEdition();
    if (edition.isEmpty()) {
      throw InputException.in(
          file,
          "release 0.1.0 wrote no edition; make these tables again from their map, and name those");
    }
    return EditionFile.unpack(edition.toByteArray(), file);
  }

  /**
   * Writes every cell as CSV: by node in the network's order, then approach, row and column.
   * Retired columns are left out.
   *
   * @param nodes the ids of the nodes to write, or empty for all
   */
  public void dump(Set<String> nodes, Writer out) throws IOException {
    Set<String> known =
        stored.getJunctionsList().stream()
            .map(Wire.JunctionIds::getNode)
            .filter(node -> !node.isEmpty())
            .collect(Collectors.toSet());
    nodes.stream()
        .filter(node -> !known.contains(node))
        .findFirst()
        .ifPresent(
            node -> {
              throw InputException.in(
                  file, "node " + PlainText.quoted(node) + " is not in these tables");
            });
    SortedMap<Integer, Destination> destinations = new TreeMap<>();
    Map<Integer, List<Frame>> frames = new LinkedHashMap<>();
    for (ByteString datagram : stored.getDatagramsList()) {
      Content content = reader.read(datagram.toByteArray());
      if (content instanceof DirectoryPage page) {
        for (int i = 0; i < page.destinations().size(); i++) {
          destinations.put(page.firstColumn() + i, page.destinations().get(i));
        }
      } else if (!(content instanceof Frame frame)) {
        throw InputException.in(
            file,
            content == Rejection.BAD_SIGNATURE
                ? "a frame is altered, or signed with another key"
                : "a frame cannot be read by this release");
      } else if (nodes.isEmpty() || nodes.contains(ids(frame.junction().number()).getNode())) {
        frames.computeIfAbsent(frame.junction().number(), key -> new ArrayList<>()).add(frame);
      }
    }
    CsvOutput csv = new CsvOutput(out, "node", "from_link", "row", "destination", "next_link");
    List<Destination> directory = List.copyOf(destinations.values());
    List<String> columns =
        directory.stream()
            .map(
                destination ->
                    RetiredColumn.is(destination)
                        ? ""
                        : CsvOutput.guarded(ids(destination.junction()).getNode()))
            .toList();
    for (List<Frame> ofJunction : frames.values()) {
      dump(ofJunction, directory, columns, csv);
    }
    csv.flush();
  }

  private void dump(
      List<Frame> frames, List<Destination> directory, List<String> columns, CsvOutput csv) {
    Wire.JunctionIds ids = ids(frames.get(0).junction().number());
    boolean isPostorder = frames.get(0).postorder() != null;
    if (frames.stream()
            .anyMatch(
                frame ->
                    (!isPostorder && frame.tables().size() != ids.getTableLinksCount())
                        || frame.junction().exits().size() != ids.getExitLinksCount())
        || (isPostorder ? frames.get(0).columns() : frames.stream().mapToLong(Frame::columns).sum())
            != columns.size()) {
      throw InputException.in(file, "the file is damaged");
    }
    String node = CsvOutput.guarded(ids.getNode());
    List<String> nextLinks =
        Stream.concat(
                Stream.of("unknown", "none", "arrived"),
                ids.getExitLinksList().stream().map(CsvOutput::guarded))
            .toList();
    int[] inUse =
        IntStream.range(0, columns.size())
            .filter(column -> !RetiredColumn.is(directory.get(column)))
            .toArray();
    for (int table = 0; table < ids.getTableLinksCount(); table++) {
      String fromLink = CsvOutput.guarded(ids.getTableLinks(table));
      int[][] cells = Frame.unpack(frames, table, directory);
      for (int row = 0; row < cells.length; row++) {
        for (int column : inUse) {
          csv.guardedRow(
              node,
              fromLink,
              Integer.toString(row),
              columns.get(column),
              nextLinks.get(cells[row][column] - Cell.UNKNOWN));
        }
      }
    }
  }

  private Wire.JunctionIds ids(int junction) {
    if (junction < 0 || junction >= stored.getJunctionsCount()) {
      throw InputException.in(file, "the file is damaged");
    }
    return stored.getJunctions(junction);
  }
}
