package org.fingerpost.protocol.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;

/**
 * A kind of binary file that we store, and the newest version of it that this release knows.
 *
 * <pre>
 * "fingerpost KIND VERSION\n" | payload | CRC-32 of all before it, 4 bytes, big-endian
 * </pre>
 */
public record StoredFormat(String kind, int version) {
  private static final Pattern HEADER = Pattern.compile("fingerpost ([a-z-]+) (\\d{1,6})\n");
  private static final int LONGEST_HEADER = 64;
  private static final long LARGEST_FILE = 1L << 30;

  public byte[] header() {
    return ("fingerpost " + kind + " " + version + "\n").getBytes(UTF_8);
  }

  public void write(Path file, byte[] payload) {
    byte[] header = header();
    CRC32 checksum = new CRC32();
    checksum.update(header);
    checksum.update(payload);
    AtomicFile.write(
        file,
        out -> {
          out.write(header);
          out.write(payload);
          out.write(ByteBuffer.allocate(Integer.BYTES).putInt((int) checksum.getValue()).array());
        });
  }

  /** The payload of a whole, undamaged file of this kind. */
  public byte[] read(Path file) {
    try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
      int payloadStart = readHeader(file, in).length;
      if (Files.size(file) > LARGEST_FILE) {
        throw InputException.in(file, "larger than the limit of 1 GiB");
      }
      byte[] bytes = in.readAllBytes();
      int payloadEnd = bytes.length - Integer.BYTES;
      CRC32 checksum = new CRC32();
      checksum.update(bytes, 0, payloadEnd);
      if (payloadEnd < payloadStart
          || ByteBuffer.wrap(bytes).getInt(payloadEnd) != (int) checksum.getValue()) {
        throw InputException.in(file, "the file is cut off or damaged");
      }
      return Arrays.copyOfRange(bytes, payloadStart, payloadEnd);
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
  }

  /** The header of a file of this kind, from a stream that is then put back to its start. */
  public byte[] readHeader(Path file, InputStream in) throws IOException {
    in.mark(LONGEST_HEADER);
    Matcher header = HEADER.matcher(new String(in.readNBytes(LONGEST_HEADER), UTF_8));
    in.reset();
    if (!header.lookingAt() || !header.group(1).equals(kind)) {
      throw InputException.in(file, "not a Fingerpost " + kind + " file");
    }
    if (Integer.parseInt(header.group(2)) > version) {
      throw InputException.in(
          file,
          "%s format version %s is newer than this release, which reads version %d"
              .formatted(kind, header.group(2), version));
    }
    return header.group().getBytes(UTF_8);
  }
}
