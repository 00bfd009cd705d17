package org.fingerpost.protocol.atlas;

import com.google.protobuf.ByteString;
import com.google.protobuf.InvalidProtocolBufferException;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.PublicKey;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.fingerpost.protocol.frame.DatagramReader;
import org.fingerpost.protocol.frame.EditionId;
import org.fingerpost.protocol.frame.Endorsement;
import org.fingerpost.protocol.io.AtomicFile;
import org.fingerpost.protocol.io.InputException;
import org.fingerpost.protocol.io.PlainText;
import org.fingerpost.protocol.io.Section;
import org.fingerpost.protocol.io.StoredFormat;
import org.fingerpost.protocol.signing.Signer;
import org.fingerpost.protocol.signing.Verifier;
import org.fingerpost.protocol.wire.Wire;

/**
 * A signed list of tagged sections. The list has each one's digest, so they are verified apart, and
 * a reader passes over those that it does not know. Any thread may call it.
 *
 * <pre>
 * "fingerpost atlas 1\n"
 * length | the Datagram that endorses the signing key; empty if the root key signs
 * length | AtlasContents
 * Ed25519 signature of the first line and the contents, 64 bytes
 * the sections
 * </pre>
 *
 * Lengths are 4 bytes, big-endian.
 */
public final class AtlasFile implements AutoCloseable {
  private static final StoredFormat FORMAT = new StoredFormat("atlas", 1);
  private static final int LONGEST_LIST = 1 << 16;
  private static final String CUT_OFF = "the atlas is cut off; copy it again";

  private final Path path;
  private final RandomAccessFile file;
  private final Wire.AtlasContents contents;
  private final Map<String, Section> sections = new HashMap<>();

  /** Takes the datagram that endorses the signer's key, or none. */
  public static void write(
      Path path,
      long directoryId,
      EditionId edition,
      Map<String, byte[]> sections,
      Signer signer,
      List<byte[]> endorsement) {
    Wire.AtlasContents.Builder list =
        Wire.AtlasContents.newBuilder()
            .setDirectoryId(directoryId)
            .setEditionLine(edition.line())
            .setEdition(edition.number());
    SortedMap<String, byte[]> sorted = new TreeMap<>(sections);
    sorted.forEach(
        (tag, bytes) ->
            list.addSectionsBuilder()
                .setTag(tag)
                .setBytes(bytes.length)
                .setSha256(ByteString.copyFrom(sha256().digest(bytes))));
    byte[] listed = list.build().toByteArray();
    AtomicFile.write(
        path,
        stream -> {
          DataOutputStream out = new DataOutputStream(stream);
          out.write(FORMAT.header());
          for (byte[] part :
              List.of(endorsement.stream().findFirst().orElse(new byte[0]), listed)) {
            out.writeInt(part.length);
            out.write(part);
          }
          out.write(signer.sign(signed(FORMAT.header(), listed)));
          for (byte[] section : sorted.values()) {
            out.write(section);
          }
        });
  }

  /**
   * Verifies all of it against the city's root key.
   *
   * @throws InputException with the cause, if it is cut off, altered or signed by another
   */
  public static AtlasFile open(Path path, Verifier root) {
    return open(path, root, Verifier::of);
  }

  /** Finds damage, but believes whoever signed it. For a city's own use of its own atlas. */
  public static AtlasFile openTrusted(Path path) {
    Verifier any = (message, signature) -> true;
    return open(path, any, key -> any);
  }

  private static AtlasFile open(Path path, Verifier root, Function<PublicKey, Verifier> verifiers) {
    try (DataInputStream in =
        new DataInputStream(new BufferedInputStream(Files.newInputStream(path)))) {
      byte[] header = FORMAT.readHeader(path, in);
      in.skipNBytes(header.length);
      byte[] endorsement = readPart(path, in);
      byte[] listed = readPart(path, in);
      byte[] signature = new byte[Signer.SIGNATURE_BYTES];
      in.readFully(signature);
      Verifier signer =
          new DatagramReader(root).read(endorsement) instanceof Endorsement endorsed
              ? verifiers.apply(endorsed.key())
              : root;
      if (!signer.verify(signed(header, listed), signature)) {
        throw InputException.in(
            path, "the atlas is not signed with the given key: it is another city's, or altered");
      }
      Wire.AtlasContents contents = Wire.AtlasContents.parseFrom(listed);
      for (Wire.AtlasSection section : contents.getSectionsList()) {
        verify(path, section, in);
      }
      if (in.read() >= 0) {
        throw InputException.in(path, "the atlas is altered: it goes on after its last section");
      }
      return new AtlasFile(
          path,
          contents,
          header.length
              + 2 * Integer.BYTES
              + endorsement.length
              + listed.length
              + signature.length);
    } catch (EOFException e) {
      throw InputException.in(path, CUT_OFF);
    } catch (InvalidProtocolBufferException e) {
      throw InputException.in(path, "the atlas is altered or damaged");
    } catch (IOException e) {
      throw InputException.of(path, e);
    }
  }

  private AtlasFile(Path path, Wire.AtlasContents contents, long firstSection) throws IOException {
    this.path = path;
    this.contents = contents;
    file = new RandomAccessFile(path.toFile(), "r");
    long start = firstSection;
    for (Wire.AtlasSection section : contents.getSectionsList()) {
      sections.put(section.getTag(), new Part(start, section.getBytes()));
      start += section.getBytes();
    }
  }

  public long directoryId() {
    return contents.getDirectoryId();
  }

  public EditionId edition() {
    return new EditionId(contents.getEditionLine(), contents.getEdition());
  }

  public Section section(String tag) {
    Section section = sections.get(tag);
    if (section == null) {
      throw InputException.in(path, "the atlas lacks its section \"" + tag + "\"");
    }
    return section;
  }

  @Override
  public void close() {
    try {
      file.close();
    } catch (IOException e) {
      throw InputException.of(path, e);
    }
  }

  private static byte[] readPart(Path path, DataInputStream in) throws IOException {
    int length = in.readInt();
    if (length < 0 || length > LONGEST_LIST) {
      throw InputException.in(path, "the atlas is altered or damaged");
    }
    byte[] part = new byte[length];
    in.readFully(part);
    return part;
  }

  private static void verify(Path path, Wire.AtlasSection section, DataInputStream in)
      throws IOException {
    MessageDigest digest = sha256();
    byte[] buffer = new byte[1 << 14];
    for (int left = section.getBytes(); left > 0; left -= buffer.length) {
      in.readFully(buffer, 0, Math.min(left, buffer.length));
      digest.update(buffer, 0, Math.min(left, buffer.length));
    }
    if (!Arrays.equals(digest.digest(), section.getSha256().toByteArray())) {
      throw InputException.in(
          path,
          "the atlas is altered or damaged, in its section " + PlainText.quoted(section.getTag()));
    }
  }

  /** No datagram's body begins with the header, so neither signature can stand for the other. */
  private static byte[] signed(byte[] header, byte[] listed) {
    return ByteBuffer.allocate(header.length + listed.length).put(header).put(listed).array();
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("this Java runtime has no SHA-256", e);
    }
  }

  private final class Part implements Section {
    private final long start;
    private final int length;

    Part(long start, int length) {
      this.start = start;
      this.length = length;
    }

    @Override
    public int length() {
      return length;
    }

    @Override
    public ByteBuffer read(int offset, int count) {
      Objects.checkFromIndexSize(offset, count, length);
      byte[] bytes = new byte[count];
      // Not through the channel, which one interrupted reader would close for all.
      synchronized (file) {
        try {
          file.seek(start + offset);
          file.readFully(bytes);
        } catch (EOFException e) {
          throw InputException.in(path, CUT_OFF);
        } catch (IOException e) {
          throw InputException.of(path, e);
        }
      }
      return ByteBuffer.wrap(bytes);
    }

    @Override
    public ByteBuffer map() {
      try {
        return file.getChannel().map(FileChannel.MapMode.READ_ONLY, start, length);
      } catch (IOException e) {
        throw InputException.of(path, e);
      }
    }
  }
}
