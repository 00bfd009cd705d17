package org.fingerpost.central.ddsp;

import org.fingerpost.central.cells.Labels;
import org.fingerpost.central.cells.Rows;
import org.fingerpost.central.lanes.Fan;
import org.fingerpost.central.packing.Packer;
import org.fingerpost.central.packing.Unpacker;
import org.jspecify.annotations.Nullable;

/**
 * A subnetwork's node-to-cutset virtual links, laid out for step 4. Immutable.
 *
 * @param fans by row, then origin, then exit, as {@link Fan} reads them
 * @param width of a link there
 * @param sievable the same for a {@link Sieve}; null where that would cost more than it saves
 */
record ExitLinks(int origins, int exits, int[] fans, int width, Sieve.@Nullable Links sievable) {
  static ExitLinks of(Subnetwork part, Weights weights, Rows rows, SampleTimes samples) {
    int width = Fan.width(weights.seconds() != weights.costs());
    int[] fans = new int[weights.costs().length * width];
    float[] arrivals = new float[weights.costs().length];
    for (int row = 0, link = 0; row < rows.count(); row++) {
      for (int origin = 0; origin < weights.origins(); origin++) {
        for (int head : part.exitCutsetNodes()) {
          float cost = weights.costs()[link];
          float seconds = Labels.isWay(cost) ? weights.seconds()[link] : 0;
          arrivals[link] = samples.position(rows.time(row) + seconds);
          Fan.put(fans, link * width, width, head, arrivals[link++], cost, seconds);
        }
      }
    }
    return new ExitLinks(
        weights.origins(),
        part.exits(),
        fans,
        width,
        Sieve.Links.of(weights, arrivals, rows, samples));
  }

  /** Where the links of one row and origin begin. */
  int index(int row, int origin) {
    return (row * origins + origin) * exits * width;
  }

  /** The last sample that a row's links read. */
  int lastSample(int row) {
    float latest = 0;
    for (int link = index(row, 0); link < index(row + 1, 0); link += width) {
      latest = Fan.arrival(fans, link) > latest ? Fan.arrival(fans, link) : latest;
    }
    return (int) latest + 1;
  }

  Packer pack(Packer out) {
    out.whole(origins).whole(exits).ints(fans).whole(width).whole(sievable == null ? 0 : 1);
    return sievable == null ? out : sievable.pack(out);
  }

  static ExitLinks unpack(Unpacker in) {
    return new ExitLinks(
        in.whole(),
        in.whole(),
        in.ints(),
        in.whole(),
        in.whole() == 0 ? null : Sieve.Links.unpack(in));
  }
}
