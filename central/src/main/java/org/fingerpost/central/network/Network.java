package org.fingerpost.central.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import org.fingerpost.protocol.geo.Polyline;
import org.fingerpost.protocol.geo.Position;
import org.fingerpost.protocol.io.InputException;
import org.fingerpost.protocol.io.PlainText;
import org.jspecify.annotations.Nullable;

/**
 * Nodes, links and turn rules, with the input's own ids. Nodes and links are numbered from 0 in the
 * order they were added. Immutable.
 */
public final class Network {
  public static final int MOST_NODES = 500_000;
  public static final int MOST_LINKS = 1_000_000;
  public static final int MOST_TURNS = 2_500_000;
  public static final int MOST_LINKS_AT_A_NODE = 100;

  private final List<Node> nodes;
  private final List<Link> links;
  private final Map<String, Integer> nodeById;
  private final Map<String, Integer> linkById;
  private final Map<String, List<Integer>> linksByRoad = new HashMap<>();
  private final int[][] leaving;
  private final int[][] entering;
  private final boolean hasCoordinates;
  private final BitSet restricted;
  private final BitSet signalled;
  private final Map<Integer, List<Turn>> turns;
  private final List<Ban> bans;
  private final List<Place> places;
  private final Map<Integer, List<TimedSpeed>> timedSpeeds;
  private final Map<Integer, long[]> innerNodeIds;

  private final Map<Integer, Schedule> accessOnlyLinks;
  private final Map<Integer, Schedule> accessOnlyNodes;

  private Network(Builder builder) {
    accessOnlyLinks = builder.accessOnlyLinks;
    accessOnlyNodes = builder.accessOnlyNodes;
    timedSpeeds = builder.timedSpeeds;
    innerNodeIds = builder.innerNodeIds;
    nodes = List.copyOf(builder.nodes);
    links = List.copyOf(builder.links);
    nodeById = builder.nodeById;
    linkById = builder.linkById;
    leaving = Groups.of(links.size(), nodes.size(), link -> links.get(link).from());
    entering = Groups.of(links.size(), nodes.size(), link -> links.get(link).to());
    hasCoordinates = nodes.stream().allMatch(node -> node.position() != null);
    restricted = builder.restricted;
    signalled = builder.signalled;
    turns = builder.turns;
    bans = List.copyOf(builder.bans);
    places = List.copyOf(builder.places);
    for (int link = 0; link < links.size(); link++) {
      String road = links.get(link).road().id();
      if (!road.isEmpty()) {
        linksByRoad.computeIfAbsent(road, id -> new ArrayList<>(2)).add(link);
      }
    }
  }

  public List<Node> nodes() {
    return nodes;
  }

  public List<Link> links() {
    return links;
  }

  public Node node(int node) {
    return nodes.get(node);
  }

  public Link link(int link) {
    return links.get(link);
  }

  public List<Ban> bans() {
    return bans;
  }

  public List<Place> places() {
    return places;
  }

  public List<TimedSpeed> timedSpeeds(int link) {
    return timedSpeeds.getOrDefault(link, List.of());
  }

  /** When a link is only for trips that start or end in its area. */
  public Schedule accessOnly(int link) {
    return accessOnlyLinks.getOrDefault(link, Schedule.NEVER);
  }

  /** When a node, such as a gate, may be passed only by trips that start or end behind it. */
  public Schedule accessOnlyAt(int node) {
    return accessOnlyNodes.getOrDefault(node, Schedule.NEVER);
  }

  /** The OpenStreetMap ids of the points between a link's ends. */
  public long[] innerNodeIds(int link) {
    return innerNodeIds.getOrDefault(link, new long[0]).clone();
  }

  public int[] leaving(int node) {
    return leaving[node].clone();
  }

  public int[] entering(int node) {
    return entering[node].clone();
  }

  public OptionalInt findNode(String id) {
    Integer node = nodeById.get(id);
    return node == null ? OptionalInt.empty() : OptionalInt.of(node);
  }

  /**
   * Every link of the road with this id, else the link with it. Where a link {@code ROAD:FROM:TO}
   * has been split by a new junction, its parts in the order driven. Empty if there is none of
   * these.
   */
  public List<Integer> findLinks(String id) {
    Integer link = linkById.get(id);
    List<Integer> road = linksByRoad.get(id);
    return road != null ? List.copyOf(road) : link != null ? List.of(link) : partsOfSplitLink(id);
  }

  private List<Integer> partsOfSplitLink(String id) {
    String[] names = id.split(":", -1);
    if (names.length != 3 || !nodeById.containsKey(names[1]) || !nodeById.containsKey(names[2])) {
      return List.of();
    }
    return RoadStretch.between(
        this, names[0], findNode(names[1]).orElseThrow(), findNode(names[2]).orElseThrow());
  }

  /** As {@link #findNode}, for an id that a user gave. */
  public int requireNode(String id, Function<String, InputException> error) {
    return findNode(id).orElseThrow(() -> error.apply(unknown("node", id)));
  }

  /** As {@link #findLinks}, for an id that a user gave. Never empty. */
  public List<Integer> requireLinks(String id, Function<String, InputException> error) {
    List<Integer> found = findLinks(id);
    if (found.isEmpty()) {
      throw error.apply(unknown("link", id));
    }
    return found;
  }

  /** The one check of how many things an input may hold. */
  public static void requireWithin(
      int count, int limit, String what, Function<String, InputException> error) {
    if (count > limit) {
      throw error.apply(String.format(Locale.ROOT, "more than the limit of %,d %s", limit, what));
    }
  }

  private static String unknown(String kind, String id) {
    return kind + " " + PlainText.quoted(id) + " is not in the network";
  }

  public List<Integer> linksBetween(int from, int to) {
    return Arrays.stream(leaving[from]).filter(link -> links.get(link).to() == to).boxed().toList();
  }

  /** Whether every node has a position. */
  public boolean hasCoordinates() {
    return hasCoordinates;
  }

  /** The course of a link, or null if one of its nodes has no position. */
  public @Nullable Polyline shape(int link) {
    Link road = links.get(link);
    Position from = node(road.from()).position();
    Position to = node(road.to()).position();
    return road.shape() != null || from == null || to == null
        ? road.shape()
        : new Polyline(List.of(from, to));
  }

  /** Whether the node is known to have traffic signals. */
  public boolean isSignalled(int node) {
    return signalled.get(node);
  }

  /** Whether the way on from this node depends on the way in. */
  public boolean restrictsTurnsAt(int node) {
    return restricted.get(node);
  }

  /** The ways on from the end of a link, before any {@link #bans} are applied. */
  public List<Turn> turnsFrom(int link) {
    int node = links.get(link).to();
    if (!node(node).through()) {
      return List.of();
    }
    return restricted.get(node)
        ? Collections.unmodifiableList(turns.getOrDefault(link, List.of()))
        : Arrays.stream(leaving[node]).mapToObj(next -> new Turn(next, 0)).toList();
  }

  /** Puts a network together, within the limits. It must not be used after {@link #build}. */
  public static final class Builder {
    private final Object source;
    private final List<Node> nodes = new ArrayList<>();
    private final List<Link> links = new ArrayList<>();
    private final Map<String, Integer> nodeById = new HashMap<>();
    private final Map<String, Integer> linkById = new HashMap<>();
    private final BitSet restricted = new BitSet();
    private final BitSet signalled = new BitSet();
    private final Map<Integer, List<Turn>> turns = new HashMap<>();
    private final List<Ban> bans = new ArrayList<>();
    private final List<Place> places = new ArrayList<>();
    private final Map<Integer, List<TimedSpeed>> timedSpeeds = new HashMap<>();
    private final Map<Integer, long[]> innerNodeIds = new HashMap<>();
    private final Map<Integer, Schedule> accessOnlyLinks = new HashMap<>();
    private final Map<Integer, Schedule> accessOnlyNodes = new HashMap<>();
    private int turnCount;

    /** Errors name the source. */
    public Builder(Object source) {
      this.source = source;
    }

    public int add(Node node) {
      requireWithin(nodes.size() + 1, MOST_NODES, "nodes");
      requireNew(nodeById.putIfAbsent(node.id(), nodes.size()), "node", node.id());
      nodes.add(node);
      return nodes.size() - 1;
    }

    public int add(Link link) {
      requireWithin(links.size() + 1, MOST_LINKS, "links");
      requireNew(linkById.putIfAbsent(link.id(), links.size()), "link", link.id());
      links.add(link);
      return links.size() - 1;
    }

    /** A straight link of a generated network. Its id is its place in the order, from 1. */
    public void addNumbered(int from, int to, double seconds, double metres, Road road) {
      add(new Link(Integer.toString(links.size() + 1), from, to, seconds, metres, road, null));
    }

    public void add(Place place) {
      places.add(place);
    }

    public void add(int link, TimedSpeed speed) {
      requireWithin(++turnCount, MOST_TURNS, "turns and timed rules");
      timedSpeeds.computeIfAbsent(link, key -> new ArrayList<>(2)).add(speed);
    }

    /** The nodes at both its ends must restrict turns, so that entering and staying differ. */
    public void setAccessOnly(int link, Schedule when) {
      if (!when.isNever()) {
        accessOnlyLinks.put(link, when);
      }
    }

    /** The node must restrict turns. */
    public void setAccessOnlyAt(int node, Schedule when) {
      if (!when.isNever()) {
        accessOnlyNodes.put(node, when);
      }
    }

    public void setSignalled(int node) {
      signalled.set(node);
    }

    public void setInnerNodeIds(int link, long[] ids) {
      innerNodeIds.put(link, ids);
    }

    /** The nodes between the ban's links must restrict turns. */
    public void add(Ban ban) {
      requireWithin(turnCount += ban.links().size(), MOST_TURNS, "turns");
      bans.add(ban);
    }

    /** From now on, only turns that are allowed by name may be made at this node. */
    public void restrictTurnsAt(int node) {
      restricted.set(node);
    }

    /** Allows a turn, and so restricts its node. Allowing it again changes nothing. */
    public void allow(int fromLink, Turn turn) {
      restrictTurnsAt(links.get(fromLink).to());
      List<Turn> allowed = turns.computeIfAbsent(fromLink, link -> new ArrayList<>(3));
      if (allowed.stream().noneMatch(other -> other.toLink() == turn.toLink())) {
        requireWithin(++turnCount, MOST_TURNS, "turns");
        requireWithin(allowed.size() + 1, MOST_LINKS_AT_A_NODE, "turns from one link");
        allowed.add(turn);
      }
    }

    public @Nullable Integer findNode(String id) {
      return nodeById.get(id);
    }

    public @Nullable Integer findLink(String id) {
      return linkById.get(id);
    }

    public List<Node> nodes() {
      return Collections.unmodifiableList(nodes);
    }

    public List<Link> links() {
      return Collections.unmodifiableList(links);
    }

    public Network build() {
      if (links.isEmpty()) {
        throw InputException.in(source, "holds no road that a car may use");
      }
      Network network = new Network(this);
      for (int node = 0; node < nodes.size(); node++) {
        int most = Math.max(network.leaving[node].length, network.entering[node].length);
        if (most > MOST_LINKS_AT_A_NODE) {
          requireWithin(
              most,
              MOST_LINKS_AT_A_NODE,
              "links into or out of node " + PlainText.quoted(nodes.get(node).id()));
        }
      }
      return network;
    }

    private void requireWithin(int count, int limit, String what) {
      Network.requireWithin(count, limit, what, problem -> InputException.in(source, problem));
    }

    private void requireNew(@Nullable Integer earlier, String kind, String id) {
      if (earlier != null) {
        throw InputException.in(source, kind + " " + PlainText.quoted(id) + " appears twice");
      }
    }
  }
}
