package org.fingerpost.central.publish;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.time.InstantSource;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fingerpost.central.tables.Broadcast;
import org.fingerpost.central.tables.ClosureList;
import org.fingerpost.central.tables.Dispatch;
import org.fingerpost.central.tables.Patch;
import org.fingerpost.central.tables.SigningKey;
import org.fingerpost.protocol.frame.Bundle;
import org.fingerpost.protocol.frame.Cycle;
import org.fingerpost.protocol.frame.Directory;
import org.fingerpost.protocol.mqtt.MqttConnection;
import org.fingerpost.protocol.mqtt.Topics;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Publishes the directory with the first cycle, and in each cycle one retained message for each
 * beacon; a mend goes only to those that it changes. Each begins with the key's endorsement, and
 * tells the time. Any thread may call it.
 */
public final class Publisher {
  private static final Logger LOG = LoggerFactory.getLogger(Publisher.class);

  /** About 40,000 columns. A beacon holds several copies while it takes one in, and has 24 MB. */
  private static final int MOST_DIRECTORY_BYTES = 1_900_000;

  /** Closures add cycles, so there may be many within the few steps for which one is current. */
  private static final int REMEMBERED_CYCLES = 1000;

  private final MqttConnection connection;
  private final Roster roster;
  private final boolean hasCatchments;
  private final Set<String> onRoster;
  private final List<byte[]> endorsement;
  private final List<byte[]> directory;
  private final InstantSource clock;
  private final NavigableMap<Long, Cycle> published = new ConcurrentSkipListMap<>();
  private final Set<String> toWithdraw = ConcurrentHashMap.newKeySet();

  // Guarded by this.
  private final Set<String> toClear = new HashSet<>();
  private @Nullable Broadcast lastWhole;

  public Publisher(
      MqttConnection connection,
      Roster roster,
      SigningKey key,
      Directory directory,
      InstantSource clock) {
    this.connection = connection;
    this.roster = roster;
    hasCatchments = roster.hasCatchments();
    this.clock = clock;
    onRoster = roster.sites().stream().map(Roster.Site::id).collect(Collectors.toSet());
    endorsement = key.endorsement();
    List<byte[]> pages = key.endorsed(directory);
    boolean fits = pages.stream().mapToLong(page -> page.length).sum() <= MOST_DIRECTORY_BYTES;
    if (!fits) {
      LOG.warn("The directory is too large for beacons, and is not sent; units need an atlas");
    }
    this.directory = fits ? pages : endorsement;
  }

  public void publish(Broadcast broadcast) {
    publish(new Dispatch(broadcast, null));
  }

  /**
   * Does not wait. What the broker has not yet taken of an earlier message is replaced.
   *
   * @return to how many beacons of the roster it goes
   */
  public synchronized int publish(Dispatch dispatch) {
    // A message is made again after each reconnection, when the wall clock may have jumped.
    Instant began = clock.instant();
    long beganNanos = System.nanoTime();
    InstantSource steady = () -> began.plusNanos(System.nanoTime() - beganNanos);
    if (published.isEmpty()) {
      retain(Topics.DIRECTORY, new Round(directory, List.of()), steady);
    }
    lastWhole = dispatch.whole() != null ? dispatch.whole() : lastWhole;
    Set<String> patched =
        dispatch.patch() == null ? Set.of() : send(dispatch.patch(), dispatch.closures(), steady);
    Broadcast whole = dispatch.whole();
    if (whole == null) {
      return patched.size();
    }
    remember(whole.cycle());
    for (Roster.Site site : roster.sites()) {
      if (!patched.contains(site.id())) {
        retain(
            Topics.tables(site.id()),
            round(site, whole.cycle(), whole.byJunction()::get, dispatch.closures()),
            steady);
      }
    }
    sendWithdrawals(steady);
    return roster.sites().size();
  }

  /** Gives the beacons that it is for. It overtakes what is left to send of a whole cycle. */
  private Set<String> send(Patch patch, @Nullable ClosureList closures, InstantSource steady) {
    remember(patch.cycle());
    Set<String> beacons = new HashSet<>();
    for (Roster.Site site : roster.sites()) {
      if (!Collections.disjoint(patch.nodes(), site.nodes())) {
        beacons.add(site.id());
        connection.retainFirst(
            Topics.tables(site.id()),
            message(round(site, patch.cycle(), patch::datagrams, closures), steady));
      }
    }
    return beacons;
  }

  private void remember(Cycle cycle) {
    published.put(cycle.number(), cycle);
    if (published.size() > REMEMBERED_CYCLES) {
      published.pollFirstEntry();
    }
  }

  /**
   * With a beacon at every junction and no addresses, the tables alone say all that a list would.
   */
  private Round round(
      Roster.Site site,
      Cycle cycle,
      IntFunction<List<byte[]>> byNode,
      @Nullable ClosureList closures) {
    List<byte[]> list =
        closures != null && (hasCatchments || closures.isForAddresses())
            ? closures.datagrams(cycle)
            : List.of();
    return site.weights().isEmpty()
        ? Round.of(Stream.concat(endorsement.stream(), list.stream()).toList(), site, byNode)
        : new Round.Planner(site, byNode, requireNonNull(lastWhole), roster.bytesPerSecond())
            .plan(endorsement, list, closures == null ? node -> List.of() : closures::waysRound);
  }

  private void sendWithdrawals(InstantSource steady) {
    toClear.forEach(id -> connection.retain(Topics.tables(id), new byte[0]));
    toClear.clear();
    for (String id : List.copyOf(toWithdraw)) {
      toWithdraw.remove(id);
      toClear.add(id);
      retain(Topics.tables(id), new Round(endorsement, List.of()), steady);
    }
  }

  /**
   * Unless it is on the roster, the beacon gets a message without frames in the next cycle, which
   * silences it. In the cycle after, the broker is told to forget that too.
   */
  public void withdraw(String beaconId) {
    if (!onRoster.contains(beaconId) && Topics.problemWithBeaconId(beaconId).isEmpty()) {
      toWithdraw.add(beaconId);
    }
  }

  /** The cycle of that number, if it went out lately. */
  public Optional<Cycle> published(long number) {
    return Optional.ofNullable(published.get(number));
  }

  private void retain(String topic, Round round, InstantSource time) {
    connection.retain(topic, message(round, time));
  }

  private static Supplier<byte[]> message(Round round, InstantSource time) {
    return () -> new Bundle(round.datagrams(), time.instant(), round.repeats()).pack();
  }
}
