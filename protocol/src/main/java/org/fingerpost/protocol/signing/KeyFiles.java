package org.fingerpost.protocol.signing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.spec.PKCS8EncodedKeySpec;
import java.security.spec.X509EncodedKeySpec;
import java.util.Base64;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fingerpost.protocol.io.AtomicFile;
import org.fingerpost.protocol.io.InputException;

/** Ed25519 keys in the PEM files of RFC 8410, which OpenSSL also reads and writes. */
public final class KeyFiles {
  static final String ALGORITHM = "Ed25519";
  private static final String PUBLIC = "PUBLIC KEY";
  private static final String PRIVATE = "PRIVATE KEY";
  private static final int LARGEST_FILE = 16_384;

  private KeyFiles() {}

  public static PublicKey readPublic(Path file) {
    try {
      return decodePublic(readPem(file, PUBLIC));
    } catch (GeneralSecurityException e) {
      throw InputException.in(file, "not an Ed25519 public key");
    }
  }

  public static PrivateKey readPrivate(Path file) {
    try {
      return KeyFactory.getInstance(ALGORITHM)
          .generatePrivate(new PKCS8EncodedKeySpec(readPem(file, PRIVATE)));
    } catch (GeneralSecurityException e) {
      throw InputException.in(file, "not an Ed25519 private key");
    }
  }

  /** The inverse of {@link PublicKey#getEncoded}. */
  public static PublicKey decodePublic(byte[] encoded) throws GeneralSecurityException {
    return KeyFactory.getInstance(ALGORITHM).generatePublic(new X509EncodedKeySpec(encoded));
  }

  public static void write(Path file, PublicKey key) {
    AtomicFile.write(file, pem(PUBLIC, key.getEncoded()));
  }

  public static void write(Path file, PrivateKey key) {
    AtomicFile.writeSecret(file, pem(PRIVATE, key.getEncoded()));
  }

  private static byte[] pem(String label, byte[] encoded) {
    String base64 = Base64.getMimeEncoder(64, new byte[] {'\n'}).encodeToString(encoded);
    return ("-----BEGIN " + label + "-----\n" + base64 + "\n-----END " + label + "-----\n")
        .getBytes(UTF_8);
  }

  private static byte[] readPem(Path file, String label) {
    try (InputStream in = Files.newInputStream(file)) {
      Matcher pem =
          Pattern.compile("-----BEGIN " + label + "-----([^-]+)-----END")
              .matcher(new String(in.readNBytes(LARGEST_FILE), UTF_8));
      if (!pem.find()) {
        throw InputException.in(
            file, "holds no whole " + label + "; \"fingerpost keys\" makes one");
      }
      return Base64.getMimeDecoder().decode(pem.group(1));
    } catch (IllegalArgumentException e) {
      throw InputException.in(file, "the key is damaged");
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
  }
}
