package org.fingerpost.protocol.frame;

import com.google.protobuf.InvalidProtocolBufferException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fingerpost.protocol.signing.Signer;
import org.fingerpost.protocol.signing.Verifier;
import org.fingerpost.protocol.table.CellTable;
import org.fingerpost.protocol.wire.Wire;

/**
 * Verifies and decodes datagrams. Nothing of a body is parsed until its signature has been checked,
 * and no input makes it throw. Any thread may call it.
 */
public final class DatagramReader {
  private static final Instant END_OF_TIME = Instant.parse("9999-12-31T00:00:00Z");

  private final Verifier verifier;

  public DatagramReader(Verifier verifier) {
    this.verifier = verifier;
  }

  public Content read(byte[] datagram) {
    if (datagram.length > DatagramWriter.MOST_BYTES) {
      return Rejection.MALFORMED;
    }
    try {
      Wire.Datagram signed = Wire.Datagram.parseFrom(datagram);
      if (signed.getSignature().size() != Signer.SIGNATURE_BYTES) {
        return Rejection.MALFORMED;
      }
      if (!verifier.verify(signed.getBody().toByteArray(), signed.getSignature().toByteArray())) {
        return Rejection.BAD_SIGNATURE;
      }
      return decode(Wire.Body.parseFrom(signed.getBody()));
    } catch (InvalidProtocolBufferException | IllegalArgumentException e) {
      return Rejection.MALFORMED;
    }
  }

  private static Content decode(Wire.Body body) {
    if (body.getVersion() != DatagramWriter.VERSION) {
      return Rejection.UNKNOWN_VERSION;
    }
    return switch (body.getContentCase()) {
      case FRAME -> frame(body.getDirectoryId(), body.getFrame());
      case DIRECTORY_PAGE -> page(body.getDirectoryId(), body.getDirectoryPage());
      case CONTENT_NOT_SET -> Rejection.UNKNOWN_VERSION;
    };
  }

  private static Frame frame(long directoryId, Wire.Frame message) {
    requireRange(message.getFirstColumn(), message.getColumns(), Directory.MOST_COLUMNS);
    Cycle cycle =
        new Cycle(
            message.getCycle(),
            instant(message.getStart()),
            instant(message.getExpiry()),
            message.getStepSeconds(),
            message.getRows());
    Junction junction = JunctionCodec.decode(message.getJunction());
    for (Junction.Approach approach : junction.approaches()) {
      if (approach.table() != Junction.Approach.NO_TABLE) {
        requireRange(
            approach.table(),
            1,
            message.hasPostorder() ? junction.approaches().size() : message.getTablesCount());
      } else if (approach.exits().size() > 1) {
        throw new IllegalArgumentException("a choice without a table");
      }
    }
    List<CellTable> tables = new ArrayList<>();
    for (Wire.Table table : message.getTablesList()) {
      int[] runs = new int[table.getRunsCount()];
      Arrays.setAll(runs, table::getRuns);
      tables.add(
          CellTable.ofRuns(cycle.rows(), message.getColumns(), junction.exits().size(), runs));
    }
    return new Frame(
        directoryId,
        cycle,
        junction,
        message.getFirstColumn(),
        message.getColumns(),
        tables,
        message.hasPostorder()
            ? PostorderCodec.decode(message.getPostorder(), junction.exits().size())
            : null);
  }

  private static DirectoryPage page(long directoryId, Wire.DirectoryPage message) {
    requireRange(0, message.getColumns(), Directory.MOST_COLUMNS);
    requireRange(message.getFirstColumn(), message.getDestinationsCount(), message.getColumns());
    List<Destination> destinations = new ArrayList<>();
    for (Wire.Destination entry : message.getDestinationsList()) {
      destinations.add(
          new Destination(
              entry.getName(),
              entry.getJunction(),
              entry.getApproachesList(),
              entry.hasPosition() ? JunctionCodec.decode(entry.getPosition()) : null));
    }
    return new DirectoryPage(
        directoryId, message.getColumns(), message.getFirstColumn(), destinations);
  }

  private static Instant instant(long seconds) {
    requireRange(seconds, 0, END_OF_TIME.getEpochSecond());
    return Instant.ofEpochSecond(seconds);
  }

  private static void requireRange(long first, long count, long limit) {
    if (first < 0 || count < 0 || first + count > limit) {
      throw new IllegalArgumentException("out of range");
    }
  }
}
