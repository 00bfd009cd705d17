package org.fingerpost.central.editions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fingerpost.central.editions.Edition.Approach;
import org.fingerpost.central.editions.Edition.ByLink;
import org.fingerpost.central.editions.Edition.ByPath;
import org.fingerpost.central.network.Network;
import org.fingerpost.central.network.Node;
import org.fingerpost.central.network.RoadGraph;
import org.fingerpost.protocol.geo.Polyline;
import org.fingerpost.protocol.geo.Position;
import org.jspecify.annotations.Nullable;

/**
 * The numbers of a map's junctions and approaches: those of the previous edition where it knows
 * them, and the next free ones where it does not. In a first edition that makes a junction's number
 * its node's, and its first approaches the links that enter it, in their order. Immutable.
 */
public final class Numbering {
  public static final int NONE = -1;

  /** That a known approach may be one of those seen. */
  private record Pair(int known, int seen, int misfit) {}

  private final RoadGraph roads;
  private final Network network;
  private final Edition previous;
  private final int[] junctionOfNode;
  private final int[] nodeOfJunction;
  private final int[] approachOfLink;
  private final int[] approachOfVertex;
  private final Likeness likeness;
  private final int recognisedJunctions;
  private final List<Edition.Junction> junctions;

  public Numbering(RoadGraph roads, Edition previous) {
    this.roads = roads;
    this.previous = previous;
    network = roads.network();
    JunctionMatch match = new JunctionMatch(network, previous.junctions());
    junctionOfNode = match.numbers();
    recognisedJunctions = match.recognised();
    int count = Arrays.stream(junctionOfNode).max().orElse(NONE) + 1;
    nodeOfJunction = none(Math.max(count, previous.junctions().size()));
    for (int node = 0; node < junctionOfNode.length; node++) {
      nodeOfJunction[junctionOfNode[node]] = node;
    }
    approachOfLink = none(network.links().size());
    approachOfVertex = none(roads.graph().vertices());
    likeness = likeness();
    junctions = numberApproaches();
  }

  public RoadGraph roads() {
    return roads;
  }

  public Edition previous() {
    return previous;
  }

  /** By number, with those that are gone. */
  public List<Edition.Junction> junctions() {
    return junctions;
  }

  public int junction(int node) {
    return junctionOfNode[node];
  }

  /** {@link #NONE} if the junction is not on this map. */
  public int node(int junction) {
    return nodeOfJunction[junction];
  }

  /** How many approach numbers a node has, with the retired ones. */
  public int approaches(int node) {
    return junctions.get(junction(node)).approaches().size();
  }

  /** The approach of a vehicle that sets off on this link. */
  public int approachByLink(int link) {
    return approachOfLink[link];
  }

  /** The approach to a vertex that no single link leads to, else {@link #NONE}. */
  public int approachByPath(int vertex) {
    return approachOfVertex[vertex];
  }

  /** Whether the node and its approaches have the numbers that a first edition would give them. */
  public boolean isInNetworkOrder(int node) {
    return junction(node) == node
        && Arrays.equals(
            approachesInNetworkOrder(node), IntStream.range(0, approaches(node)).toArray());
  }

  public int[] approachesInNetworkOrder(int node) {
    return IntStream.concat(
            Arrays.stream(network.entering(node)).map(this::approachByLink),
            Arrays.stream(verticesByPath(node)).map(this::approachByPath))
        .toArray();
  }

  /**
   * Why the previous edition is another city's, if it is. A map may grow or be cropped, so it is
   * enough that most of the smaller one is in the other.
   */
  public Optional<String> whyForeign() {
    List<Edition.Junction> known =
        previous.junctions().stream().filter(Edition.Junction::isOnMap).toList();
    Optional<String> fewJunctions =
        tooFew("junctions", recognisedJunctions, known.size(), junctionOfNode.length);
    if (fewJunctions.isPresent()
        || (network.hasCoordinates() && known.stream().allMatch(each -> each.position() != null))) {
      return fewJunctions;
    }
    // Ids alone show nothing, since many networks count their nodes from 1.
    long recognisedLinks =
        IntStream.range(0, approachOfLink.length)
            .filter(
                link -> approachOfLink[link] < knownAt(junction(network.link(link).to())).size())
            .count();
    long knownLinks = known.stream().mapToLong(each -> behind(each.approaches()).count()).sum();
    return tooFew("links", recognisedLinks, knownLinks, approachOfLink.length);
  }

  private static Optional<String> tooFew(String what, long recognised, long known, long seen) {
    return known == 0 || 2 * recognised > Math.min(known, seen)
        ? Optional.empty()
        : Optional.of(
            String.format(
                Locale.ROOT,
                "%,d of its %,d %s are among this map's %,d",
                recognised,
                known,
                what,
                seen));
  }

  private Likeness likeness() {
    List<Edition.Junction> known = previous.junctions();
    return new Likeness(
        new Likeness.Roads(
            junction -> behind(knownAt(junction)), junction -> node(junction) == NONE),
        new Likeness.Roads(
            junction ->
                Arrays.stream(network.entering(node(junction)))
                    .map(link -> junction(network.link(link).from())),
            junction -> junction >= known.size() || !known.get(junction).isOnMap()));
  }

  private static IntStream behind(List<Approach> approaches) {
    return approaches.stream()
        .filter(ByLink.class::isInstance)
        .mapToInt(approach -> ((ByLink) approach).from());
  }

  private List<Approach> knownAt(int junction) {
    return junction < previous.junctions().size()
        ? previous.junctions().get(junction).approaches()
        : List.of();
  }

  /** All links come first, since paths are told by the numbers of their links. */
  private List<Edition.Junction> numberApproaches() {
    List<List<Approach>> byNode = new ArrayList<>();
    for (int node = 0; node < junctionOfNode.length; node++) {
      byNode.add(new ArrayList<>(knownAt(junction(node))));
      int[] links = network.entering(node);
      int[] numbers = number(node, Arrays.stream(links).mapToObj(this::byLink).toList(), byNode);
      IntStream.range(0, links.length).forEach(i -> approachOfLink[links[i]] = numbers[i]);
    }
    for (int node = 0; node < junctionOfNode.length; node++) {
      int[] vertices = verticesByPath(node);
      int[] numbers = number(node, Arrays.stream(vertices).mapToObj(this::byPath).toList(), byNode);
      IntStream.range(0, vertices.length).forEach(i -> approachOfVertex[vertices[i]] = numbers[i]);
    }
    return IntStream.range(0, nodeOfJunction.length)
        .mapToObj(
            junction ->
                node(junction) == NONE
                    ? gone(previous.junctions().get(junction))
                    : onMap(network.node(node(junction)), byNode.get(node(junction))))
        .toList();
  }

  /** Gives out the known numbers, the best fit first, then new ones, and notes what has each. */
  private int[] number(int node, List<Approach> seen, List<List<Approach>> byNode) {
    List<Approach> all = byNode.get(node);
    List<Pair> pairs = new ArrayList<>();
    for (int known = 0; known < all.size(); known++) {
      for (int i = 0; i < seen.size(); i++) {
        pairs.add(new Pair(known, i, likeness.misfit(junction(node), all.get(known), seen.get(i))));
      }
    }
    pairs.removeIf(pair -> pair.misfit() == Likeness.UNLIKE);
    pairs.sort(Comparator.comparingInt(Pair::misfit));
    int[] numbers = none(seen.size());
    BitSet taken = new BitSet();
    for (Pair pair : pairs) {
      if (numbers[pair.seen()] == NONE && !taken.get(pair.known())) {
        taken.set(pair.known());
        numbers[pair.seen()] = pair.known();
        all.set(pair.known(), seen.get(pair.seen()));
      }
    }
    for (int i = 0; i < numbers.length; i++) {
      if (numbers[i] == NONE) {
        numbers[i] = all.size();
        all.add(seen.get(i));
      }
    }
    return numbers;
  }

  private int[] verticesByPath(int node) {
    int[] byLink = Arrays.stream(network.entering(node)).map(roads::vertexAfter).sorted().toArray();
    return Arrays.stream(roads.verticesOf(node))
        .filter(vertex -> Arrays.binarySearch(byLink, vertex) < 0)
        .toArray();
  }

  private Approach byLink(int link) {
    Polyline shape = network.shape(link);
    long[] points = network.innerNodeIds(link);
    String lastPoint =
        points.length == 0
            ? network.node(network.link(link).from()).id()
            : Long.toString(points[points.length - 1]);
    return new ByLink(
        junction(network.link(link).from()),
        shape == null ? ByLink.NO_BEARING : (int) Math.round(shape.endBearing()) % 360,
        network.link(link).id().hashCode(),
        lastPoint.hashCode());
  }

  private Approach byPath(int vertex) {
    return new ByPath(
        roads.linksBehind(vertex).stream()
            .map(link -> new Edition.Way(junction(network.link(link).to()), approachByLink(link)))
            .toList());
  }

  private static Edition.Junction gone(Edition.Junction last) {
    return new Edition.Junction(last.nodeId(), last.position(), false, last.approaches());
  }

  private static Edition.Junction onMap(Node node, List<Approach> approaches) {
    return new Edition.Junction(node.id(), rounded(node.position()), true, List.copyOf(approaches));
  }

  static @Nullable Position rounded(@Nullable Position exact) {
    return exact == null
        ? null
        : new Position(
            Math.round(exact.latitude() * 1e6) / 1e6, Math.round(exact.longitude() * 1e6) / 1e6);
  }

  private static int[] none(int length) {
    int[] numbers = new int[length];
    Arrays.fill(numbers, NONE);
    return numbers;
  }
}
