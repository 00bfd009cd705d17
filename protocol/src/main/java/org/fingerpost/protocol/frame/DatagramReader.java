package org.fingerpost.protocol.frame;

import com.google.protobuf.InvalidProtocolBufferException;
import java.security.GeneralSecurityException;
import java.security.PublicKey;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.fingerpost.protocol.signing.KeyFiles;
import org.fingerpost.protocol.signing.Signer;
import org.fingerpost.protocol.signing.Verifier;
import org.fingerpost.protocol.table.CellTable;
import org.fingerpost.protocol.wire.Wire;
import org.jspecify.annotations.Nullable;

/**
 * Verifies and decodes datagrams. Nothing of a body is parsed until its signature has been checked,
 * and no input makes it throw. It believes the root key, and the key of the newest endorsement that
 * it has read. Any thread may call it.
 */
public final class DatagramReader {
  private static final Instant END_OF_TIME = Instant.parse("9999-12-31T00:00:00Z");

  /** Beacons repeat every frame, and a car hears a few hundred at a time. */
  private static final int REMEMBERED_DATAGRAMS = 1024;

  private record Endorsed(Endorsement endorsement, byte[] datagram, Verifier verifier) {}

  private final Verifier root;
  private final Function<PublicKey, Verifier> verifiers;
  private volatile @Nullable Endorsed endorsed;

  public DatagramReader(Verifier root) {
    this(root, key -> Verifier.of(key).remembering(REMEMBERED_DATAGRAMS));
  }

  /** The function gives the verifier of an endorsed key. */
  public DatagramReader(Verifier root, Function<PublicKey, Verifier> verifiers) {
    this.root = root;
    this.verifiers = verifiers;
  }

  /** The datagram of the endorsement in force: none, or one. */
  public List<byte[]> endorsement() {
    Endorsed current = endorsed;
    return current == null ? List.of() : List.of(current.datagram());
  }

  /** Rises when the signing key is replaced. What the old key signed is then not to be believed. */
  public long keySerial() {
    Endorsed current = endorsed;
    return current == null ? 0 : current.endorsement().serial();
  }

  public Content read(byte[] datagram) {
    Endorsed current = endorsed;
    if (current != null && Arrays.equals(datagram, current.datagram())) {
      return current.endorsement();
    }
    if (datagram.length > DatagramWriter.MOST_BYTES) {
      return Rejection.MALFORMED;
    }
    try {
      Wire.Datagram signed = Wire.Datagram.parseFrom(datagram);
      if (signed.getSignature().size() != Signer.SIGNATURE_BYTES) {
        return Rejection.MALFORMED;
      }
      byte[] body = signed.getBody().toByteArray();
      byte[] signature = signed.getSignature().toByteArray();
      boolean byEndorsedKey = current != null && current.verifier().verify(body, signature);
      if (!byEndorsedKey && !root.verify(body, signature)) {
        return Rejection.BAD_SIGNATURE;
      }
      Content content = decode(Wire.Body.parseFrom(body));
      if (content instanceof Endorsement endorsement) {
        // A stolen signing key must not be able to name its own successor.
        return byEndorsedKey ? Rejection.BAD_SIGNATURE : adopt(endorsement, datagram);
      }
      return content;
    } catch (InvalidProtocolBufferException
        | IllegalArgumentException
        | GeneralSecurityException e) {
      return Rejection.MALFORMED;
    }
  }

  private synchronized Content adopt(Endorsement endorsement, byte[] datagram) {
    if (endorsement.serial() > keySerial()) {
      endorsed = new Endorsed(endorsement, datagram, verifiers.apply(endorsement.key()));
    }
    return endorsement.serial() < keySerial() ? Rejection.SUPERSEDED : endorsement;
  }

  private static Content decode(Wire.Body body) throws GeneralSecurityException {
    if (body.getVersion() != DatagramWriter.VERSION) {
      return Rejection.UNKNOWN_VERSION;
    }
    EditionId edition = new EditionId(body.getEditionLine(), body.getEdition());
    return switch (body.getContentCase()) {
      case FRAME -> frame(body.getDirectoryId(), edition, body.getFrame());
      case DIRECTORY_PAGE -> page(body.getDirectoryId(), edition, body.getDirectoryPage());
      case ENDORSEMENT ->
          new Endorsement(
              body.getEndorsement().getSerial(),
              KeyFiles.decodePublic(body.getEndorsement().getPublicKey().toByteArray()));
      case CONTENT_NOT_SET -> Rejection.UNKNOWN_VERSION;
    };
  }

  private static Frame frame(long directoryId, EditionId edition, Wire.Frame message) {
    requireRange(message.getFirstColumn(), message.getColumns(), Directory.MOST_COLUMNS);
    Cycle cycle =
        new Cycle(
            message.getCycle(),
            instant(message.getStart()),
            instant(message.getExpiry()),
            message.getStepSeconds(),
            message.getRows());
    Junction junction = JunctionCodec.decode(message.getJunction(), edition);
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
            : null,
        message.hasClosures() ? ClosurePage.decode(message.getClosures(), cycle.start()) : null);
  }

  private static DirectoryPage page(
      long directoryId, EditionId edition, Wire.DirectoryPage message) {
    requireRange(0, message.getColumns(), Directory.MOST_COLUMNS);
    requireRange(message.getFirstColumn(), message.getDestinationsCount(), message.getColumns());
    List<Destination> destinations =
        message.getDestinationsList().stream().map(JunctionCodec::decode).toList();
    return new DirectoryPage(
        directoryId, edition, message.getColumns(), message.getFirstColumn(), destinations);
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
