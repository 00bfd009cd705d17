package org.fingerpost.protocol.geo;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The course of a road, in the direction of travel. Immutable. */
public final class Polyline {
  /** The point of a line that is nearest to a position. */
  public record Projection(double metresOff, double metresAlong) {}

  private final List<Position> points;
  private final double[] metresAt;

  /** Needs at least two points. */
  public Polyline(List<Position> points) {
    if (points.size() < 2) {
      throw new IllegalArgumentException("a line needs two points");
    }
    this.points = List.copyOf(points);
    metresAt = new double[points.size()];
    for (int i = 1; i < metresAt.length; i++) {
      metresAt[i] = metresAt[i - 1] + points.get(i - 1).metresTo(points.get(i));
    }
  }

  public List<Position> points() {
    return points;
  }

  public double metres() {
    return metresAt[metresAt.length - 1];
  }

  public Position at(double metresAlong) {
    int end = segmentEnd(metresAlong);
    double length = metresAt[end] - metresAt[end - 1];
    double fraction = length == 0 ? 0 : (metresAlong - metresAt[end - 1]) / length;
    return points.get(end - 1).towards(points.get(end), Math.max(0, Math.min(1, fraction)));
  }

  public double bearingAt(double metresAlong) {
    int end = segmentEnd(metresAlong);
    return points.get(end - 1).bearingTo(points.get(end));
  }

  /** The direction of the first few metres, which a kink at the junction does not upset. */
  public double startBearing() {
    return points.get(0).bearingTo(at(Math.min(15, metres())));
  }

  public double endBearing() {
    return at(Math.max(0, metres() - 15)).bearingTo(at(metres()));
  }

  public Polyline reversed() {
    List<Position> reversed = new ArrayList<>(points);
    Collections.reverse(reversed);
    return new Polyline(reversed);
  }

  /** The end of the line, no longer than given. */
  public Polyline last(double metres) {
    double cut = metres() - metres;
    if (cut <= 0) {
      return this;
    }
    List<Position> rest = new ArrayList<>(List.of(at(cut)));
    rest.addAll(points.subList(segmentEnd(cut), points.size()));
    return new Polyline(rest);
  }

  public Projection project(Position position) {
    double bestSquared = Double.POSITIVE_INFINITY;
    int bestEnd = 1;
    double bestFraction = 0;
    double metresPerDegree = Position.metresPerDegreeEast(position.latitude());
    double x = Position.turn(position.longitude(), points.get(0).longitude()) * metresPerDegree;
    double y = position.metresNorthTo(points.get(0));
    for (int end = 1; end < metresAt.length; end++) {
      double dx =
          Position.turn(position.longitude(), points.get(end).longitude()) * metresPerDegree - x;
      double dy = position.metresNorthTo(points.get(end)) - y;
      double lengthSquared = dx * dx + dy * dy;
      double fraction =
          lengthSquared == 0 ? 0 : Math.max(0, Math.min(1, -(x * dx + y * dy) / lengthSquared));
      double offX = x + fraction * dx;
      double offY = y + fraction * dy;
      if (offX * offX + offY * offY < bestSquared) {
        bestSquared = offX * offX + offY * offY;
        bestEnd = end;
        bestFraction = fraction;
      }
      x += dx;
      y += dy;
    }
    return new Projection(
        Math.sqrt(bestSquared),
        metresAt[bestEnd - 1] + bestFraction * (metresAt[bestEnd] - metresAt[bestEnd - 1]));
  }

  private int segmentEnd(double metresAlong) {
    int end = 1;
    while (end < metresAt.length - 1 && metresAt[end] <= metresAlong) {
      end++;
    }
    return end;
  }
}
