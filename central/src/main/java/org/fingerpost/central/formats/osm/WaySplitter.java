package org.fingerpost.central.formats.osm;

import com.carrotsearch.hppc.IntIntHashMap;
import com.carrotsearch.hppc.LongHashSet;
import com.carrotsearch.hppc.LongIntHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fingerpost.central.network.Ban;
import org.fingerpost.central.network.Findings;
import org.fingerpost.central.network.Link;
import org.fingerpost.central.network.Network;
import org.fingerpost.central.network.Node;
import org.fingerpost.protocol.geo.Polyline;

/** Cuts ways into links at their junctions, and remembers which links each way became. */
final class WaySplitter {
  private final Extract extract;
  private final Network.Builder network;
  private final double signalSeconds;
  private final LongHashSet junctions = new LongHashSet();
  private final LongIntHashMap nodeNumbers = new LongIntHashMap();
  private final Map<Long, List<Integer>> linksOfWay = new HashMap<>();
  private final IntIntHashMap reverse = new IntIntHashMap();

  WaySplitter(Extract extract, Network.Builder network, double signalSeconds, Findings findings) {
    this.extract = extract;
    this.network = network;
    this.signalSeconds = signalSeconds;
    List<Way> pieces =
        extract.ways().stream().flatMap(way -> wholePieces(way, findings).stream()).toList();
    findJunctions(pieces);
    pieces.forEach(this::splitLoops);
    for (Way piece : pieces) {
      for (int[] ends : segments(piece)) {
        addLinks(piece.part(ends[0], ends[1] + 1));
      }
    }
  }

  List<Integer> linksOf(long way) {
    return linksOfWay.getOrDefault(way, List.of());
  }

  /** The same piece of road in the other direction, or -1. */
  int reverseOf(int link) {
    return reverse.getOrDefault(link, -1);
  }

  /** The network's number for a node, or -1 if it is not a junction. */
  int numberOf(long node) {
    return nodeNumbers.getOrDefault(node, -1);
  }

  /** A way is never joined across a node that the file lacks. */
  private List<Way> wholePieces(Way listed, Findings findings) {
    long[] all = listed.nodes();
    long[] nodes =
        IntStream.range(0, all.length)
            .filter(i -> i == 0 || all[i] != all[i - 1])
            .mapToLong(i -> all[i])
            .toArray();
    Way way = new Way(listed.id(), nodes, listed.road(), listed.forward(), listed.backward());
    List<Way> pieces = new ArrayList<>();
    int from = 0;
    for (int i = 0; i <= nodes.length; i++) {
      if (i == nodes.length || !extract.has(nodes[i])) {
        if (i - from > 1) {
          pieces.add(way.part(from, i));
        }
        from = i + 1;
      }
    }
    if (!Arrays.stream(nodes).allMatch(extract::has)) {
      findings.add("roads were cut where a node is missing", "way " + way.id());
    }
    return pieces;
  }

  private void findJunctions(List<Way> pieces) {
    LongHashSet seen = new LongHashSet();
    for (Way piece : pieces) {
      long[] nodes = piece.nodes();
      junctions.addAll(nodes[0], nodes[nodes.length - 1]);
      for (long node : nodes) {
        if (!seen.add(node) || !extract.blocked(node).isNever()) {
          junctions.add(node);
        }
      }
    }
  }

  /**
   * Adds junctions until no two parts of a way join the same nodes, so that link ids are unique.
   */
  private void splitLoops(Way way) {
    boolean twoWay = way.forward().isUsable() && way.backward().isUsable();
    for (boolean split = true; split; ) {
      split = false;
      Map<List<Long>, int[]> byEnds = new HashMap<>();
      for (int[] ends : segments(way)) {
        long from = way.nodes()[ends[0]];
        long to = way.nodes()[ends[1]];
        int[] twin = byEnds.put(twoWay && from > to ? List.of(to, from) : List.of(from, to), ends);
        if (from == to || twin != null) {
          int[] longer = twin != null && twin[1] - twin[0] > ends[1] - ends[0] ? twin : ends;
          split |= junctions.add(way.nodes()[(longer[0] + longer[1]) / 2]);
        }
      }
    }
  }

  /** The indexes of the two ends of each stretch between junctions. */
  private List<int[]> segments(Way way) {
    int[] cuts =
        IntStream.range(0, way.nodes().length)
            .filter(i -> junctions.contains(way.nodes()[i]))
            .toArray();
    return IntStream.range(1, cuts.length).mapToObj(i -> new int[] {cuts[i - 1], cuts[i]}).toList();
  }

  private void addLinks(Way segment) {
    long[] nodes = segment.nodes();
    int forward = addLink(segment, nodes, true);
    int backward =
        addLink(
            segment,
            IntStream.range(0, nodes.length).mapToLong(i -> nodes[nodes.length - 1 - i]).toArray(),
            false);
    if (forward >= 0 && backward >= 0) {
      reverse.put(forward, backward);
      reverse.put(backward, forward);
    }
  }

  /** Returns -1 if there is no such link, or the way only doubles back over one that it has. */
  private int addLink(Way way, long[] nodes, boolean forward) {
    Way.Direction direction = forward ? way.forward() : way.backward();
    String id = way.id() + ":" + nodes[0] + ":" + nodes[nodes.length - 1];
    if (!direction.isUsable() || network.findLink(id) != null) {
      return -1;
    }
    Polyline shape = new Polyline(Arrays.stream(nodes).mapToObj(extract::position).toList());
    long signals =
        Arrays.stream(nodes).skip(1).filter(node -> extract.hasSignal(node, forward)).count();
    double seconds = shape.metres() / (direction.kmh() / 3.6) + signals * signalSeconds;
    int link =
        network.add(
            new Link(
                id,
                junction(nodes[0]),
                junction(nodes[nodes.length - 1]),
                seconds,
                shape.metres(),
                way.road(),
                nodes.length > 2 ? shape : null));
    if (nodes.length > 2) {
      network.setInnerNodeIds(link, Arrays.copyOfRange(nodes, 1, nodes.length - 1));
    }
    linksOfWay.computeIfAbsent(way.id(), key -> new ArrayList<>(2)).add(link);
    if (!direction.barred().isNever()) {
      network.add(new Ban(List.of(link), direction.barred()));
    }
    return link;
  }

  private int junction(long node) {
    if (!nodeNumbers.containsKey(node)) {
      nodeNumbers.put(
          node, network.add(Node.junction(Long.toString(node), extract.position(node))));
    }
    return nodeNumbers.get(node);
  }
}
