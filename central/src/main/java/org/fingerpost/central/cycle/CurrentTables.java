package org.fingerpost.central.cycle;

import java.time.Instant;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fingerpost.central.forecast.ArcTimes;
import org.fingerpost.central.forecast.ExactTimes;
import org.fingerpost.central.forecast.Horizon;
import org.fingerpost.central.forecast.RevisedTimes;
import org.fingerpost.central.forecast.WithIncidents;
import org.fingerpost.central.incidents.Incident;
import org.fingerpost.central.mend.MendedCells;
import org.fingerpost.central.mend.Setback;
import org.fingerpost.central.network.RoadGraph;
import org.fingerpost.central.tables.Broadcast;
import org.fingerpost.central.tables.CellFill;
import org.fingerpost.central.tables.ClosureList;
import org.fingerpost.central.tables.Dispatch;
import org.fingerpost.central.tables.Patch;
import org.fingerpost.central.tables.TableMaker;
import org.fingerpost.protocol.frame.Cycle;
import org.fingerpost.protocol.frame.DatagramWriter;
import org.fingerpost.protocol.signing.Signer;
import org.jspecify.annotations.Nullable;

/** One cycle's tables, and the mends that they have had since. Used by one thread at a time. */
final class CurrentTables {
  /** Going round more links than this at once would take longer than a cycle. */
  private static final int MOST_LINKS = 1000;

  private final TableMaker maker;
  private final Signer signer;
  private final Renewal.Computed computed;
  private final Cycle cycle;

  /** The number of the last patch of each node that has had one. */
  private final Map<Integer, Long> patched = new HashMap<>();

  /** The nodes that must go out in the next patch. */
  private final Set<Integer> unsent = new HashSet<>();

  /** Null for a fill that has none, and so cannot be mended. */
  private @Nullable MendedCells cells;

  private Set<Obstacle> seen;
  private Set<Obstacle> goneRound = Set.of();
  private WithIncidents forecast;
  private Broadcast broadcast;

  CurrentTables(TableMaker maker, Signer signer, Renewal.Computed computed) {
    this.maker = maker;
    this.signer = signer;
    this.computed = computed;
    forecast = computed.forecast();
    broadcast = computed.made().broadcast();
    cycle = broadcast.cycle();
    seen = Obstacle.among(forecast.incidents(), forecast.now());
    if (computed.made().filled() instanceof CellFill.CellFrames frames) {
      cells = new MendedCells(frames.cells());
    }
  }

  Renewal.Computed computed() {
    return computed;
  }

  /**
   * Gets ready to replace tables that were mended while these were being computed. A beacon that
   * got such a mend needs a still higher number, even if the closure has been lifted since.
   */
  void takeOverFrom(CurrentTables earlier) {
    earlier.patched.forEach(
        (node, number) -> {
          if (number > cycle.number()) {
            unsent.add(node);
          }
        });
    goneRound = earlier.goneRound;
  }

  /** Goes round what is new among the incidents. True if there is then a patch to send. */
  boolean mend(List<Incident> incidents, Instant now) {
    List<Obstacle> news = news(Obstacle.among(incidents, now));
    if (cells != null && !news.isEmpty() && cycle.covers(now)) {
      forecast = new WithIncidents(forecast.forecast(), incidents, now);
      cells = cells.after(setback(news));
      cells.changed().forEach(vertex -> unsent.add(maker.layout().roads().node(vertex)));
    }
    return !unsent.isEmpty();
  }

  /** What is to go out now. A number is taken only for a patch. */
  Renewal.Renewed release(boolean isWhole, LiveTraffic live) {
    Broadcast whole = isWhole ? broadcast : null;
    Patch patch = null;
    if (!unsent.isEmpty()
        && cells != null
        && computed.made().filled() instanceof CellFill.CellFrames frames) {
      patch = patch(frames, cells, live.nextCycle());
      broadcast = patch.over(broadcast);
      unsent.clear();
    }
    ClosureList closures = new ClosureList(maker.layout(), live.incidents(), live.now(), signer);
    return new Renewal.Renewed(
        computed.made(), forecast, broadcast, new Dispatch(whole, patch, closures));
  }

  private Patch patch(CellFill.CellFrames frames, MendedCells mended, long number) {
    Cycle renumbered = Cycle.of(number, cycle.start(), cycle.stepSeconds(), cycle.rows());
    DatagramWriter writer = new DatagramWriter(signer);
    unsent.forEach(node -> patched.put(node, number));
    return new Patch(
        renumbered,
        unsent,
        node ->
            frames.frames(renumbered, node, mended::replay).stream()
                .flatMap(frame -> writer.write(frame).stream())
                .toList());
  }

  /** Gives each once. Of a flood, it gives only those that the tables out already go round. */
  private List<Obstacle> news(Set<Obstacle> current) {
    List<Obstacle> news =
        current.stream()
            .filter(obstacle -> !seen.contains(obstacle))
            .filter(obstacle -> obstacle.start().isBefore(cycle.expiry()))
            .toList();
    if (news.stream().mapToLong(obstacle -> obstacle.links().size()).sum() > MOST_LINKS) {
      news = news.stream().filter(goneRound::contains).toList();
    }
    seen = current;
    goneRound =
        Stream.concat(goneRound.stream().filter(current::contains), news.stream())
            .collect(Collectors.toSet());
    return news;
  }

  private Setback setback(List<Obstacle> news) {
    Horizon horizon = new Horizon(cycle.start(), maker.horizonSeconds(), maker.zone());
    ArcTimes before = computed.made().times();
    BitSet revised =
        arcsOf(
            Stream.of(computed.forecast(), forecast)
                .flatMap(each -> each.incidents().stream())
                .map(incident -> incident.location().shares().keySet()));
    return new Setback(
        before,
        new RevisedTimes(
            before, new ExactTimes(maker.layout().roads(), forecast, horizon), revised),
        arcsOf(news.stream().filter(Obstacle::isClosure).map(Obstacle::links)).stream().toArray(),
        arcsOf(news.stream().filter(each -> !each.isClosure()).map(Obstacle::links)).stream()
            .toArray());
  }

  private BitSet arcsOf(Stream<Set<Integer>> stretches) {
    BitSet links = new BitSet();
    stretches.flatMap(Set::stream).forEach(links::set);
    RoadGraph roads = maker.layout().roads();
    BitSet arcs = new BitSet();
    for (int arc = 0; arc < roads.graph().arcs(); arc++) {
      if (links.get(roads.link(arc))) {
        arcs.set(arc);
      }
    }
    return arcs;
  }
}
