package org.fingerpost.protocol.frame;

import com.google.protobuf.ByteString;
import com.google.protobuf.InvalidProtocolBufferException;
import java.util.List;
import java.util.Optional;
import org.fingerpost.protocol.wire.Wire;

/**
 * Several datagrams in one MQTT message. Each is signed; the bundle needs no signature of its own.
 */
public final class Bundle {
  private static final int VERSION = 1;

  private Bundle() {}

  public static byte[] pack(List<byte[]> datagrams) {
    Wire.Bundle.Builder bundle = Wire.Bundle.newBuilder().setVersion(VERSION);
    datagrams.forEach(datagram -> bundle.addDatagrams(ByteString.copyFrom(datagram)));
    return bundle.build().toByteArray();
  }

  /** Empty if the payload is not a bundle of a version that we know. */
  public static Optional<List<byte[]>> unpack(byte[] payload) {
    try {
      Wire.Bundle bundle = Wire.Bundle.parseFrom(payload);
      return bundle.getVersion() == VERSION
          ? Optional.of(bundle.getDatagramsList().stream().map(ByteString::toByteArray).toList())
          : Optional.empty();
    } catch (InvalidProtocolBufferException e) {
      return Optional.empty();
    }
  }
}
