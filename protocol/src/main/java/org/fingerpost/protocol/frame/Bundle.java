package org.fingerpost.protocol.frame;

import com.google.protobuf.ByteString;
import com.google.protobuf.InvalidProtocolBufferException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.fingerpost.protocol.io.InputException;
import org.fingerpost.protocol.io.StoredFormat;
import org.fingerpost.protocol.wire.Wire;
import org.jspecify.annotations.Nullable;

/**
 * Several datagrams in one MQTT message or file. Each is signed; the bundle is not.
 *
 * @param sent the central's clock as it published this; null in a file
 * @param repeats how often a beacon is to send each in a round; empty for once
 */
public record Bundle(List<byte[]> datagrams, @Nullable Instant sent, List<Integer> repeats) {
  public static final int MOST_REPEATS = 4;
  private static final int VERSION = 1;

  public Bundle(List<byte[]> datagrams) {
    this(datagrams, null);
  }

  public Bundle(List<byte[]> datagrams, @Nullable Instant sent) {
    this(datagrams, sent, List.of());
  }

  /** No one has signed the number, so it is kept within bounds that starve no frame. */
  public int repeatsOf(int datagram) {
    return datagram < repeats.size()
        ? Math.max(1, Math.min(MOST_REPEATS, repeats.get(datagram)))
        : 1;
  }

  public byte[] pack() {
    Wire.Bundle.Builder bundle =
        Wire.Bundle.newBuilder()
            .setVersion(VERSION)
            .addAllRepeats(repeats)
            .setSent(sent == null ? 0 : sent.toEpochMilli());
    datagrams.forEach(datagram -> bundle.addDatagrams(ByteString.copyFrom(datagram)));
    return bundle.build().toByteArray();
  }

  /** Empty if the payload is not a bundle of a version that we know. */
  public static Optional<Bundle> unpack(byte[] payload) {
    try {
      Wire.Bundle bundle = Wire.Bundle.parseFrom(payload);
      return bundle.getVersion() == VERSION
          ? Optional.of(
              new Bundle(
                  bundle.getDatagramsList().stream().map(ByteString::toByteArray).toList(),
                  bundle.getSent() > 0 ? Instant.ofEpochMilli(bundle.getSent()) : null,
                  List.copyOf(bundle.getRepeatsList())))
          : Optional.empty();
    } catch (InvalidProtocolBufferException e) {
      return Optional.empty();
    }
  }

  public void write(Path file, StoredFormat format) {
    format.write(file, pack());
  }

  public static Bundle read(Path file, StoredFormat format) {
    return unpack(format.read(file))
        .orElseThrow(() -> InputException.in(file, "the file is damaged"));
  }
}
