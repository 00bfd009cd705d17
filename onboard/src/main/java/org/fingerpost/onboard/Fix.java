package org.fingerpost.onboard;

import java.time.Instant;
import org.fingerpost.protocol.Stable;
import org.fingerpost.protocol.geo.Position;
import org.jspecify.annotations.Nullable;

/**
 * One reading of the GPS receiver. Its time is the only clock that the unit trusts.
 *
 * @param heading degrees clockwise from north; null if the receiver gives none
 */
@Stable
public record Fix(
    Instant time, Position position, double metresPerSecond, @Nullable Double heading) {}
