package org.fingerpost.onboard;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.stream.IntStream;
import org.fingerpost.protocol.Stable;
import org.fingerpost.protocol.frame.Content;
import org.fingerpost.protocol.frame.DatagramReader;
import org.fingerpost.protocol.frame.Destination;
import org.fingerpost.protocol.frame.Directory;
import org.fingerpost.protocol.frame.DirectoryFile;
import org.fingerpost.protocol.frame.DirectoryPage;
import org.fingerpost.protocol.frame.Endorsement;
import org.fingerpost.protocol.frame.Frame;
import org.fingerpost.protocol.frame.Junction;
import org.fingerpost.protocol.frame.Rejection;
import org.fingerpost.protocol.frame.RetiredColumn;
import org.fingerpost.protocol.frame.Tally;
import org.fingerpost.protocol.signing.KeyFiles;
import org.fingerpost.protocol.signing.Verifier;
import org.jspecify.annotations.Nullable;

/**
 * Turns what is heard and where the vehicle is into advice. Any thread may call it.
 *
 * <pre>{@code
 * Navigator navigator = Navigator.open(rootKeyFile, directoryFile);
 * navigator.driveTo(new DestinationQuery("station").in(navigator.directory().orElseThrow()));
 * navigator.hear(datagram);               // for each datagram
 * Advice advice = navigator.advise(fix);  // for each fix
 * }</pre>
 */
@Stable
public final class Navigator {
  private static final int NO_COLUMN = -1;

  /** A vehicle that stands in a queue will move again. */
  private static final double SLOWEST_METRES_PER_SECOND = 2;

  private final Verifier root;
  private final DatagramReader reader;
  private final Tally tally = new Tally();
  private final HeardFrames heard = new HeardFrames();
  private final Locator locator = new Locator(heard);
  private final PostorderRouting postorder = new PostorderRouting(heard);
  private final FrameGate gate =
      new FrameGate(
          new FrameGate.Store() {
            @Override
            public boolean take(Frame frame) {
              return keep(frame);
            }

            @Override
            public void forgetFrames() {
              directories.forgetFrames();
              startAfresh();
            }
          });
  private final DirectoryWatch directories;
  private Map<Way, Integer> advised = Map.of();
  private @Nullable Destination destination;
  private int column = NO_COLUMN;
  private boolean underWay;
  private boolean arrived;
  private @Nullable StoredState memory;
  private long keySerial;

  /** Without a directory, it waits for one to come over the air. */
  public Navigator(Verifier root, @Nullable Directory installed) {
    this.root = root;
    reader = new DatagramReader(root);
    directories = new DirectoryWatch(installed);
  }

  /**
   * Takes the city's {@code root.pub}, and a directory file or null.
   *
   * @throws InputException if one cannot be read, or they do not belong together
   */
  public static Navigator open(Path rootKey, @Nullable Path directory) {
    Verifier root = Verifier.of(KeyFiles.readPublic(rootKey));
    return new Navigator(
        root, directory == null ? null : DirectoryFile.read(directory, new DatagramReader(root)));
  }

  /**
   * Keeps the directory and the signing key that come over the air in a folder, and takes up those
   * that are there. Call it before anything is heard.
   */
  public void keepStateIn(Path folder) {
    keepStateIn(folder, Runnable::run);
  }

  /** The same, with an executor that writes, in order, so that a slow card holds up no advice. */
  public synchronized void keepStateIn(Path folder, Executor writer) {
    StoredState kept = new StoredState(folder, writer);
    kept.endorsement().forEach(this::hear);
    kept.directory(root).ifPresent(directories::use);
    findColumn();
    memory = kept;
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
      hear(page, datagram);
    } else if (content instanceof Endorsement) {
      followKey();
    } else {
      tally.drop((Rejection) content);
    }
  }

  /** Call it for each fix. If five seconds pass without one, withdraw the last advice. */
  public synchronized Advice advise(Fix fix) {
    gate.advanceTo(fix.time());
    heard.vehicleIsAt(fix.position(), fix.heading());
    locator.update(fix, advised);
    Locator.Guess place = locator.best().orElse(null);
    if (place == null || locator.isUnsure()) {
      return settled().orElse(place == null ? Advice.None.NO_TABLE : Advice.None.UNSURE);
    }
    return follow(
        fix.time(),
        place.way().junction(),
        place.way().approach(),
        place.metresToGo(),
        place.metresToGo() / Math.max(SLOWEST_METRES_PER_SECOND, fix.metresPerSecond()));
  }

  /** For a vehicle that knows its approach by other means, as on a network without coordinates. */
  public synchronized Advice adviseOn(
      Instant time, int junction, int approach, double metresToGo, double secondsToGo) {
    gate.advanceTo(time);
    Junction next = heard.junction(junction);
    if (next != null && next.position() != null) {
      heard.vehicleIsAt(next.position(), null);
    }
    return follow(time, junction, approach, metresToGo, secondsToGo);
  }

  /** How many datagrams were accepted, and why the others were dropped. */
  public Tally tally() {
    return tally;
  }

  private Advice follow(
      Instant time, int junction, int approach, double metresToGo, double secondsToGo) {
    Advice advice =
        settled()
            .orElseGet(
                () ->
                    new RouteAhead(
                            heard, postorder, requireNonNull(destination), column, time, advised)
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
    heard.routeLeadsThrough(junction, told.keySet());
    return advice;
  }

  /** The advice that does not depend on where the vehicle is. */
  private Optional<Advice> settled() {
    if (destination == null || column == NO_COLUMN) {
      return Optional.of(Advice.None.NO_DESTINATION);
    }
    return arrived ? Optional.of(new Advice.Arrived(destination)) : Optional.empty();
  }

  private synchronized void hear(Frame frame) {
    gate.offer(frame).ifPresentOrElse(tally::drop, tally::accept);
  }

  /** False if a newer frame is held. */
  private boolean keep(Frame frame) {
    if (directories.returnsToInstalled(frame)) {
      startAfresh();
    }
    if (!directories.isCurrent(frame)) {
      return true;
    }
    boolean isNewest = heard.add(frame, column);
    if (isNewest && frame.postorder() != null) {
      postorder.add(frame, frame.postorder());
    }
    return isNewest;
  }

  private synchronized void hear(DirectoryPage page, byte[] datagram) {
    tally.accept();
    directories
        .completedBy(page, datagram)
        .ifPresent(
            pages -> {
              startAfresh();
              if (memory != null) {
                memory.saveDirectory(reader.endorsement(), pages);
              }
            });
  }

  private synchronized void followKey() {
    if (keySerial != reader.keySerial()) {
      keySerial = reader.keySerial();
      gate.clear();
      if (memory != null) {
        memory.saveEndorsement(reader.endorsement());
      }
    }
  }

  /** For when junctions and columns have new numbers, or what was heard is no longer believed. */
  private void startAfresh() {
    heard.clear();
    postorder.clear();
    locator.forget();
    advised = Map.of();
    findColumn();
  }

  /** By name, which outlives a change of directory. */
  private void findColumn() {
    postorder.leave();
    List<Destination> all = directories.current().map(Directory::destinations).orElse(List.of());
    String name = destination == null ? null : destination.name();
    column =
        IntStream.range(0, all.size())
            .filter(i -> all.get(i).name().equals(name) && !RetiredColumn.is(all.get(i)))
            .findFirst()
            .orElse(NO_COLUMN);
    if (column != NO_COLUMN) {
      destination = all.get(column);
    }
  }
}
