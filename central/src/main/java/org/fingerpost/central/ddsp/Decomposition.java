package org.fingerpost.central.ddsp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.fingerpost.central.cells.TableShape;
import org.fingerpost.central.network.Graph;
import org.fingerpost.central.network.Groups;
import org.fingerpost.central.network.RoadGraph;
import org.fingerpost.central.packing.Packer;
import org.fingerpost.central.packing.Unpacker;
import org.fingerpost.central.partition.Partition;
import org.jspecify.annotations.Nullable;

/**
 * A graph cut into subnetworks (thesis 2.3.2.1). The head of an arc that crosses a border is a
 * cutset node: an entry of its own subnetwork, and an exit of the neighbour. Immutable.
 */
public final class Decomposition {
  private final TableShape stops;
  private final Graph graph;
  private final int[] subnetworkOfVertex;
  private final int[] cutsetNodeOfVertex;
  private final List<Subnetwork> subnetworks = new ArrayList<>();
  private final List<Block> blocks;

  /** Where trips set off; null for tables, which are for every vertex with a choice. */
  private final @Nullable BitSet tripOrigins;

  private int cutsetNodes;

  /**
   * A destination belongs to the subnetwork of its first vertex. Its others must lie there too, or
   * be entered from nowhere else, as the far end of a stretch of street is.
   */
  public Decomposition(TableShape stops, int count, IntUnaryOperator subnetworkOf) {
    this(stops, count, subnetworkOf, null);
  }

  private Decomposition(
      TableShape stops, int count, IntUnaryOperator subnetworkOf, @Nullable BitSet tripOrigins) {
    this.stops =
        stops.inOrderOf(
            vertex ->
                subnetworkOf.applyAsInt(vertex) + (stops.graph().degree(vertex) > 1 ? 0 : count));
    this.tripOrigins = tripOrigins;
    graph = stops.graph();
    subnetworkOfVertex = IntStream.range(0, graph.vertices()).map(subnetworkOf).toArray();
    int[][] vertices = Groups.of(graph.vertices(), count, subnetworkOf);
    int[][] columns = Groups.of(stops.columns(), count, this::subnetworkOfColumn);
    cutsetNodeOfVertex = numberCutsetNodes(vertices);
    int firstCutsetNode = 0;
    for (int number = 0; number < count; number++) {
      subnetworks.add(subnetwork(vertices[number], columns[number], firstCutsetNode));
      firstCutsetNode += subnetworks.get(number).entries().length;
    }
    blocks = Block.plan(subnetworks);
  }

  public static Decomposition of(RoadGraph roads, TableShape stops, Partition partition) {
    return new Decomposition(stops, partition.count(), vertex -> partition.of(roads.node(vertex)));
  }

  /** The same cut, for the times of trips from some vertices. */
  Decomposition forTripsFrom(int[] vertices) {
    BitSet origins = new BitSet();
    Arrays.stream(vertices).forEach(origins::set);
    return new Decomposition(stops, subnetworks.size(), this::subnetworkOf, origins);
  }

  public Packer pack(Packer out) {
    graph.pack(out);
    out.whole(stops.columns());
    Arrays.stream(stops.targets()).forEach(out::ints);
    return out.whole(subnetworks.size()).ints(subnetworkOfVertex);
  }

  public static Decomposition unpack(Unpacker in) {
    Graph graph = Graph.unpack(in);
    int[][] targets = new int[in.whole()][];
    Arrays.setAll(targets, column -> in.ints());
    int count = in.whole();
    int[] subnetworkOf = in.ints();
    return new Decomposition(new TableShape(graph, targets), count, vertex -> subnetworkOf[vertex]);
  }

  /** The stops of a subnetwork that have a choice are neighbours in it. */
  public TableShape stops() {
    return stops;
  }

  public List<Subnetwork> subnetworks() {
    return Collections.unmodifiableList(subnetworks);
  }

  public int cutsetNodes() {
    return cutsetNodes;
  }

  public int subnetworkOf(int vertex) {
    return subnetworkOfVertex[vertex];
  }

  /** -1 for a column without a place. */
  int subnetworkOfColumn(int column) {
    return stops.targets(column).length == 0 ? -1 : subnetworkOf(stops.targets(column)[0]);
  }

  List<Block> blocks() {
    return blocks;
  }

  /** How many floats they take. */
  long linksToDestinations(int samples, int rows) {
    return subnetworks.stream()
        .mapToLong(
            part ->
                part.searches(samples, rows)
                    * Ends.destinations(part, false).width()
                    * (isForTrips() ? 2 : 1))
        .sum();
  }

  int mostExits() {
    return subnetworks.stream().mapToInt(Subnetwork::exits).max().orElse(0);
  }

  boolean isForTrips() {
    return tripOrigins != null;
  }

  public boolean isCutsetNode(int vertex) {
    return cutsetNodeOfVertex[vertex] >= 0;
  }

  private int[] numberCutsetNodes(int[][] vertices) {
    BitSet entered = new BitSet();
    IntStream.range(0, graph.arcs())
        .filter(arc -> subnetworkOf(graph.tail(arc)) != subnetworkOf(graph.head(arc)))
        .map(graph::head)
        .forEach(entered::set);
    int[] numbers = new int[graph.vertices()];
    for (int[] members : vertices) {
      for (int vertex : members) {
        numbers[vertex] = entered.get(vertex) ? cutsetNodes++ : -1;
      }
    }
    return numbers;
  }

  private Subnetwork subnetwork(int[] vertices, int[] columns, int firstCutsetNode) {
    int[] arcs =
        Arrays.stream(vertices)
            .flatMap(vertex -> IntStream.range(graph.firstArc(vertex), graph.endArc(vertex)))
            .toArray();
    int[] exits =
        Arrays.stream(arcs)
            .map(graph::head)
            .filter(head -> Arrays.binarySearch(vertices, head) < 0)
            .distinct()
            .sorted()
            .toArray();
    IntUnaryOperator local =
        vertex -> {
          int own = Arrays.binarySearch(vertices, vertex);
          return own >= 0 ? own : vertices.length + Arrays.binarySearch(exits, vertex);
        };
    IntPredicate isLocal =
        vertex ->
            Arrays.binarySearch(vertices, vertex) >= 0 || Arrays.binarySearch(exits, vertex) >= 0;
    int[] origins =
        Arrays.stream(vertices)
            .filter(
                vertex -> tripOrigins == null ? graph.degree(vertex) > 1 : tripOrigins.get(vertex))
            .toArray();
    return new Subnetwork(
        new Graph(
            vertices.length + exits.length,
            Arrays.stream(arcs).map(graph::tail).map(local).toArray(),
            Arrays.stream(arcs).map(graph::head).map(local).toArray()),
        arcs,
        Arrays.stream(vertices).filter(this::isCutsetNode).map(local).toArray(),
        firstCutsetNode,
        Arrays.stream(exits).map(exit -> cutsetNodeOfVertex[exit]).toArray(),
        Arrays.stream(origins).map(local).toArray(),
        origins,
        columns,
        Arrays.stream(columns)
            .mapToObj(stops::targets)
            .map(end -> Arrays.stream(end).filter(isLocal).map(local).toArray())
            .toArray(int[][]::new));
  }
}
