package org.fingerpost.central.ddsp;

import org.fingerpost.central.cells.Labels;
import org.fingerpost.central.cells.Rows;
import org.fingerpost.central.lanes.Fan;
import org.fingerpost.central.lanes.LaneTable;
import org.fingerpost.central.packing.Packer;
import org.fingerpost.central.packing.Unpacker;
import org.jspecify.annotations.Nullable;

/**
 * A subnetwork's node-to-cutset virtual links, laid out for step 4: for a {@link Sieve} if that
 * pays, and otherwise as fans. Immutable.
 *
 * @param fans by row, then origin, then exit; empty if they are sievable
 * @param penalties in that order too; empty if there are none
 */
record ExitLinks(
    int origins, int[] heads, float[] fans, float[] penalties, Sieve.@Nullable Links sievable) {
  static ExitLinks of(Subnetwork part, Weights weights, Rows rows, SampleTimes samples) {
    int[] heads = part.exitCutsetNodes();
    float[] arrivals = new float[weights.index(rows.count(), 0)];
    for (int row = 0, link = 0; row < rows.count(); row++) {
      for (int end = weights.index(row + 1, 0); link < end; link++) {
        arrivals[link] =
            samples.position(
                rows.time(row)
                    + (Labels.isWay(weights.costs()[link]) ? weights.seconds()[link] : 0));
      }
    }
    Sieve.Links sievable = Sieve.Links.of(weights, arrivals, rows, samples);
    LaneTable.Shape shape = LaneTable.Shape.byNode(samples.count());
    float[] fans = new float[sievable == null ? arrivals.length * Fan.WIDTH : 0];
    for (int link = 0; link * Fan.WIDTH < fans.length; link++) {
      Fan.put(fans, link, shape, heads[link % heads.length], arrivals[link], weights.costs()[link]);
    }
    return new ExitLinks(weights.origins(), heads, fans, weights.penalties(), sievable);
  }

  /** The number of the first link of one row and origin. */
  int index(int row, int origin) {
    return (row * origins + origin) * heads.length;
  }

  Packer pack(Packer out) {
    out.whole(origins).ints(heads).floats(fans).floats(penalties).whole(sievable == null ? 0 : 1);
    return sievable == null ? out : sievable.pack(out);
  }

  static ExitLinks unpack(Unpacker in) {
    return new ExitLinks(
        in.whole(),
        in.ints(),
        in.floats(),
        in.floats(),
        in.whole() == 0 ? null : Sieve.Links.unpack(in));
  }
}
