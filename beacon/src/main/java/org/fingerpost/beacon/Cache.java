package org.fingerpost.beacon;

import java.nio.file.Path;
import org.fingerpost.protocol.frame.DirectoryFile;
import org.fingerpost.protocol.io.BoardFolder;
import org.fingerpost.protocol.io.StoredFormat;

/** A beacon's last good tables and directory, on its card. One thread at a time saves each. */
final class Cache {
  private static final StoredFormat FORMAT = new StoredFormat("cache", 1);
  private static final String TABLES = "tables";
  private static final String DIRECTORY = "directory";

  private final BoardFolder folder;
  private final Beacon beacon;
  private long savedChanges;

  /** Gives the beacon what was saved, which it verifies like any message. */
  Cache(Path path, Beacon beacon) {
    this.beacon = beacon;
    folder = new BoardFolder(path);
    folder.read(TABLES, FORMAT::read).ifPresent(beacon::offerTables);
    while (beacon.hasNews()) {
      beacon.takeIn();
    }
    savedChanges = beacon.changes();
    folder.read(DIRECTORY, DirectoryFile.FORMAT::read).ifPresent(beacon::acceptDirectory);
  }

  /** Writes only if there is something new, to spare the card. */
  void saveTables() {
    long changes = beacon.changes();
    if (changes != savedChanges
        && folder.write(TABLES, file -> beacon.guidance().write(file, FORMAT))) {
      savedChanges = changes;
    }
  }

  void saveDirectory(byte[] payload) {
    folder.write(DIRECTORY, file -> DirectoryFile.FORMAT.write(file, payload));
  }
}
