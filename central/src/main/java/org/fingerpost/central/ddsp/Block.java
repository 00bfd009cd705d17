package org.fingerpost.central.ddsp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fingerpost.central.lanes.Lanes;

/**
 * Up to {@link Lanes#COUNT} goals that lie close together, and share one sweep. A goal is a
 * destination, or an entry of a subnetwork that is {@link Subnetwork#isBehindEntries behind its
 * entries}.
 *
 * @param columns the destinations in the first lanes, in rising order
 * @param subnetworks those whose entries follow
 */
record Block(int[] columns, int[] subnetworks) {
  /** A block waits this long for goals that fill it up. Later ones lie too far away. */
  private static final int OPEN_BLOCKS = 3;

  private static final class Draft {
    final IntStream.Builder columns = IntStream.builder();
    final IntStream.Builder subnetworks = IntStream.builder();
    int lanes;
  }

  /** Subnetworks with neighbouring numbers are neighbours on the map, as halving left them. */
  static List<Block> plan(List<Subnetwork> parts) {
    List<Draft> drafts = new ArrayList<>();
    for (int number = 0; number < parts.size(); number++) {
      Subnetwork part = parts.get(number);
      if (part.isBehindEntries()) {
        take(Math.max(1, part.entries().length), drafts).subnetworks.add(number);
      } else {
        Arrays.stream(part.columns()).forEach(column -> take(1, drafts).columns.add(column));
      }
    }
    return drafts.stream()
        .map(
            draft ->
                new Block(
                    draft.columns.build().sorted().toArray(), draft.subnetworks.build().toArray()))
        .toList();
  }

  private static Draft take(int lanes, List<Draft> drafts) {
    int first = Math.max(0, drafts.size() - OPEN_BLOCKS);
    while (first < drafts.size() && drafts.get(first).lanes + lanes > Lanes.COUNT) {
      first++;
    }
    if (first == drafts.size()) {
      drafts.add(new Draft());
    }
    drafts.get(first).lanes += lanes;
    return drafts.get(first);
  }
}
