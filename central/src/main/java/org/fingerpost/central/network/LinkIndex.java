package org.fingerpost.central.network;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.fingerpost.protocol.geo.Polyline;
import org.fingerpost.protocol.geo.Position;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** Finds the link that a vehicle is on, from its position and heading. */
public final class LinkIndex {
  private static final double FARTHEST_METRES = 30;
  private static final double WIDEST_DEGREES = 45;

  private final Network network;
  private final STRtree tree = new STRtree();

  public LinkIndex(Network network) {
    this.network = network;
    for (int link = 0; link < network.links().size(); link++) {
      Polyline shape = network.shape(link);
      if (shape != null) {
        Envelope box = new Envelope();
        shape.points().forEach(point -> box.expandToInclude(point.longitude(), point.latitude()));
        tree.insert(box, link);
      }
    }
    tree.build();
  }

  /** Empty if none lies within 30 m and 45 degrees. */
  public Optional<Integer> find(Position position, double heading) {
    List<Integer> near = new ArrayList<>();
    tree.query(NodeIndex.around(position, FARTHEST_METRES), link -> near.add((Integer) link));
    ToDoubleFunction<Integer> misfit =
        link -> misfit(requireNonNull(network.shape(link)), position, heading);
    return near.stream()
        .sorted()
        .min(Comparator.comparingDouble(misfit))
        .filter(link -> Double.isFinite(misfit.applyAsDouble(link)));
  }

  private static double misfit(Polyline shape, Position position, double heading) {
    Polyline.Projection nearest = shape.project(position);
    double off = nearest.metresOff() / FARTHEST_METRES;
    double askew =
        Math.abs(Position.turn(heading, shape.bearingAt(nearest.metresAlong()))) / WIDEST_DEGREES;
    return off > 1 || askew > 1 ? Double.POSITIVE_INFINITY : off + askew;
  }
}
