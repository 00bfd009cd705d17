package org.fingerpost.central.atlas;

import com.carrotsearch.hppc.IntArrayList;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.fingerpost.central.editions.Numbering;
import org.fingerpost.central.forecast.Forecast;
import org.fingerpost.central.network.Link;
import org.fingerpost.central.network.Network;
import org.fingerpost.central.network.Penalty;
import org.fingerpost.central.network.RoadGraph;
import org.fingerpost.central.tables.Junctions;
import org.fingerpost.central.tables.Layout;
import org.fingerpost.central.tables.Target;
import org.fingerpost.protocol.addresses.Address;
import org.fingerpost.protocol.atlas.Atlas;
import org.fingerpost.protocol.atlas.Roads;
import org.fingerpost.protocol.atlas.UsualTimes;
import org.fingerpost.protocol.frame.Destination;
import org.fingerpost.protocol.frame.RetiredColumn;
import org.fingerpost.protocol.geo.Polyline;

/** Turns a layout, its usual traffic and its addresses into the sections of an atlas. */
public final class AtlasMaker {
  private static final Roads.Way NO_ROAD = new Roads.Way(Roads.NONE, 0, false, List.of());

  private final Layout layout;
  private final RoadGraph roads;
  private final Network network;
  private final Junctions junctions;

  /** By junction number, the first of its ways. */
  private final int[] firstWay;

  private final List<List<Roads.Way>> ways = new ArrayList<>();

  /** The link of each way; -1 if it has none. */
  private final IntArrayList links = new IntArrayList();

  public AtlasMaker(Layout layout) {
    this.layout = layout;
    roads = layout.roads();
    network = roads.network();
    junctions = layout.junctions();
    firstWay = new int[layout.edition().junctions().size()];
    for (int number = 0; number < firstWay.length; number++) {
      firstWay[number] = links.size();
      int node = junctions.node(number);
      List<Roads.Way> into = new ArrayList<>();
      for (int approach = 0;
          approach < (node == Numbering.NONE ? 0 : approaches(node));
          approach++) {
        links.add(junctions.approachLink(node, approach).orElse(-1));
        into.add(junctions.isRetired(node, approach) ? NO_ROAD : way(node, approach));
      }
      ways.add(into);
    }
  }

  /** A link's column; -1 if no trip can end on it. */
  public int columnOf(int link) {
    List<Integer> columns = junctions.columnsOn(link);
    return !columns.isEmpty() && layout.columns().get(columns.get(0)).isReachable(roads)
        ? columns.get(0)
        : -1;
  }

  /** The column of each node that is a destination; -1 for the others. */
  public IntUnaryOperator columnsOfNodes() {
    Map<Integer, Integer> byNode = new HashMap<>();
    for (int column = 0; column < layout.columns().size(); column++) {
      Target target = layout.columns().get(column);
      if (!target.isStretch()) {
        byNode.putIfAbsent(target.node(), column);
      }
    }
    return node -> byNode.getOrDefault(node, -1);
  }

  /** The directory's destinations, for an atlas that has no other addresses. */
  public List<Address> destinations() {
    List<Destination> all = layout.directory().destinations();
    return IntStream.range(0, all.size())
        .filter(column -> !RetiredColumn.is(all.get(column)))
        .mapToObj(
            column -> Address.named(all.get(column).name(), column, all.get(column).position()))
        .toList();
  }

  /** The usual times are those of the week from the start. */
  public Map<String, byte[]> sections(
      Forecast forecast, Instant start, ZoneId zone, List<Address> addresses) {
    TrafficPatterns week = TrafficPatterns.of(network, forecast.usual(), start, zone);
    return Atlas.sections(
        IntStream.range(0, layout.columns().size()).mapToObj(this::column).toList(),
        IntStream.range(0, network.nodes().size()).mapToObj(junctions::inFull).toList(),
        ways,
        UsualTimes.pack(
            zone, week.patternOfSlot(), week.patterns().stream().map(this::byWay).toList()),
        addresses);
  }

  private float[] byWay(float[] byLink) {
    float[] seconds = new float[links.size()];
    for (int way = 0; way < seconds.length; way++) {
      seconds[way] = links.get(way) < 0 ? 0 : byLink[links.get(way)];
    }
    return seconds;
  }

  private Atlas.Column column(int column) {
    Target target = layout.columns().get(column);
    List<Integer> ends = new ArrayList<>();
    for (int node :
        Arrays.stream(layout.stops().targets(column)).map(roads::node).distinct().toArray()) {
      IntStream.range(0, approaches(node))
          .filter(approach -> layout.stops().isTarget(junctions.vertex(node, approach), column))
          .forEach(approach -> ends.add(firstWay[junctions.number(node)] + approach));
    }
    return new Atlas.Column(
        layout.directory().destinations().get(column), ends, target.isStretch());
  }

  private Roads.Way way(int node, int approach) {
    int vertex = junctions.vertex(node, approach);
    List<Roads.Turn> turns =
        roads
            .graph()
            .arcsFrom(vertex)
            .boxed()
            .sorted(Comparator.comparingInt(junctions::exit))
            .map(this::turn)
            .toList();
    OptionalInt link = junctions.approachLink(node, approach);
    if (link.isEmpty()) {
      return new Roads.Way(Roads.NONE, 0, false, turns);
    }
    Link road = network.link(link.getAsInt());
    Polyline shape = network.shape(link.getAsInt());
    return new Roads.Way(
        junctions.number(road.from()),
        shape == null ? road.metres() : shape.metres(),
        roads.mainPart().leadsTo(vertex),
        turns);
  }

  /** A penalty of some hours counts at all hours. */
  private Roads.Turn turn(int arc) {
    int head = roads.graph().head(arc);
    return new Roads.Turn(
        junctions.number(roads.node(head)),
        junctions.approach(roads.link(arc), head),
        roads.delaySeconds(arc),
        roads.penalisedArcs().getOrDefault(arc, List.of()).stream()
            .mapToDouble(Penalty::seconds)
            .sum(),
        roads.bannedArcs().containsKey(arc));
  }

  private int approaches(int node) {
    return junctions.junction(node).approaches().size();
  }
}
