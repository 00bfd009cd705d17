package org.fingerpost.onboard;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fingerpost.protocol.frame.Content;
import org.fingerpost.protocol.frame.DatagramReader;
import org.fingerpost.protocol.frame.Destination;
import org.fingerpost.protocol.frame.Directory;
import org.fingerpost.protocol.frame.DirectoryPage;
import org.fingerpost.protocol.frame.Frame;
import org.fingerpost.protocol.frame.Rejection;
import org.fingerpost.protocol.frame.Tally;
import org.fingerpost.protocol.signing.Verifier;
import org.jspecify.annotations.Nullable;

/**
 * Turns what is heard and where the vehicle is into advice. Any thread may call it.
 *
 * <pre>{@code
 * Navigator navigator = new Navigator(Verifier.of(centralKey), directory);
 * navigator.driveTo(directory.destinations().get(7));
 * navigator.hear(datagram);               // for each datagram
 * Advice advice = navigator.advise(fix);  // for each fix
 * }</pre>
 */
public final class Navigator {
  private static final int NO_COLUMN = -1;

  /** A vehicle that stands in a queue will move again. */
  private static final double SLOWEST_METRES_PER_SECOND = 2;

  private final DatagramReader reader;
  private final Tally tally = new Tally();
  private final HeardFrames heard = new HeardFrames();
  private final Locator locator = new Locator(heard);
  private final PostorderRouting postorder = new PostorderRouting();
  private final DirectoryWatch directories;
  private Map<Way, Integer> advised = Map.of();
  private @Nullable Destination destination;
  private int column = NO_COLUMN;
  private boolean underWay;
  private boolean arrived;
  private @Nullable Instant now;

  /** Without a directory, it waits for one to come over the air. */
  public Navigator(Verifier verifier, @Nullable Directory installed) {
    reader = new DatagramReader(verifier);
    directories = new DirectoryWatch(installed);
  }

  public synchronized Optional<Directory> directory() {
    return directories.current();
  }

  /** Sets or changes the destination, which is one of the directory's. */
  public synchronized void driveTo(Destination chosen) {
    destination = chosen;
    underWay = false;
    arrived = false;
    advised = Map.of();
    findColumn();
  }

  /** Takes any datagram. What is not genuine and fresh is dropped and counted. */
  public void hear(byte[] datagram) {
    Content content = reader.read(datagram);
    if (content instanceof Frame frame) {
      hear(frame);
    } else if (content instanceof DirectoryPage page) {
      hear(page);
    } else {
      tally.drop((Rejection) content);
    }
  }

  public synchronized Advice advise(Fix fix) {
    now = fix.time();
    locator.update(fix, advised);
    Locator.Guess place = locator.best().orElse(null);
    if (place == null || locator.isUnsure()) {
      return settled().orElse(place == null ? Advice.None.NO_TABLE : Advice.None.UNSURE);
    }
    return adviseOn(
        fix.time(),
        place.way().junction(),
        place.way().approach(),
        place.metresToGo(),
        place.metresToGo() / Math.max(SLOWEST_METRES_PER_SECOND, fix.metresPerSecond()));
  }

  /** For a vehicle that knows its approach by other means, as on a network without coordinates. */
  public synchronized Advice adviseOn(
      Instant time, int junction, int approach, double metresToGo, double secondsToGo) {
    now = time;
    Advice advice =
        settled()
            .orElseGet(
                () ->
                    new Chain(heard, postorder, requireNonNull(destination), column, time, advised)
                        .from(new Way(junction, approach), metresToGo, secondsToGo));
    // A vehicle that sets off beside its destination has not ended its trip by being there.
    arrived = underWay && advice instanceof Advice.Arrived;
    underWay |= advice instanceof Advice.Directions;
    Map<Way, Integer> told = new HashMap<>();
    if (advice instanceof Advice.Directions directions) {
      directions
          .steps()
          .forEach(step -> told.put(new Way(step.junction(), step.approach()), step.exit()));
    }
    advised = told;
    return advice;
  }

  public Tally tally() {
    return tally;
  }

  /** The advice that does not depend on where the vehicle is. */
  private Optional<Advice> settled() {
    if (destination == null || column == NO_COLUMN) {
      return Optional.of(Advice.None.NO_DESTINATION);
    }
    return arrived ? Optional.of(new Advice.Arrived(destination)) : Optional.empty();
  }

  private synchronized void hear(Frame frame) {
    if (now != null && frame.cycle().isExpiredAt(now)) {
      tally.drop(Rejection.EXPIRED);
    } else if (directories.isCurrent(frame) && !heard.add(frame, column)) {
      tally.drop(Rejection.SUPERSEDED);
    } else {
      tally.accept();
      if (frame.postorder() != null) {
        postorder.add(frame, frame.postorder());
      }
    }
  }

  private synchronized void hear(DirectoryPage page) {
    tally.accept();
    if (directories.completes(page)) {
      // Junctions and columns have new numbers.
      heard.clear();
      locator.forget();
      advised = Map.of();
      findColumn();
    }
  }

  /** By name, which outlives a change of directory. */
  private void findColumn() {
    postorder.leave();
    List<Destination> all = directories.current().map(Directory::destinations).orElse(List.of());
    String name = destination == null ? null : destination.name();
    column =
        IntStream.range(0, all.size())
            .filter(i -> all.get(i).name().equals(name))
            .findFirst()
            .orElse(NO_COLUMN);
    if (column != NO_COLUMN) {
      destination = all.get(column);
    }
  }
}
