package org.fingerpost.central.tables;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fingerpost.central.incidents.Incident;
import org.fingerpost.central.incidents.Period;
import org.fingerpost.central.network.Link;
import org.fingerpost.central.network.Network;
import org.fingerpost.protocol.frame.ClosurePage;
import org.fingerpost.protocol.frame.Cycle;
import org.fingerpost.protocol.frame.DatagramWriter;
import org.fingerpost.protocol.signing.Signer;
import org.jspecify.annotations.Nullable;

/**
 * The closed roads as units are told of them, and the junctions that lead round each. Nothing is
 * worked out until it is asked for. Used by one thread at a time.
 */
public final class ClosureList {
  /** A closure that begins later than this is left for a later list. */
  private static final Duration NOTICE = Duration.ofHours(2);

  /** They take a third of a beacon's usual round. Beyond that, only the tables avoid them. */
  private static final int MOST_APPROACHES = 8000;

  private static final int MOST_NODES_SEARCHED = 400;

  private final Layout layout;
  private final boolean isForAddresses;
  private final List<Incident> incidents;
  private final Instant now;
  private final Signer signer;
  private final Map<Cycle, List<byte[]>> signed = new HashMap<>();
  private final Map<Integer, List<Integer>> waysRound = new HashMap<>();
  private @Nullable Map<Integer, List<Period>> byLink;

  public ClosureList(Layout layout, List<Incident> incidents, Instant now, Signer signer) {
    this.layout = layout;
    isForAddresses = layout.hasStretches();
    this.incidents = incidents;
    this.now = now;
    this.signer = signer;
  }

  public boolean isForAddresses() {
    return isForAddresses;
  }

  /** A beacon sends only one cycle's frames, so the list is signed for each that goes out. */
  public List<byte[]> datagrams(Cycle cycle) {
    return signed.computeIfAbsent(
        cycle,
        key ->
            ClosurePage.frames(closures(), layout.directory().id(), layout.edition().id(), cycle)
                .stream()
                .flatMap(frame -> new DatagramWriter(signer).write(frame).stream())
                .toList());
  }

  /**
   * The nodes on the way round each closed link that leaves this one, as far as there is a short
   * one.
   */
  public List<Integer> waysRound(int node) {
    return waysRound.computeIfAbsent(
        node,
        key ->
            Arrays.stream(layout.roads().network().leaving(node))
                .filter(periods()::containsKey)
                .boxed()
                .flatMap(link -> wayRound(link).stream())
                .distinct()
                .toList());
  }

  /** For each link, the closures that are on or soon to come, in order and apart. */
  private Map<Integer, List<Period>> periods() {
    if (byLink == null) {
      Map<Integer, List<Period>> found = new LinkedHashMap<>();
      incidents.stream()
          .filter(Incident::isClosure)
          .flatMap(
              incident -> incident.periods().stream().map(period -> Map.entry(period, incident)))
          .filter(
              each ->
                  each.getKey().end().isAfter(now)
                      && each.getKey().start().isBefore(now.plus(NOTICE)))
          .sorted(Comparator.comparing(each -> each.getKey().start()))
          .forEach(
              each ->
                  each.getValue()
                      .location()
                      .shares()
                      .keySet()
                      .forEach(
                          link ->
                              join(
                                  each.getKey(),
                                  found.computeIfAbsent(link, key -> new ArrayList<>(1)))));
      byLink = found;
    }
    return byLink;
  }

  private static void join(Period later, List<Period> earlier) {
    Period last = earlier.isEmpty() ? null : earlier.get(earlier.size() - 1);
    if (last == null || later.start().isAfter(last.end())) {
      earlier.add(later);
    } else if (later.end().isAfter(last.end())) {
      earlier.set(earlier.size() - 1, new Period(last.start(), later.end()));
    }
  }

  private List<ClosurePage.Closure> closures() {
    return periods().entrySet().stream()
        .flatMap(
            link -> link.getValue().stream().flatMap(period -> closures(link.getKey(), period)))
        .sorted(Comparator.comparing(ClosurePage.Closure::from))
        .limit(MOST_APPROACHES)
        .toList();
  }

  private Stream<ClosurePage.Closure> closures(int link, Period period) {
    Junctions junctions = layout.junctions();
    int node = layout.roads().network().link(link).to();
    Instant from = period.start().isAfter(now) ? period.start() : Instant.EPOCH;
    return IntStream.range(0, junctions.junction(node).approaches().size())
        .filter(approach -> junctions.approachLink(node, approach).equals(OptionalInt.of(link)))
        .mapToObj(
            approach ->
                new ClosurePage.Closure(junctions.number(node), approach, from, period.end()));
  }

  /** At free flow, and heedless of turns: it only picks the junctions whose tables are sent. */
  private List<Integer> wayRound(int closed) {
    record Reached(int node, double seconds, @Nullable Reached before) {}

    Network network = layout.roads().network();
    int end = network.link(closed).to();
    Queue<Reached> open = new PriorityQueue<>(Comparator.comparingDouble(Reached::seconds));
    Set<Integer> settled = new HashSet<>();
    for (Reached at = new Reached(network.link(closed).from(), 0, null);
        at != null && settled.size() < MOST_NODES_SEARCHED;
        at = open.poll()) {
      if (at.node() == end) {
        Deque<Integer> nodes = new ArrayDeque<>();
        Stream.iterate(at, Objects::nonNull, Reached::before)
            .forEach(each -> nodes.addFirst(each.node()));
        return List.copyOf(nodes);
      }
      for (int link : settled.add(at.node()) ? network.leaving(at.node()) : new int[0]) {
        if (!periods().containsKey(link)) {
          Link road = network.link(link);
          open.add(new Reached(road.to(), at.seconds() + road.freeFlowSeconds(), at));
        }
      }
    }
    return List.of();
  }
}
