package org.fingerpost.protocol.frame;

import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** Collects the pages of one directory, in any order and however often each comes. */
public final class DirectoryAssembly {
  private final long id;
  private final SortedMap<Integer, Destination> byColumn = new TreeMap<>();
  private int columns = -1;

  public DirectoryAssembly(long id) {
    this.id = id;
  }

  public long id() {
    return id;
  }

  /** Ignores a page of another directory. */
  public void add(DirectoryPage page) {
    if (page.directoryId() == id) {
      columns = page.columns();
      for (int i = 0; i < page.destinations().size(); i++) {
        byColumn.put(page.firstColumn() + i, page.destinations().get(i));
      }
    }
  }

  /** The directory, once no page is missing. */
  public Optional<Directory> directory() {
    return byColumn.size() == columns
        ? Optional.of(new Directory(id, List.copyOf(byColumn.values())))
        : Optional.empty();
  }
}
