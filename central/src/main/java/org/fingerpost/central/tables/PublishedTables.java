package org.fingerpost.central.tables;

import com.carrotsearch.hppc.IntStack;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.fingerpost.central.forecast.Profile;
import org.fingerpost.central.network.Turn;
import org.fingerpost.protocol.frame.Cycle;
import org.fingerpost.protocol.frame.DatagramReader;
import org.fingerpost.protocol.frame.Frame;
import org.fingerpost.protocol.frame.Junction;
import org.fingerpost.protocol.table.Cell;
import org.jspecify.annotations.Nullable;

/** One cycle's tables, read back from the very datagrams that went out. */
public record PublishedTables(Layout layout, Broadcast broadcast) {
  private static final DatagramReader OUR_OWN = new DatagramReader((message, signature) -> true);

  /** One junction. Links are given by their numbers in the network. */
  public record Table(
      String nodeId,
      long cycle,
      String start,
      int stepSeconds,
      int frames,
      int bytes,
      List<Exit> exits,
      List<Approach> approaches) {}

  /** The bearing is in degrees clockwise from north. */
  public record Exit(int link, int bearing) {}

  /** The cells are by row and column, and null where there is no choice. */
  public record Approach(
      @Nullable Integer link, List<Integer> exits, int @Nullable [][] cells, boolean retired) {}

  /** How a way ends. */
  public enum Outcome {
    ARRIVED,
    NO_ROUTE,
    UNKNOWN,
    CIRCLES
  }

  /** Where the tables lead, from a junction on. */
  public record Way(long cycle, Outcome outcome, List<Integer> links, long seconds, long metres) {}

  /** For each link, from how many approaches the advice leads over it. */
  public record Flow(long cycle, int[] approaches) {}

  public Table table(int node) {
    List<Frame> frames = broadcast.frames(node, OUR_OWN);
    Junction junction = layout.junctions().junction(node);
    int[] exitLinks = layout.junctions().exitLinks(node);
    List<Approach> approaches = new ArrayList<>();
    for (Junction.Approach approach : junction.approaches()) {
      OptionalInt link = layout.junctions().approachLink(node, approaches.size());
      approaches.add(
          new Approach(
              link.isPresent() ? link.getAsInt() : null,
              approach.exits(),
              approach.table() == Junction.Approach.NO_TABLE
                  ? null
                  : Frame.unpack(frames, approach.table(), layout.directory().destinations()),
              layout.junctions().isRetired(node, approaches.size())));
    }
    Cycle cycle = broadcast.cycle();
    return new Table(
        layout.roads().network().node(node).id(),
        cycle.number(),
        cycle.start().toString(),
        cycle.stepSeconds(),
        frames.size(),
        broadcast.byJunction().get(node).stream().mapToInt(datagram -> datagram.length).sum(),
        IntStream.range(0, exitLinks.length)
            .mapToObj(exit -> new Exit(exitLinks[exit], junction.exits().get(exit).bearing()))
            .toList(),
        approaches);
  }

  /**
   * The route of a car that reaches a junction at a row's time, and at each later one takes the row
   * that is then due.
   */
  public Way route(
      int firstNode, int firstApproach, int column, int row, IntFunction<Profile> times) {
    Cycle cycle = broadcast.cycle();
    double departure = (double) row * cycle.stepSeconds();
    double time = departure;
    List<Integer> links = new ArrayList<>();
    Set<List<Integer>> seen = new HashSet<>();
    int node = firstNode;
    int approach = firstApproach;
    int cell;
    while (true) {
      int due = cycle.rowAt(cycle.start().plusSeconds((long) time));
      cell = cell(broadcast.frames(node, OUR_OWN), node, approach, due, column);
      if (!Cell.isExit(cell) || !seen.add(List.of(node, approach, due))) {
        break;
      }
      int link = layout.junctions().exitLinks(node)[cell];
      time += turnSeconds(node, approach, link) + times.apply(link).secondsAt(time);
      links.add(link);
      Junction.Exit exit = layout.junctions().junction(node).exits().get(cell);
      node = layout.junctions().node(exit.toJunction());
      approach = exit.toApproach();
    }
    Outcome outcome =
        switch (cell) {
          case Cell.ARRIVED -> Outcome.ARRIVED;
          case Cell.NO_ROUTE -> Outcome.NO_ROUTE;
          case Cell.UNKNOWN -> Outcome.UNKNOWN;
          default -> Outcome.CIRCLES;
        };
    return new Way(
        cycle.number(),
        outcome,
        links,
        Math.round(time - departure),
        Math.round(
            links.stream()
                .mapToDouble(link -> layout.roads().network().link(link).metres())
                .sum()));
  }

  public Flow flow(int column, int row) {
    Junctions junctions = layout.junctions();
    int nodes = broadcast.byJunction().size();
    int[] first = new int[nodes + 1];
    for (int node = 0; node < nodes; node++) {
      first[node + 1] = first[node] + junctions.junction(node).approaches().size();
    }
    int[] next = new int[first[nodes]];
    int[] links = new int[next.length];
    Arrays.fill(next, -1);
    for (int node = 0; node < nodes; node++) {
      List<Frame> frames = broadcast.frames(node, OUR_OWN);
      for (int way = first[node]; way < first[node + 1]; way++) {
        int cell = cell(frames, node, way - first[node], row, column);
        if (Cell.isExit(cell)) {
          Junction.Exit exit = junctions.junction(node).exits().get(cell);
          next[way] = first[junctions.node(exit.toJunction())] + exit.toApproach();
          links[way] = junctions.exitLinks(node)[cell];
        }
      }
    }
    return new Flow(broadcast.cycle().number(), accumulate(next, links));
  }

  /** From the leaves of the tree to its root. */
  private int[] accumulate(int[] next, int[] links) {
    int[] waiting = new int[next.length];
    Arrays.stream(next).filter(way -> way >= 0).forEach(way -> waiting[way]++);
    int[] upstream = new int[next.length];
    int[] byLink = new int[layout.roads().network().links().size()];
    IntStack ready =
        IntStack.from(IntStream.range(0, next.length).filter(way -> waiting[way] == 0).toArray());
    while (!ready.isEmpty()) {
      int way = ready.pop();
      if (next[way] >= 0) {
        byLink[links[way]] += upstream[way] + 1;
        upstream[next[way]] += upstream[way] + 1;
        if (--waiting[next[way]] == 0) {
          ready.push(next[way]);
        }
      }
    }
    return byLink;
  }

  private double turnSeconds(int node, int approach, int link) {
    return layout.junctions().approachLink(node, approach).stream()
        .boxed()
        .flatMap(from -> layout.roads().network().turnsFrom(from).stream())
        .filter(turn -> turn.toLink() == link)
        .mapToDouble(Turn::delaySeconds)
        .sum();
  }

  private int cell(List<Frame> frames, int node, int approach, int row, int column) {
    if (layout
        .junctions()
        .junction(node)
        .isEndOf(column, layout.directory().destinations().get(column), approach)) {
      return Cell.ARRIVED;
    }
    int table = layout.junctions().junction(node).approaches().get(approach).table();
    if (frames.get(0).postorder() != null && table != Junction.Approach.NO_TABLE) {
      return Frame.unpack(frames, table, layout.directory().destinations())[0][column];
    }
    return frames.stream()
        .filter(frame -> frame.hasColumn(column))
        .findFirst()
        .orElseThrow()
        .cell(approach, row, column);
  }
}
