package org.fingerpost.central.tables;

import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.KeyPairGenerator;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.interfaces.EdECPrivateKey;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.bouncycastle.crypto.params.Ed25519PrivateKeyParameters;
import org.bouncycastle.crypto.params.Ed25519PublicKeyParameters;
import org.bouncycastle.math.ec.rfc8032.Ed25519;
import org.fingerpost.protocol.frame.DatagramWriter;
import org.fingerpost.protocol.frame.Directory;
import org.fingerpost.protocol.frame.EditionId;
import org.fingerpost.protocol.signing.KeyFiles;
import org.fingerpost.protocol.signing.Signer;
import org.fingerpost.protocol.signing.Verifier;

/** The central's key. Bouncy Castle signs as the JDK does, and many times faster. */
public final class SigningKey implements Signer {
  /** What RFC 8410 puts before the 32 bytes of a public key. */
  private static final byte[] PUBLIC_KEY_PREFIX =
      HexFormat.of().parseHex("302a300506032b6570032100");

  private final PrivateKey privateKey;
  private final Ed25519PrivateKeyParameters secret;

  private final List<byte[]> endorsement;
  private final EditionId edition;

  /** Takes the datagram in which the root key endorses this one, or none for a root key. */
  public SigningKey(PrivateKey privateKey, List<byte[]> endorsement) {
    this(privateKey, endorsement, EditionId.NONE);
  }

  private SigningKey(PrivateKey privateKey, List<byte[]> endorsement, EditionId edition) {
    this.edition = edition;
    this.endorsement = endorsement;
    this.privateKey = privateKey;
    secret =
        new Ed25519PrivateKeyParameters(((EdECPrivateKey) privateKey).getBytes().orElseThrow());
  }

  public static SigningKey generate() {
    try {
      return new SigningKey(
          KeyPairGenerator.getInstance("Ed25519").generateKeyPair().getPrivate(), List.of());
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("this Java runtime has no Ed25519", e);
    }
  }

  /** A verifier for those who check a whole city's frames. */
  public static Verifier verifier(PublicKey key) {
    Ed25519PublicKeyParameters point =
        new Ed25519PublicKeyParameters(key.getEncoded(), PUBLIC_KEY_PREFIX.length);
    return (message, signature) ->
        point.verify(Ed25519.Algorithm.Ed25519, null, message, 0, message.length, signature, 0);
  }

  /** The same key, which names this edition on the pages of the directories that it signs. */
  public SigningKey forEdition(EditionId id) {
    return new SigningKey(privateKey, endorsement, id);
  }

  /** None, or one. */
  public List<byte[]> endorsement() {
    return endorsement;
  }

  /** All that a receiver with only the root key needs to learn a directory. */
  public List<byte[]> endorsed(Directory directory) {
    return Stream.concat(
            endorsement.stream(), new DatagramWriter(this).write(directory, edition).stream())
        .toList();
  }

  public PrivateKey privateKey() {
    return privateKey;
  }

  public PublicKey publicKey() {
    try {
      return KeyFiles.decodePublic(
          ByteBuffer.allocate(PUBLIC_KEY_PREFIX.length + Ed25519.PUBLIC_KEY_SIZE)
              .put(PUBLIC_KEY_PREFIX)
              .put(secret.generatePublicKey().getEncoded())
              .array());
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("this Java runtime has no Ed25519", e);
    }
  }

  @Override
  public byte[] sign(byte[] message) {
    byte[] signature = new byte[SIGNATURE_BYTES];
    secret.sign(Ed25519.Algorithm.Ed25519, null, message, 0, message.length, signature, 0);
    return signature;
  }
}
