package org.fingerpost.central.cells;

import com.carrotsearch.hppc.IntStack;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.fingerpost.central.network.Graph;
import org.fingerpost.protocol.table.Cell;

/**
 * The shape of the tables: their columns, and the vertices at which a walk through them stops to
 * read a cell. Those are the vertices with a choice, and the ones that end a trip. Immutable.
 */
public final class TableShape {
  public static final int NONE = -1;

  private final Graph graph;
  private final int[][] targets;
  private final int[] vertexOfStop;
  private final int[] stopOfVertex;
  private final int[] stopAfterArc;
  private final Labels labels;
  private final int[][] arcsInto;

  /** The stops that the exits of each stop lead to, from that stop's place in firstExit. */
  private final int[] firstExit;

  private final int[] nextStops;
  private final int[] nextStopsFromAfar;
  private final byte[] unfilledCells;

  /** Takes, for each column, the vertices that count as arriving. */
  public TableShape(Graph graph, int[][] targets) {
    this(graph, targets, vertex -> 0);
  }

  private TableShape(Graph graph, int[][] targets, IntUnaryOperator groupOfVertex) {
    this.graph = graph;
    this.targets = targets;
    BitSet isTarget = new BitSet();
    Arrays.stream(targets).flatMapToInt(Arrays::stream).forEach(isTarget::set);
    vertexOfStop =
        IntStream.range(0, graph.vertices())
            .filter(vertex -> graph.degree(vertex) > 1 || isTarget.get(vertex))
            .mapToLong(vertex -> (long) groupOfVertex.applyAsInt(vertex) << Integer.SIZE | vertex)
            .sorted()
            .mapToInt(key -> (int) key)
            .toArray();
    stopOfVertex = new int[graph.vertices()];
    Arrays.fill(stopOfVertex, NONE);
    for (int stop = 0; stop < vertexOfStop.length; stop++) {
      stopOfVertex[vertexOfStop[stop]] = stop;
    }
    arcsInto = graph.arcsInto();
    stopAfterArc = findStopsAfterArcs(vertex -> stopOfVertex[vertex] != NONE);
    int[] choiceAfterArc = findStopsAfterArcs(vertex -> graph.degree(vertex) > 1);
    nextStopsFromAfar =
        Arrays.stream(vertexOfStop)
            .flatMap(graph::arcsFrom)
            .map(arc -> graph.degree(graph.tail(arc)) > 1 ? choiceAfterArc[arc] : after(arc))
            .toArray();
    nextStops = Arrays.stream(vertexOfStop).flatMap(graph::arcsFrom).map(this::after).toArray();
    firstExit = new int[count() + 1];
    unfilledCells = new byte[count()];
    for (int stop = 0; stop < count(); stop++) {
      firstExit[stop + 1] = firstExit[stop] + graph.degree(vertex(stop));
      unfilledCells[stop] = (byte) (exits(stop) == 1 ? 0 : Cell.NO_ROUTE);
    }
    labels = new Labels(Arrays.stream(vertexOfStop).map(graph::degree).max().orElse(0));
  }

  /** The same, with the stops numbered group by group. */
  public TableShape inOrderOf(IntUnaryOperator groupOfVertex) {
    return new TableShape(graph, targets, groupOfVertex);
  }

  public Graph graph() {
    return graph;
  }

  public int count() {
    return vertexOfStop.length;
  }

  public int columns() {
    return targets.length;
  }

  /** Not to be changed. */
  public int[] targets(int column) {
    return targets[column];
  }

  public boolean isTarget(int vertex, int column) {
    for (int target : targets[column]) {
      if (target == vertex) {
        return true;
      }
    }
    return false;
  }

  /** By column. Not to be changed. */
  public int[][] targets() {
    return targets;
  }

  public int vertex(int stop) {
    return vertexOfStop[stop];
  }

  /** {@link #NONE} if the vertex is not a stop. */
  public int stop(int vertex) {
    return stopOfVertex[vertex];
  }

  public boolean hasChoice(int stop) {
    return exits(stop) > 1;
  }

  int exits(int stop) {
    return firstExit[stop + 1] - firstExit[stop];
  }

  /** The stop that an exit leads to, or {@link #NONE}. */
  int next(int stop, int exit) {
    return nextStops[firstExit[stop] + exit];
  }

  /** The same, but from a choice it passes the stops that have none. */
  int nextFromAfar(int stop, int exit) {
    return nextStopsFromAfar[firstExit[stop] + exit];
  }

  /** By stop: its only exit, or else "no route". Not to be changed. */
  byte[] unfilledCells() {
    return unfilledCells;
  }

  int[] choicesAtOrBefore(int stop) {
    return hasChoice(stop) ? new int[] {stop} : choicesBefore(stop);
  }

  /** The stops whose exits lead to this one with no choice on the way, in rising order. */
  int[] choicesBefore(int stop) {
    IntStream.Builder choices = IntStream.builder();
    IntStack pending = IntStack.from(vertex(stop));
    while (!pending.isEmpty()) {
      for (int arc : arcsInto[pending.pop()]) {
        int tail = graph.tail(arc);
        if (graph.degree(tail) > 1) {
          choices.add(stop(tail));
        } else if (tail != vertex(stop)) {
          pending.push(tail);
        }
      }
    }
    return choices.build().sorted().distinct().toArray();
  }

  /** The stops that have a choice, in rising order. */
  public IntStream choices() {
    return IntStream.range(0, count()).filter(this::hasChoice);
  }

  /** How many cells one row of all the tables has. */
  public long cellsInARow() {
    return choices().count() * columns();
  }

  public Labels labels() {
    return labels;
  }

  /** The first stop that an arc leads to, or {@link #NONE} if it leads only to a dead end. */
  public int after(int arc) {
    return stopAfterArc[arc];
  }

  /** Works backwards from each of the stops that count, along the roads without a choice. */
  private int[] findStopsAfterArcs(IntPredicate counts) {
    int[] after = new int[graph.arcs()];
    Arrays.fill(after, NONE);
    IntStack pending = new IntStack();
    for (int stop = 0; stop < vertexOfStop.length; stop++) {
      if (counts.test(vertexOfStop[stop])) {
        pending.push(vertexOfStop[stop]);
      }
      while (!pending.isEmpty()) {
        for (int arc : arcsInto[pending.pop()]) {
          after[arc] = stop;
          if (!counts.test(graph.tail(arc))) {
            pending.push(graph.tail(arc));
          }
        }
      }
    }
    return after;
  }
}
