package org.fingerpost.central.formats.geo;

import org.fingerpost.protocol.io.InputException;
import org.fingerpost.protocol.io.PlainText;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said about a network's units. Null or empty leaves it to the files.
 *
 * @param speed the length that a speed counts in an hour
 * @param crs an EPSG code or a PROJ string
 */
public record Units(
    @Nullable LengthUnit length,
    @Nullable LengthUnit speed,
    double tntpSecondsPerTime,
    String crs) {
  public static final Units FROM_FILES = new Units(null, null, 60, "");

  public Units {
    if (!crs.isEmpty() && Projection.named(crs).isEmpty()) {
      throw new InputException(
          "--crs " + PlainText.quoted(crs) + " is not a known EPSG code or PROJ string");
    }
  }
}
