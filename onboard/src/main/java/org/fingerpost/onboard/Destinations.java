package org.fingerpost.onboard;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.fingerpost.protocol.frame.Destination;
import org.fingerpost.protocol.frame.Directory;
import org.fingerpost.protocol.geo.Position;
import org.fingerpost.protocol.io.InputException;
import org.fingerpost.protocol.io.PlainText;
import org.jspecify.annotations.Nullable;

/** Finds what a driver asks for: in the atlas, and failing that in the directory. */
public record Destinations(Navigator navigator, @Nullable InstalledAtlas atlas) {
  /** False until a directory has come over the air, in a unit that was installed with nothing. */
  public boolean areKnown() {
    return atlas != null || navigator.directory().isPresent();
  }

  /** Best first. The position says which of equals is nearest; null means the vehicle's. */
  public List<Destination> find(String text, @Nullable Position near, int most) {
    List<Destination> found = atlas == null ? List.of() : atlas.find(text, orVehicle(near), most);
    if (!found.isEmpty()) {
      return found;
    }
    return navigator
        .directory()
        .map(new DestinationQuery(text)::candidates)
        .orElse(List.of())
        .stream()
        .sorted(Comparator.comparing(Destination::name))
        .limit(most)
        .toList();
  }

  /**
   * Throws an {@link InputException} with a message for the driver, unless exactly one is meant.
   */
  public Destination meant(String text, @Nullable Position near) {
    try {
      return atlas != null
          ? atlas.meant(text, orVehicle(near))
          : new DestinationQuery(text).in(directory());
    } catch (InputException notInTheAtlas) {
      if (atlas == null
          || navigator.directory().isEmpty()
          || !atlas.find(text, near, 1).isEmpty()) {
        throw notInTheAtlas;
      }
      return new DestinationQuery(text).in(directory());
    }
  }

  /** For a unit that knows none: a position, to which the compass can still point. */
  public static Optional<Destination> byCompass(String text) {
    return new DestinationQuery(text)
        .position()
        .map(at -> new Destination(text.strip(), Door.NO_JUNCTION, List.of(), at));
  }

  /** By column, with the retired ones. */
  public Stream<Destination> columns() {
    return atlas != null ? atlas.columns() : directory().destinations().stream();
  }

  /** Reads {@code LATITUDE,LONGITUDE}. */
  public static Position position(String text) {
    return new DestinationQuery(text)
        .position()
        .orElseThrow(
            () ->
                new InputException(
                    PlainText.quoted(text) + " is not a position such as 49.41,8.69"));
  }

  /** As JSON gives one. */
  public static Map<String, @Nullable Object> fields(Destination destination) {
    Position position = destination.position();
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("name", destination.name());
    fields.put("lat", position == null ? null : Math.round(position.latitude() * 1e6) / 1e6);
    fields.put("lon", position == null ? null : Math.round(position.longitude() * 1e6) / 1e6);
    return fields;
  }

  private Directory directory() {
    return navigator
        .directory()
        .orElseThrow(() -> new InputException("no directory has been heard yet"));
  }

  private @Nullable Position orVehicle(@Nullable Position near) {
    return near != null ? near : navigator.position().orElse(null);
  }
}
