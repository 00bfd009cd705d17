package org.fingerpost.central.mend;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.fingerpost.central.network.Graph;
import org.jspecify.annotations.Nullable;

/**
 * Follows the advice of one band from a vertex to the destinations, for whole runs of cells at a
 * time. It remembers each answer, so a walk ends where it joins an earlier one.
 *
 * <p>A cost to go is counted from that of the cell's first walk. Only differences matter, and so
 * all the columns whose ways join at one place share a value.
 */
final class Walks {
  /**
   * How the walks of some cells fare.
   *
   * @param cost to go, without the hindrance
   * @param hindrance the seconds that they lose in the new delays, or {@link Band#BLOCKED}
   */
  record Fate(CellSet cells, int cost, int hindrance) {}

  private static final Comparator<Fate> BY_VALUE =
      Comparator.comparingInt(Fate::cost).thenComparingInt(Fate::hindrance);
  private static final int UNSET = Integer.MIN_VALUE;

  /** What is known of a vertex. */
  private static final class Memory {
    final List<Fate> fates = new ArrayList<>(2);
    CellSet known = CellSet.EMPTY;

    /** Cells whose walk from here is under way. One that comes back has met a loop. */
    CellSet underWay = CellSet.EMPTY;
  }

  /** A vertex on the walk, with the cost of getting there and the exit being followed. */
  private final class Visit {
    final int vertex;
    final int spent;
    final Memory memory;
    final List<Fate> recalled;
    final List<Fate> found = new ArrayList<>(2);
    final CellSet fresh;
    final CellSet[] byExit;
    int exit = -1;

    Visit(int vertex, CellSet cells, int spent) {
      this.vertex = vertex;
      this.spent = spent;
      memory = memoryOf(vertex);
      CellSet known = cells.and(memory.known);
      CellSet looping = cells.and(memory.underWay);
      recalled = recall(memory, known);
      addBlocked(recalled, looping);
      fresh = cells.without(known).without(looping);
      memory.underWay = memory.underWay.or(fresh);
      CellSet arrived = fresh.and(advice.endingAt(vertex));
      arrive(arrived, spent, found);
      byExit = advice.byExit(vertex, fresh.without(arrived), band);
      addBlocked(found, byExit[byExit.length - 1]);
    }

    private void addBlocked(List<Fate> fates, CellSet cells) {
      if (!cells.isEmpty()) {
        fates.add(new Fate(cells, -spent, Band.BLOCKED));
      }
    }

    /** Null once every exit has been followed. */
    @Nullable Visit next() {
      while (++exit < byExit.length - 1) {
        if (!byExit[exit].isEmpty()) {
          int arc = graph.firstArc(vertex) + exit;
          return new Visit(graph.head(arc), byExit[exit], spent + plainCost(arc));
        }
      }
      return null;
    }

    void hear(List<Fate> beyond) {
      int arc = graph.firstArc(vertex) + exit;
      int cost = plainCost(arc);
      long hindrance = band.isClosed(arc) ? Band.BLOCKED : delaySeconds(arc);
      for (Fate fate : beyond) {
        found.add(
            new Fate(
                fate.cells(),
                fate.cost() + cost,
                (int) Math.min(Band.BLOCKED, fate.hindrance() + hindrance)));
      }
    }

    List<Fate> finish() {
      List<Fate> fates = joined(found);
      memory.fates.addAll(fates);
      memory.known = memory.known.or(fresh);
      memory.underWay = memory.underWay.without(fresh);
      recalled.addAll(fates);
      return recalled;
    }
  }

  private final Advice advice;
  private final Graph graph;
  private final Band band;
  private final boolean mindsDelays;
  private final @Nullable Memory[] memories;

  /** For each cell whose walk has arrived once, what that walk cost. */
  private final int[] firstCosts;

  /** Unless it minds delays, they are costs like any other. */
  Walks(Advice advice, Band band, boolean mindsDelays) {
    this.advice = advice;
    this.band = band;
    this.mindsDelays = mindsDelays;
    graph = advice.graph();
    memories = new Memory[graph.vertices()];
    firstCosts = new int[advice.shape().columns() * band.size()];
    Arrays.fill(firstCosts, UNSET);
  }

  /** Each of the cells is in one of the fates. */
  List<Fate> from(int vertex, CellSet cells) {
    Deque<Visit> walk = new ArrayDeque<>();
    Visit visit = new Visit(vertex, cells, 0);
    while (true) {
      Visit next = visit.next();
      if (next != null) {
        walk.push(visit);
        visit = next;
      } else if (walk.isEmpty()) {
        return joined(visit.finish());
      } else {
        walk.element().hear(visit.finish());
        visit = walk.pop();
      }
    }
  }

  private Memory memoryOf(int vertex) {
    Memory memory = memories[vertex];
    if (memory == null) {
      memory = new Memory();
      memories[vertex] = memory;
    }
    return memory;
  }

  private static List<Fate> recall(Memory memory, CellSet cells) {
    List<Fate> fates = new ArrayList<>(2);
    if (!cells.isEmpty()) {
      for (Fate fate : memory.fates) {
        CellSet shared = fate.cells().and(cells);
        if (!shared.isEmpty()) {
          fates.add(new Fate(shared, fate.cost(), fate.hindrance()));
        }
      }
    }
    return fates;
  }

  private void arrive(CellSet cells, int spent, List<Fate> fates) {
    for (int run = 0; run < cells.runs(); run++) {
      for (int column = cells.from(run); column < cells.to(run); column++) {
        for (long left = cells.rows(run); left != 0; ) {
          int cost = firstCost(column, left, spent);
          long alike = 0;
          for (; left != 0 && firstCost(column, left, spent) == cost; left &= left - 1) {
            alike |= Long.lowestOneBit(left);
          }
          fates.add(new Fate(CellSet.of(column, column + 1, alike), -cost, 0));
        }
      }
    }
  }

  /** Of the lowest of the rows. */
  private int firstCost(int column, long rows, int spent) {
    int at = column * band.size() + Long.numberOfTrailingZeros(rows);
    if (firstCosts[at] == UNSET) {
      firstCosts[at] = spent;
    }
    return firstCosts[at];
  }

  private int plainCost(int arc) {
    return band.cost(arc) - delaySeconds(arc);
  }

  private int delaySeconds(int arc) {
    return mindsDelays ? band.delaySeconds(arc) : 0;
  }

  private static List<Fate> joined(List<Fate> fates) {
    if (fates.size() < 2) {
      return fates;
    }
    fates.sort(BY_VALUE);
    List<Fate> joined = new ArrayList<>(fates.size());
    for (Fate fate : fates) {
      int last = joined.size() - 1;
      if (last >= 0 && BY_VALUE.compare(joined.get(last), fate) == 0) {
        joined.set(
            last,
            new Fate(joined.get(last).cells().or(fate.cells()), fate.cost(), fate.hindrance()));
      } else {
        joined.add(fate);
      }
    }
    return joined;
  }
}
