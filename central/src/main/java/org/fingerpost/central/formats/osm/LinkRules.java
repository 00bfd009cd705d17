package org.fingerpost.central.formats.osm;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fingerpost.central.network.Ban;
import org.fingerpost.central.network.Link;
import org.fingerpost.central.network.Network;
import org.fingerpost.central.network.TimedSpeed;
import org.fingerpost.protocol.geo.Polyline;

/** Adds the links to the network, with how long they take and when they may be used. */
final class LinkRules {
  private final WaySplitter ways;
  private final WayNodes points;
  private final Network.Builder network;

  /** The junctions that a road meets, as opposed to ferries alone. */
  private final BitSet ashore = new BitSet();

  private final Map<Long, Double> metresOfFerry = new HashMap<>();

  LinkRules(Extract extract, WaySplitter ways, Network.Builder network) {
    this.ways = ways;
    this.network = network;
    points = extract.points();
    for (Stretch link : ways.links()) {
      if (!link.way().isFerry()) {
        ashore.set(ways.numberOf(link.from()));
        ashore.set(ways.numberOf(link.to()));
      }
    }
    // A duration says nothing about the part of a crossing that an extract has left.
    for (Way way : extract.ways()) {
      if (way.isFerry()
          && way.nodes().length > 1
          && Arrays.stream(way.nodes()).allMatch(points::has)) {
        metresOfFerry.put(way.id(), new Stretch(way, way.nodes(), true).shape(points).metres());
      }
    }
  }

  void apply(Signals signals, double signalSeconds) {
    for (int link = 0; link < ways.links().size(); link++) {
      add(ways.links().get(link), signals.waitsOn(link) * signalSeconds + ferryWait(link));
      if (signals.endsAtSignals(link)) {
        network.setSignalled(ways.numberOf(ways.links().get(link).to()));
      }
    }
  }

  private void add(Stretch stretch, double waitSeconds) {
    Way.Direction direction = stretch.direction();
    Polyline shape = stretch.shape(points);
    long[] inner = Arrays.copyOfRange(stretch.nodes(), 1, stretch.nodes().length - 1);
    int link =
        network.add(
            new Link(
                stretch.id(),
                ways.numberOf(stretch.from()),
                ways.numberOf(stretch.to()),
                waitSeconds + seconds(shape.metres(), kmh(stretch)),
                shape.metres(),
                stretch.way().road(),
                inner.length > 0 ? shape : null));
    if (inner.length > 0) {
      network.setInnerNodeIds(link, inner);
    }
    for (DrivenSpeed.Timed timed : direction.speed().timed()) {
      network.add(
          link, new TimedSpeed(timed.when(), waitSeconds + seconds(shape.metres(), timed.kmh())));
    }
    Access access = stretch.access(points);
    network.setAccessOnly(link, access.accessOnly());
    if (!access.closed().isNever()) {
      network.add(new Ban(List.of(link), access.closed()));
    }
  }

  private double kmh(Stretch stretch) {
    Ferry ferry = stretch.direction().ferry();
    double metres = metresOfFerry.getOrDefault(stretch.way().id(), 0.0);
    return ferry != null && ferry.crossingSeconds() > 0 && metres > 0
        ? 3.6 * metres / ferry.crossingSeconds()
        : stretch.direction().speed().kmh();
  }

  /** A car waits where it goes on board, and not where a crossing is merely drawn in two parts. */
  private double ferryWait(int link) {
    Stretch stretch = ways.links().get(link);
    Ferry ferry = stretch.direction().ferry();
    int back = ways.reverseOf(link);
    return ferry != null
            && (ashore.get(ways.numberOf(stretch.from()))
                || (back >= 0 && ways.onwardFrom(back).length == 0))
        ? ferry.waitSeconds()
        : 0;
  }

  private static double seconds(double metres, double kmh) {
    return metres / (kmh / 3.6);
  }
}
