package org.fingerpost.protocol.geo;

import org.fingerpost.protocol.Stable;

/**
 * Degrees of WGS 84. Distances treat the Earth as flat between the two points, which is right to a
 * part in ten thousand across a city.
 */
@Stable
public record Position(double latitude, double longitude) {
  public static final double METRES_PER_DEGREE = 111_195;

  public static boolean isValid(double latitude, double longitude) {
    return Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180;
  }

  /** The turn from one bearing to another, from -180 (left) to 180 degrees (right). */
  public static double turn(double fromBearing, double toBearing) {
    double turn = toBearing - fromBearing;
    return turn - 360 * Math.rint(turn / 360);
  }

  public double metresEastTo(Position other) {
    return turn(longitude, other.longitude) * metresPerDegreeEast((latitude + other.latitude) / 2);
  }

  public double metresNorthTo(Position other) {
    return (other.latitude - latitude) * METRES_PER_DEGREE;
  }

  public double metresTo(Position other) {
    double east = metresEastTo(other);
    double north = metresNorthTo(other);
    return Math.sqrt(east * east + north * north);
  }

  /** Degrees clockwise from north, from 0 up to 360. */
  public double bearingTo(Position other) {
    return (Math.toDegrees(Math.atan2(metresEastTo(other), metresNorthTo(other))) + 360) % 360;
  }

  public Position moved(double metresEast, double metresNorth) {
    return new Position(
        latitude + metresNorth / METRES_PER_DEGREE,
        turn(0, longitude + metresEast / metresPerDegreeEast(latitude)));
  }

  /** The point at a fraction of the way to another. */
  public Position towards(Position other, double fraction) {
    return new Position(
        latitude + fraction * (other.latitude - latitude),
        turn(0, longitude + fraction * turn(longitude, other.longitude)));
  }

  public static double metresPerDegreeEast(double latitude) {
    return METRES_PER_DEGREE * Math.cos(Math.toRadians(latitude));
  }
}
