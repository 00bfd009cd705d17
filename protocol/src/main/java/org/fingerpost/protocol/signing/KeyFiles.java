package org.fingerpost.protocol.signing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.spec.PKCS8EncodedKeySpec;
import java.security.spec.X509EncodedKeySpec;
import java.util.List;
import org.fingerpost.protocol.io.AtomicFile;
import org.fingerpost.protocol.io.InputException;
import org.fingerpost.protocol.io.Pem;

/** Ed25519 keys in the PEM files of RFC 8410, which OpenSSL also reads and writes. */
public final class KeyFiles {
  static final String ALGORITHM = "Ed25519";
  private static final String PUBLIC = "PUBLIC KEY";
  private static final String ENDORSEMENT = "FINGERPOST ENDORSEMENT";

  private KeyFiles() {}

  public static PublicKey readPublic(Path file) {
    try {
      return decodePublic(Pem.read(file, PUBLIC).get(0));
    } catch (GeneralSecurityException e) {
      throw InputException.in(file, "not an Ed25519 public key");
    }
  }

  public static PrivateKey readPrivate(Path file) {
    try {
      return KeyFactory.getInstance(ALGORITHM)
          .generatePrivate(new PKCS8EncodedKeySpec(Pem.read(file, Pem.PRIVATE_KEY).get(0)));
    } catch (GeneralSecurityException e) {
      throw InputException.in(file, "not an Ed25519 private key");
    }
  }

  /** The datagram that endorses the private key in this file: none, or one. */
  public static List<byte[]> readEndorsement(Path file) {
    return Pem.readAny(file, ENDORSEMENT);
  }

  /** The inverse of {@link PublicKey#getEncoded}. */
  public static PublicKey decodePublic(byte[] encoded) throws GeneralSecurityException {
    return KeyFactory.getInstance(ALGORITHM).generatePublic(new X509EncodedKeySpec(encoded));
  }

  public static void write(Path file, PublicKey key) {
    AtomicFile.write(file, Pem.text(PUBLIC, key.getEncoded()).getBytes(UTF_8));
  }

  public static void write(Path file, PrivateKey key, List<byte[]> endorsement) {
    StringBuilder text = new StringBuilder(Pem.text(Pem.PRIVATE_KEY, key.getEncoded()));
    endorsement.forEach(datagram -> text.append(Pem.text(ENDORSEMENT, datagram)));
    AtomicFile.writeSecret(file, text.toString().getBytes(UTF_8));
  }
}
