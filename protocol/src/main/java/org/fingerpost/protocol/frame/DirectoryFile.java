package org.fingerpost.protocol.frame;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.fingerpost.protocol.io.InputException;
import org.fingerpost.protocol.io.StoredFormat;

/** The signed directory as it goes on the air: the endorsement of its key, then its pages. */
public final class DirectoryFile {
  public static final StoredFormat FORMAT = new StoredFormat("directory", 1);

  private DirectoryFile() {}

  public static void write(Path file, List<byte[]> datagrams) {
    new Bundle(datagrams).write(file, FORMAT);
  }

  public static Directory read(Path file, DatagramReader reader) {
    DirectoryAssembly assembly = null;
    for (byte[] datagram : Bundle.read(file, FORMAT).datagrams()) {
      Content content = reader.read(datagram);
      if (content instanceof Endorsement) {
        continue;
      }
      if (!(content instanceof DirectoryPage page)) {
        throw InputException.in(file, "the directory is not signed with the given key");
      }
      if (assembly == null) {
        assembly = new DirectoryAssembly(page.directoryId());
      }
      assembly.add(page);
    }
    return Optional.ofNullable(assembly)
        .flatMap(DirectoryAssembly::directory)
        .orElseThrow(() -> InputException.in(file, "pages of the directory are missing"));
  }
}
