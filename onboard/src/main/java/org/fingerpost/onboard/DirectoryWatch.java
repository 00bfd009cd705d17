package org.fingerpost.onboard;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.fingerpost.protocol.frame.Cycle;
import org.fingerpost.protocol.frame.Destination;
import org.fingerpost.protocol.frame.Directory;
import org.fingerpost.protocol.frame.DirectoryAssembly;
import org.fingerpost.protocol.frame.DirectoryPage;
import org.fingerpost.protocol.frame.Frame;
import org.fingerpost.protocol.frame.RetiredColumn;
import org.fingerpost.protocol.geo.Position;
import org.jspecify.annotations.Nullable;

/**
 * Holds the directory, and learns another when the newest frames name one. Pages alone change
 * nothing, so a recording of an old directory cannot displace the one in use.
 */
final class DirectoryWatch {
  private static final double SAME_PLACE_METRES = 300;

  private final @Nullable Directory installed;
  private final Map<Integer, byte[]> signedPages = new TreeMap<>();
  private @Nullable Directory current;
  private @Nullable Cycle newest;
  private @Nullable DirectoryAssembly coming;

  DirectoryWatch(@Nullable Directory installed) {
    this.installed = installed;
    current = installed;
  }

  Optional<Directory> current() {
    return Optional.ofNullable(current);
  }

  void use(Directory learned) {
    current = learned;
  }

  /** By name, which outlives a change of directory. */
  Optional<Door> named(String name) {
    List<Destination> all = current().map(Directory::destinations).orElse(List.of());
    return IntStream.range(0, all.size())
        .filter(column -> all.get(column).name().equals(name) && !RetiredColumn.is(all.get(column)))
        .mapToObj(column -> new Door(all.get(column), column))
        .findFirst();
  }

  /** Whether it is an entry of the directory in use, and that is not the one with this id. */
  boolean isOfAnother(Destination destination, long directoryId) {
    return current != null
        && current.id() != directoryId
        && current.destinations().contains(destination);
  }

  /** The destination within 300 m of one that is not in the directory. */
  Optional<Door> near(Destination other) {
    Position position = other.position();
    return position == null || current == null
        ? Optional.empty()
        : DestinationQuery.nearest(current.destinations().stream(), position)
            .filter(
                nearest ->
                    requireNonNull(nearest.position()).metresTo(position) <= SAME_PLACE_METRES)
            .flatMap(nearest -> named(nearest.name()));
  }

  /** Whether the frame's numbers are those of the directory in use. */
  boolean isCurrent(Frame frame) {
    return current != null && current.id() == frame.directoryId();
  }

  /** Notes a frame, and says whether it has led back to the installed directory. */
  boolean returnsToInstalled(Frame frame) {
    if (newest != null && !frame.cycle().isNewerThan(newest)) {
      return false;
    }
    newest = frame.cycle();
    if (isCurrent(frame)) {
      stopLearning();
    } else if (installed != null && installed.id() == frame.directoryId()) {
      stopLearning();
      current = installed;
      return true;
    } else if (coming == null || coming.id() != frame.directoryId()) {
      stopLearning();
      coming = new DirectoryAssembly(frame.directoryId());
    }
    return false;
  }

  /**
   * If this page was the last one missing, the new directory is in use, and these are its pages.
   */
  Optional<List<byte[]>> completedBy(DirectoryPage page, byte[] datagram) {
    if (coming == null || coming.id() != page.directoryId()) {
      return Optional.empty();
    }
    coming.add(page);
    signedPages.put(page.firstColumn(), datagram);
    Optional<Directory> whole = coming.directory();
    if (whole.isEmpty()) {
      return Optional.empty();
    }
    List<byte[]> pages = List.copyOf(signedPages.values());
    current = whole.get();
    stopLearning();
    return Optional.of(pages);
  }

  /** For when the frames noted so far may have been dated far ahead. */
  void forgetFrames() {
    newest = null;
    stopLearning();
  }

  private void stopLearning() {
    coming = null;
    signedPages.clear();
  }
}
