package org.fingerpost.onboard;

import java.util.Optional;
import org.fingerpost.protocol.frame.Cycle;
import org.fingerpost.protocol.frame.Directory;
import org.fingerpost.protocol.frame.DirectoryAssembly;
import org.fingerpost.protocol.frame.DirectoryPage;
import org.fingerpost.protocol.frame.Frame;
import org.jspecify.annotations.Nullable;

/**
 * Holds the directory, and learns another when the newest frames name one. Pages alone change
 * nothing, so a recording of an old directory cannot displace the one in use.
 */
final class DirectoryWatch {
  private @Nullable Directory current;
  private @Nullable Cycle newest;
  private @Nullable DirectoryAssembly coming;

  DirectoryWatch(@Nullable Directory installed) {
    current = installed;
  }

  Optional<Directory> current() {
    return Optional.ofNullable(current);
  }

  /** Notes a frame, and says whether its numbers are those of the directory in use. */
  boolean isCurrent(Frame frame) {
    boolean matches = current != null && current.id() == frame.directoryId();
    if (newest == null || frame.cycle().isNewerThan(newest)) {
      newest = frame.cycle();
      if (matches) {
        coming = null;
      } else if (coming == null || coming.id() != frame.directoryId()) {
        coming = new DirectoryAssembly(frame.directoryId());
      }
    }
    return matches;
  }

  /**
   * Whether this page was the last one missing of a new directory, which is then the one in use.
   */
  boolean completes(DirectoryPage page) {
    if (coming == null) {
      return false;
    }
    coming.add(page);
    Optional<Directory> whole = coming.directory();
    if (whole.isPresent()) {
      current = whole.get();
      coming = null;
    }
    return whole.isPresent();
  }
}
