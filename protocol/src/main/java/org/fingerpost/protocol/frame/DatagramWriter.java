package org.fingerpost.protocol.frame;

import static java.util.Objects.requireNonNull;

import com.google.protobuf.ByteString;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.fingerpost.protocol.signing.Signer;
import org.fingerpost.protocol.table.CellTable;
import org.fingerpost.protocol.table.PostorderPage;
import org.fingerpost.protocol.wire.Wire;

/** Turns frames and directories into signed datagrams. Any thread may call it. */
public final class DatagramWriter {
  /** Fits a roadside radio's frame, with room for its own headers. */
  public static final int MOST_BYTES = 1200;

  static final int VERSION = 1;

  /** Less the signature, and the tags and lengths of it and of the body. */
  private static final int MOST_BODY_BYTES = MOST_BYTES - Signer.SIGNATURE_BYTES - 5;

  private final Signer signer;

  public DatagramWriter(Signer signer) {
    this.signer = signer;
  }

  /** What the description of a junction takes up in each of its frames. */
  public static int bytesOf(Junction junction) {
    return JunctionCodec.encode(junction).getSerializedSize();
  }

  /**
   * One datagram if the frame fits, else several, each with a range of its columns.
   *
   * @throws IllegalArgumentException if not even one column fits beside the junction
   */
  public List<byte[]> write(Frame frame) {
    Wire.Junction junction = JunctionCodec.encode(frame.junction());
    Wire.Body whole = body(frame, junction);
    if (fits(whole)) {
      return List.of(sign(whole));
    }
    if (frame.postorder() != null) {
      throw new IllegalArgumentException("a postorder page must fit its datagram");
    }
    return new FrameCutter(
            frame, whole.getSerializedSize(), MOST_BODY_BYTES, part -> body(part, junction))
        .cut().stream().map(this::sign).toList();
  }

  /**
   * Spreads one approach's whole arrays over as many pages as it takes, beginning with this
   * frame's.
   */
  public static List<Frame> paged(Frame frame) {
    PostorderPage whole = requireNonNull(frame.postorder());
    Wire.Junction junction = JunctionCodec.encode(frame.junction());
    int numbers = whole.paa().size();
    int entries = numbers + whole.pia().size();
    List<Frame> frames = new ArrayList<>();
    for (int from = 0; from < entries; ) {
      int first = from;
      IntFunction<Frame> upTo =
          to ->
              new Frame(
                  frame.directoryId(),
                  frame.cycle(),
                  frame.junction(),
                  frame.firstColumn(),
                  frame.columns(),
                  List.of(),
                  new PostorderPage(
                      whole.page() + frames.size(),
                      whole.table(),
                      whole.origin(),
                      Math.min(first, numbers),
                      whole.paa().subList(Math.min(first, numbers), Math.min(to, numbers)),
                      whole
                          .pia()
                          .subList(Math.max(0, first - numbers), Math.max(0, to - numbers))));
      from =
          lastThatFits(
              first,
              Math.min(entries, first + MOST_BODY_BYTES),
              to -> body(upTo.apply(to), junction));
      frames.add(upTo.apply(from));
    }
    return frames;
  }

  /** The pages of a directory that is in no line of editions. */
  public List<byte[]> write(Directory directory) {
    return write(directory, EditionId.NONE);
  }

  public List<byte[]> write(Directory directory, EditionId edition) {
    List<Wire.Destination> all =
        directory.destinations().stream().map(JunctionCodec::encode).toList();
    List<byte[]> datagrams = new ArrayList<>();
    for (int from = 0; from < all.size(); ) {
      int first = from;
      IntFunction<Wire.Body> page =
          to ->
              body(directory.id(), edition)
                  .setDirectoryPage(
                      Wire.DirectoryPage.newBuilder()
                          .setColumns(all.size())
                          .setFirstColumn(first)
                          .addAllDestinations(all.subList(first, to)))
                  .build();
      from = lastThatFits(first, Math.min(all.size(), first + MOST_BODY_BYTES), page);
      datagrams.add(sign(page.apply(from)));
    }
    return datagrams;
  }

  /** Only the root key's signature gives it any force. */
  public byte[] write(Endorsement endorsement) {
    return sign(
        body(0, EditionId.NONE)
            .setEndorsement(
                Wire.Endorsement.newBuilder()
                    .setSerial(endorsement.serial())
                    .setPublicKey(ByteString.copyFrom(endorsement.key().getEncoded())))
            .build());
  }

  /** Finds, by halving, how far beyond {@code first} a body can reach. */
  private static int lastThatFits(int first, int end, IntFunction<Wire.Body> bodyUpTo) {
    int low = first;
    int high = end;
    while (low < high) {
      int middle = (low + high + 1) / 2;
      if (fits(bodyUpTo.apply(middle))) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    if (low == first) {
      throw new IllegalArgumentException("column " + first + " alone does not fit a datagram");
    }
    return low;
  }

  private static boolean fits(Wire.Body body) {
    return body.getSerializedSize() <= MOST_BODY_BYTES;
  }

  private static Wire.Body.Builder body(long directoryId, EditionId edition) {
    return Wire.Body.newBuilder()
        .setVersion(VERSION)
        .setDirectoryId(directoryId)
        .setEditionLine(edition.line())
        .setEdition(edition.number());
  }

  private static Wire.Body body(Frame frame, Wire.Junction junction) {
    Cycle cycle = frame.cycle();
    Wire.Frame.Builder message =
        Wire.Frame.newBuilder()
            .setCycle(cycle.number())
            .setStart(cycle.start().getEpochSecond())
            .setExpiry(cycle.expiry().getEpochSecond())
            .setStepSeconds(cycle.stepSeconds())
            .setRows(cycle.rows())
            .setJunction(junction)
            .setFirstColumn(frame.firstColumn())
            .setColumns(frame.columns());
    for (CellTable table : frame.tables()) {
      Wire.Table.Builder runs = Wire.Table.newBuilder();
      for (int run : table.runs()) {
        runs.addRuns(run);
      }
      message.addTables(runs);
    }
    if (frame.postorder() != null) {
      message.setPostorder(PostorderCodec.encode(frame.postorder()));
    }
    if (frame.closures() != null) {
      message.setClosures(frame.closures().encode(cycle.start()));
    }
    return body(frame.directoryId(), frame.junction().edition()).setFrame(message).build();
  }

  private byte[] sign(Wire.Body body) {
    byte[] bytes = body.toByteArray();
    return Wire.Datagram.newBuilder()
        .setBody(ByteString.copyFrom(bytes))
        .setSignature(ByteString.copyFrom(signer.sign(bytes)))
        .build()
        .toByteArray();
  }
}
