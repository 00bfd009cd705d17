package org.fingerpost.central.tables;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fingerpost.central.editions.Edition.Column;
import org.fingerpost.central.editions.Numbering;
import org.fingerpost.central.network.Findings;
import org.fingerpost.protocol.geo.Position;

/**
 * Gives chosen destinations their columns: the previous edition's where it has them, and new ones
 * after those. The columns that are left over are retired.
 */
final class ColumnMatch {
  private final Numbering numbers;
  private final List<Column> known;
  private final List<Target> chosen;
  private final List<Column> seen;
  private final BitSet placed = new BitSet();
  private final List<Target> targets;
  private final List<Column> entries;

  private ColumnMatch(Numbering numbers, List<Target> chosen) {
    this.numbers = numbers;
    this.chosen = chosen;
    known = numbers.previous().columns();
    seen = chosen.stream().map(target -> Columns.entry(target, numbers)).toList();
    targets = new ArrayList<>(Collections.nCopies(known.size(), Target.RETIRED));
    entries = new ArrayList<>(known.stream().map(Column::dropped).toList());
  }

  /** New destinations are appended in the order given. */
  static Columns of(Numbering numbers, List<Target> chosen, Findings findings) {
    ColumnMatch match = new ColumnMatch(numbers, chosen);
    match.stretches();
    match.by(ColumnMatch::place, (then, now) -> then.givenName().equals(now.givenName()));
    // A destination that is given by its position may have found a nearer junction.
    match.by(Column::givenName, match::isNamesakeNearby);
    match.by(Column::name, match::isNamesakeNearby);
    match.by(ColumnMatch::place, (then, now) -> true);
    match.appendTheRest();
    match.name();
    match.reportRetired(findings);
    return new Columns(List.copyOf(match.targets), List.copyOf(match.entries));
  }

  private static List<Object> place(Column column) {
    return List.of(column.junction(), column.approach(), column.stretch() != null);
  }

  private void stretches() {
    if (known.stream().allMatch(column -> column.stretch() == null)) {
      return;
    }
    StretchMatch match = new StretchMatch(numbers, chosen);
    for (int column = 0; column < known.size(); column++) {
      Optional<Integer> found = match.find(known.get(column));
      if (found.isPresent()) {
        placed.set(found.get());
        targets.set(column, chosen.get(found.get()));
        entries.set(column, seen.get(found.get()).on(known.get(column).stretch()));
      }
    }
  }

  private boolean isNamesakeNearby(Column then, Column now) {
    Position from = numbers.junctions().get(then.junction()).position();
    Position to = numbers.junctions().get(now.junction()).position();
    return !now.givenName().isEmpty()
        && ((from == null || to == null)
            ? then.junction() == now.junction()
            : from.metresTo(to) <= Columns.FARTHEST_MOVE_METRES);
  }

  /** Pairs those with the same key that also pass a test. The columns in use are offered first. */
  private void by(Function<Column, Object> key, BiPredicate<Column, Column> isSame) {
    Map<Object, Deque<Integer>> free = new HashMap<>();
    IntStream.concat(
            IntStream.range(0, known.size()).filter(column -> known.get(column).isChosen()),
            IntStream.range(0, known.size()).filter(column -> !known.get(column).isChosen()))
        .filter(column -> targets.get(column).isRetired())
        .forEach(
            column ->
                free.computeIfAbsent(key.apply(known.get(column)), any -> new ArrayDeque<>(1))
                    .add(column));
    free.remove("");
    for (int i = placed.nextClearBit(0); i < seen.size(); i = placed.nextClearBit(i + 1)) {
      Column now = seen.get(i);
      Deque<Integer> candidates = free.getOrDefault(key.apply(now), new ArrayDeque<>(0));
      Integer column =
          candidates.stream()
              .filter(each -> isSame.test(known.get(each), now))
              .findFirst()
              .orElse(null);
      if (column != null) {
        candidates.remove(column);
        placed.set(i);
        targets.set(column, chosen.get(i));
        entries.set(column, now);
      }
    }
  }

  private void appendTheRest() {
    for (int i = placed.nextClearBit(0); i < seen.size(); i = placed.nextClearBit(i + 1)) {
      targets.add(chosen.get(i));
      entries.add(seen.get(i));
    }
  }

  /**
   * A unit that takes up a new directory drives on to the same name. So a column keeps its name
   * until the user gives another, and a retired one's is not used again unless the user says so.
   */
  private void name() {
    Names names = new Names(numbers.roads().network());
    BitSet named = new BitSet();
    for (boolean wasChosen : new boolean[] {true, false}) {
      for (int column = 0; column < known.size(); column++) {
        Column then = known.get(column);
        if (then.isChosen() == wasChosen
            && !targets.get(column).isRetired()
            && then.givenName().equals(entries.get(column).givenName())
            && names.take(then.name())) {
          entries.set(column, entries.get(column).named(then.name()));
          named.set(column);
        }
      }
    }
    Set<String> given =
        chosen.stream()
            .map(each -> each.name().toLowerCase(Locale.ROOT))
            .collect(Collectors.toSet());
    retired()
        .mapToObj(column -> known.get(column).name())
        .filter(name -> !given.contains(name.toLowerCase(Locale.ROOT)))
        .forEach(names::take);
    retired().forEach(named::set);
    for (int i = named.nextClearBit(0); i < entries.size(); i = named.nextClearBit(i + 1)) {
      entries.set(i, entries.get(i).named(names.of(targets.get(i))));
    }
  }

  private void reportRetired(Findings findings) {
    retired()
        .mapToObj(known::get)
        .filter(Column::isChosen)
        .forEach(
            column ->
                findings.add(
                    "stored destinations that are no longer among those chosen were retired",
                    column.name()));
  }

  private IntStream retired() {
    return IntStream.range(0, known.size()).filter(column -> targets.get(column).isRetired());
  }
}
