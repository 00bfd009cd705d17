package org.fingerpost.protocol.addresses;

/**
 * The point from which nearness is measured, as {@link Position} does but with no cosine to take.
 */
final class Origin {
  private static final double RADIANS_PER_UNIT = Math.toRadians(1 / Header.UNITS_PER_DEGREE);
  private static final double FULL_CIRCLE = 360 * Header.UNITS_PER_DEGREE;

  private final double latitude;
  private final double longitude;
  private final double cosine;
  private final double halfSlope;

  /** In millionths of a degree. */
  Origin(double latitude, double longitude) {
    this.latitude = latitude;
    this.longitude = longitude;
    cosine = Math.cos(latitude * RADIANS_PER_UNIT);
    halfSlope = Math.sin(latitude * RADIANS_PER_UNIT) * RADIANS_PER_UNIT / 2;
  }

  /** What has no position is the farthest. */
  float squaredDistance(int toLatitude, int toLongitude) {
    if (toLatitude == Header.NOWHERE) {
      return Float.MAX_VALUE;
    }
    double north = toLatitude - latitude;
    double around = Math.abs(toLongitude - longitude);
    double east =
        (around > FULL_CIRCLE / 2 ? FULL_CIRCLE - around : around) * (cosine - halfSlope * north);
    return (float) (north * north + east * east);
  }
}
