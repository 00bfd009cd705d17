package org.fingerpost.protocol.frame;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.fingerpost.protocol.io.InputException;
import org.fingerpost.protocol.io.StoredFormat;

/** The signed directory as it is installed with a unit: the same pages that go on the air. */
public final class DirectoryFile {
  private static final StoredFormat FORMAT = new StoredFormat("directory", 1);

  private DirectoryFile() {}

  public static void write(Path file, List<byte[]> pages) {
    FORMAT.write(file, Bundle.pack(pages));
  }

  public static Directory read(Path file, DatagramReader reader) {
    DirectoryAssembly assembly = null;
    for (byte[] datagram : Bundle.unpack(FORMAT.read(file)).orElse(List.of())) {
      if (!(reader.read(datagram) instanceof DirectoryPage page)) {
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
