package org.fingerpost.central.ddsp;

import org.fingerpost.central.lanes.Fan;
import org.fingerpost.central.cells.Labels;
import org.fingerpost.central.lanes.LaneTable;
import org.jspecify.annotations.Nullable;
import org.fingerpost.central.packing.Packer;
import org.fingerpost.central.cells.Rows;
import org.fingerpost.central.packing.Unpacker;
/**
 * A subnetwork's node-to-cutset virtual links, laid out for step 4. Immutable.
 *
 * @param fans by row, then origin, then exit, as a {@link Fan} reads them
 * @param sievable the same for a {@link Sieve}; null where that would cost more than it saves
 */
record ExitLinks(int origins, int exits, float[] fans, float[] penalties, Sieve.@Nullable Links sievable) {
  static ExitLinks of(Subnetwork part, Weights weights, Rows rows, SampleTimes samples) {
    LaneTable.Shape shape = LaneTable.Shape.byNode(samples.count());
    float[] arrivals = new float[weights.index(rows.count(), 0)];
    float[] fans = new float[arrivals.length * Fan.WIDTH];
    for (int row = 0, link = 0; row < rows.count(); row++) {
      for (int origin = 0; origin < weights.origins(); origin++) {
        for (int head : part.exitCutsetNodes()) {
          float cost = weights.costs()[link];
          arrivals[link] = samples.position(rows.time(row) + (Labels.isWay(cost) ? weights.seconds()[link] : 0));
          Fan.put(fans, link, shape, head, arrivals[link], cost);
          link++;
        }
      }
    }
    return new ExitLinks(
        weights.origins(), part.exits(), fans, weights.penalties(), Sieve.Links.of(weights, arrivals, rows, samples));
  }

  /** The number of the first link of one row and origin. */
  int index(int row, int origin) {
    return (row * origins + origin) * exits;
  }

  Packer pack(Packer out) {
    out.whole(origins).whole(exits).floats(fans).floats(penalties).whole(sievable == null ? 0 : 1);
    return sievable == null ? out : sievable.pack(out);
  }

  static ExitLinks unpack(Unpacker in) {
    return new ExitLinks(in.whole(), in.whole(), in.floats(), in.floats(), in.whole() == 0 ? null : Sieve.Links.unpack(in));
  }
}
