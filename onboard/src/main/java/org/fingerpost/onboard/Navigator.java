package org.fingerpost.onboard;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executor;
import org.fingerpost.protocol.Stable;
import org.fingerpost.protocol.atlas.Atlas;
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
import org.fingerpost.protocol.frame.Tally;
import org.fingerpost.protocol.geo.Position;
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
  /** A vehicle this near to a road, as in a car park, is given the distance and time from there. */
  private static final double OFF_THE_ROAD_METRES = 300;

  private static final Duration LONGEST_GAP = Duration.ofSeconds(5);

  /** A vehicle that stands in a queue will move again. */
  private static final double SLOWEST_METRES_PER_SECOND = 2;

  private final Verifier root;
  private final DatagramReader reader;
  private final Tally tally = new Tally();
  private final HeardFrames heard = new HeardFrames();
  private final ClosedRoads closed = new ClosedRoads();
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
              closed.forgetAge();
              Optional.ofNullable(atlases).ifPresent(AtlasWatch::forgetFrames);
              startAfresh();
            }
          });
  private final DirectoryWatch directories;
  private @Nullable AtlasWatch atlases;
  private Planner.Knowledge knowledge =
      new Planner.Knowledge(new KnownRoads(heard, null), heard, postorder, closed, new Jams());
  private Locator locator = new Locator(knowledge.roads());
  private @Nullable Destination destination;

  /** Null without a destination, or while the directory in use lacks it. */
  private @Nullable Trip trip;

  private @Nullable Fix lastFix;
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
    findDoor();
    memory = kept;
  }

  /** Advises from the atlas wherever no live table does. The caller still has to close it. */
  public synchronized void use(InstalledAtlas atlas) {
    atlases = new AtlasWatch(atlas);
    renumber();
  }

  public synchronized Optional<Directory> directory() {
    return directories.current();
  }

  /** Sets or changes the destination, which is one of the directory's or of the atlas's. */
  public synchronized void driveTo(Destination chosen) {
    destination = chosen;
    trip = null;
    findDoor();
  }

  /** Of the last fix. */
  public synchronized Optional<Position> position() {
    return Optional.ofNullable(lastFix).map(Fix::position);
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
  public Advice advise(Fix fix) {
    return guide(fix).advice();
  }

  /** In place of {@link #advise}, for a display that shows more. */
  public synchronized Guidance guide(Fix fix) {
    gate.advanceTo(fix.time());
    heard.vehicleIsAt(fix.position(), fix.heading());
    locator.update(fix, trip == null ? Map.of() : trip.advised());
    Duration gap = Duration.between((lastFix == null ? fix : lastFix).time(), fix.time());
    lastFix = fix;
    if (trip == null) {
      return Guidance.of(Advice.None.NO_DESTINATION);
    }
    if (gap.compareTo(LONGEST_GAP) <= 0) {
      trip.drove(fix.metresPerSecond() * gap.toMillis() / 1000);
    }
    Locator.Guess guess = locator.best().orElse(null);
    if (guess == null) {
      return trip.unplaced(Advice.None.NO_TABLE, nearestRoad(fix), fix);
    }
    Planner.Place place = place(guess.way(), guess.metresToGo(), fix);
    return locator.isUnsure()
        ? trip.unplaced(Advice.None.UNSURE, atlasInUse().isPresent() ? place : null, fix)
        : follow(trip, place, fix.time(), fix);
  }

  /** For a vehicle that knows its approach by other means, as on a network without coordinates. */
  public Advice adviseOn(
      Instant time, int junction, int approach, double metresToGo, double secondsToGo) {
    return guideOn(time, junction, approach, metresToGo, secondsToGo).advice();
  }

  /** In place of {@link #adviseOn}, for a display that shows more. */
  public synchronized Guidance guideOn(
      Instant time, int junction, int approach, double metresToGo, double secondsToGo) {
    gate.advanceTo(time);
    Junction next = heard.junction(junction);
    if (next != null && next.position() != null) {
      heard.vehicleIsAt(next.position(), null);
    }
    return trip == null
        ? Guidance.of(Advice.None.NO_DESTINATION)
        : follow(
            trip,
            new Planner.Place(new Way(junction, approach), metresToGo, secondsToGo),
            time,
            null);
  }

  /** How many datagrams were accepted, and why the others were dropped. */
  public Tally tally() {
    return tally;
  }

  private Guidance follow(Trip drive, Planner.Place place, Instant time, @Nullable Fix fix) {
    Guidance guidance = drive.on(place, time, fix);
    heard.routeLeadsThrough(place.way().junction(), drive.advised().keySet());
    return guidance;
  }

  private static Planner.Place place(Way way, double metresToGo, Fix fix) {
    return new Planner.Place(
        way, metresToGo, metresToGo / Math.max(SLOWEST_METRES_PER_SECOND, fix.metresPerSecond()));
  }

  private Planner.@Nullable Place nearestRoad(Fix fix) {
    return atlasInUse()
        .flatMap(
            atlas ->
                NearestRoad.to(fix.position(), OFF_THE_ROAD_METRES, atlas.contents(), any -> true))
        .map(road -> place(road.way(), road.metresToGo(), fix))
        .orElse(null);
  }

  private Optional<InstalledAtlas> atlasInUse() {
    return atlases == null ? Optional.empty() : atlases.inUse();
  }

  private synchronized void hear(Frame frame) {
    gate.offer(frame).ifPresentOrElse(tally::drop, tally::accept);
  }

  /** False if a newer frame is held. */
  private boolean keep(Frame frame) {
    if (atlases != null && atlases.changesMap(frame)) {
      renumber();
    }
    Atlas atlas = knowledge.roads().atlas();
    if (atlas == null && directories.returnsToInstalled(frame)) {
      renumber();
    }
    boolean isCurrent =
        (atlases != null && atlas != null)
            ? atlases.isCurrent(frame)
            : directories.isCurrent(frame);
    if (!isCurrent) {
      return true;
    }
    if (frame.closures() != null) {
      return closed.take(frame.cycle(), frame.closures());
    }
    if (!heard.add(frame, trip == null ? Door.NO_COLUMN : trip.column())) {
      return false;
    }
    if (frame.postorder() != null) {
      postorder.add(frame, frame.postorder());
    }
    if (atlas != null) {
      knowledge
          .roads()
          .compare(requireNonNullElse(heard.junction(frame.junction().number()), frame.junction()));
      knowledge.jams().note(frame, atlas);
    }
    return true;
  }

  private synchronized void hear(DirectoryPage page, byte[] datagram) {
    tally.accept();
    directories
        .completedBy(page, datagram)
        .ifPresent(
            pages -> {
              renumber();
              if (memory != null) {
                memory.saveDirectory(reader.endorsement(), pages);
              }
            });
  }

  private synchronized void followKey() {
    if (keySerial != reader.keySerial()) {
      keySerial = reader.keySerial();
      closed.clear();
      gate.clear();
      if (memory != null) {
        memory.saveEndorsement(reader.endorsement());
      }
    }
  }

  /** For when junctions and columns may have new numbers. */
  private void renumber() {
    closed.clear();
    startAfresh();
  }

  /** For when the frames that were heard are no longer believed. */
  private void startAfresh() {
    heard.clear();
    postorder.clear();
    KnownRoads roads =
        new KnownRoads(heard, atlasInUse().map(InstalledAtlas::contents).orElse(null));
    knowledge = new Planner.Knowledge(roads, heard, postorder, closed, new Jams());
    locator = new Locator(roads);
    findDoor();
  }

  private void findDoor() {
    postorder.leave();
    Destination wanted = destination;
    Trip earlier = trip;
    trip = wanted == null ? null : door(wanted).map(door -> new Trip(knowledge, door)).orElse(null);
    if (trip != null && earlier != null) {
      trip.continueFrom(earlier);
    }
  }

  /**
   * An address outlives its atlas: the directory's nearest destination, or the compass, takes over.
   */
  private Optional<Door> door(Destination wanted) {
    if (atlases == null && wanted.junction() != Door.NO_JUNCTION) {
      return directories.named(wanted.name());
    }
    return (atlasInUse().isPresent()
            ? atlasInUse()
                .flatMap(
                    atlas ->
                        directories.isOfAnother(wanted, atlas.contents().directoryId())
                            ? atlas.doorAtPlaceOf(wanted)
                            : atlas.door(wanted))
            : directories.named(wanted.name()).or(() -> directories.near(wanted)))
        .or(() -> Optional.of(new Door(wanted, Door.NO_COLUMN)));
  }
}
