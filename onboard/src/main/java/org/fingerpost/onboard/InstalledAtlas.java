package org.fingerpost.onboard;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fingerpost.protocol.Stable;
import org.fingerpost.protocol.addresses.Address;
import org.fingerpost.protocol.atlas.Atlas;
import org.fingerpost.protocol.atlas.AtlasFile;
import org.fingerpost.protocol.frame.Destination;
import org.fingerpost.protocol.frame.Junction;
import org.fingerpost.protocol.frame.RetiredColumn;
import org.fingerpost.protocol.geo.Position;
import org.fingerpost.protocol.io.InputException;
import org.fingerpost.protocol.io.PlainText;
import org.fingerpost.protocol.signing.KeyFiles;
import org.fingerpost.protocol.signing.Verifier;
import org.jspecify.annotations.Nullable;

/**
 * The city's atlas, which stays on the card. It finds addresses, and lets a {@link Navigator}
 * advise where no beacon does. Any thread may call it, and several navigators may share it.
 *
 * <pre>{@code
 * InstalledAtlas atlas = InstalledAtlas.open(rootKeyFile, atlasFile);
 * navigator.use(atlas);
 * navigator.driveTo(atlas.meant("Hauptstr 12", null));
 * }</pre>
 */
@Stable
public final class InstalledAtlas implements AutoCloseable {
  private static final int MOST_SUGGESTIONS = 5;

  /** It tells a street's stretches apart in the directory, and means nothing to a driver. */
  private static final Pattern COPY_NUMBER = Pattern.compile(" \\(\\d+\\)$");

  private final Atlas atlas;

  private InstalledAtlas(Atlas atlas) {
    this.atlas = atlas;
  }

  /**
   * Takes the city's {@code root.pub}, and verifies the whole file.
   *
   * @throws InputException with the cause, if the atlas is cut off, altered or another city's
   */
  public static InstalledAtlas open(Path rootKey, Path file) {
    return open(Verifier.of(KeyFiles.readPublic(rootKey)), file);
  }

  public static InstalledAtlas open(Verifier root, Path file) {
    return new InstalledAtlas(new Atlas(AtlasFile.open(file, root)));
  }

  /**
   * What a text may mean, best first. Each has the position of its door.
   *
   * @param near where the vehicle is, so that the nearest of equals come first; null if unknown
   */
  public List<Destination> find(String text, @Nullable Position near, int most) {
    Optional<Position> position = new DestinationQuery(text).position();
    return position.isPresent()
        ? atNearestRoad(position.get()).stream().toList()
        : atlas.addresses().find(text, near, most).stream().map(this::destination).toList();
  }

  /**
   * The one destination that is meant by an address, a place, a kind of place, a position such as
   * {@code 49.41,8.69}, or a column's number from 1.
   *
   * @throws InputException with a message for the driver, unless exactly one is meant
   */
  public Destination meant(String text, @Nullable Position near) {
    DestinationQuery query = new DestinationQuery(text);
    Optional<Position> position = query.position();
    if (position.isPresent()) {
      return atNearestRoad(position.get()).orElseThrow(() -> query.offTheMap("road"));
    }
    OptionalInt number = query.number(atlas.columns());
    if (number.isPresent()) {
      return query.unlessRetired(atlas.column(number.getAsInt() - 1).destination());
    }
    return atlas
        .addresses()
        .meant(text, near)
        .map(this::destination)
        .orElseThrow(() -> unclear(text, near));
  }

  /**
   * Every column's destination, in their order, with the retired ones. They are read one by one.
   */
  public Stream<Destination> columns() {
    return IntStream.range(0, atlas.columns())
        .mapToObj(column -> atlas.column(column).destination());
  }

  @Override
  public void close() {
    atlas.close();
  }

  Atlas contents() {
    return atlas;
  }

  /** The door of one of its own destinations, or of one from its directory. */
  Optional<Door> door(Destination destination) {
    Junction.Approach approach =
        destination.approaches().isEmpty()
            ? null
            : new Way(destination.junction(), destination.approaches().get(0))
                .at(atlas.junction(destination.junction()));
    IntStream columns =
        approach != null && !approach.columns().isEmpty()
            ? IntStream.of(approach.columns().get(0))
            : IntStream.range(0, atlas.columns())
                .filter(column -> isSamePlace(atlas.column(column).destination(), destination));
    return columns.boxed().findFirst().map(column -> new Door(destination, column, atlas));
  }

  /** The same for one whose numbers may mean something else here. */
  Optional<Door> doorAtPlaceOf(Destination other) {
    return Optional.ofNullable(other.position())
        .flatMap(this::atNearestRoad)
        .flatMap(
            own ->
                door(
                    new Destination(
                        other.name(), own.junction(), own.approaches(), own.position())));
  }

  private static boolean isSamePlace(Destination one, Destination other) {
    return one.junction() == other.junction()
        && one.approaches().equals(other.approaches())
        && !RetiredColumn.is(one);
  }

  private InputException unclear(String text, @Nullable Position near) {
    List<Destination> some = find(text, near, MOST_SUGGESTIONS);
    return new InputException(
        "destination "
            + PlainText.quoted(text)
            + (some.isEmpty()
                ? " is not in the atlas"
                : " is not clear; the closest are " + DestinationQuery.names(some)));
  }

  private Optional<Destination> atNearestRoad(Position position) {
    if (!hasStretches()) {
      return DestinationQuery.nearest(columns(), position);
    }
    return NearestRoad.to(
            position,
            DestinationQuery.FARTHEST_METRES,
            atlas,
            approach -> !approach.columns().isEmpty())
        .map(road -> atlas.column(road.approach().columns().get(0)).destination())
        .map(
            road ->
                new Destination(
                    COPY_NUMBER.matcher(road.name()).replaceFirst(""),
                    road.junction(),
                    road.approaches(),
                    position));
  }

  private boolean hasStretches() {
    return IntStream.range(0, atlas.columns()).anyMatch(column -> atlas.column(column).isStretch());
  }

  private Destination destination(Address address) {
    Destination column = atlas.column(address.column()).destination();
    return new Destination(
        address.name(), column.junction(), column.approaches(), address.position());
  }
}
