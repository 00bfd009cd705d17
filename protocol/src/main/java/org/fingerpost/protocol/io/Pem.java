package org.fingerpost.protocol.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.regex.Pattern;

/** The text form of keys and certificates (RFC 7468). */
public final class Pem {
  public static final String PRIVATE_KEY = "PRIVATE KEY";
  public static final String CERTIFICATE = "CERTIFICATE";

  private static final int LARGEST_FILE = 1 << 22;

  private Pem() {}

  public static String text(String label, byte[] encoded) {
    String base64 = Base64.getMimeEncoder(64, new byte[] {'\n'}).encodeToString(encoded);
    return "-----BEGIN " + label + "-----\n" + base64 + "\n-----END " + label + "-----\n";
  }

  /** The blocks with this label, of which there must be at least one. */
  public static List<byte[]> read(Path file, String label) {
    List<byte[]> blocks = readAny(file, label);
    if (blocks.isEmpty()) {
      throw InputException.in(file, "holds no whole " + label + "; \"fingerpost keys\" makes one");
    }
    return blocks;
  }

  public static List<byte[]> readAny(Path file, String label) {
    try (InputStream in = Files.newInputStream(file)) {
      return Pattern.compile("-----BEGIN " + label + "-----([^-]+)-----END")
          .matcher(new String(in.readNBytes(LARGEST_FILE), UTF_8))
          .results()
          .map(block -> Base64.getMimeDecoder().decode(block.group(1)))
          .toList();
    } catch (IllegalArgumentException e) {
      throw InputException.in(file, "the key is damaged");
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
  }
}
