package org.fingerpost.central.ddsp;

import java.util.Arrays;
import org.fingerpost.central.cells.Labels;
import org.fingerpost.central.cells.Rows;
import org.fingerpost.central.lanes.BoundLanes;
import org.fingerpost.central.lanes.LaneTable;
import org.fingerpost.central.lanes.Lanes;
import org.fingerpost.central.packing.Packer;
import org.fingerpost.central.packing.Unpacker;
import org.jspecify.annotations.Nullable;

/**
 * Finds, for all origins of a subnetwork at once, the exits that may begin the best way to any goal
 * of a block. For most origins those share their first link, and nothing more need be computed.
 * {@link BoundLanes} has the idea. Used by one thread.
 */
final class Sieve {
  private static final int LANES = Lanes.COUNT;

  /** The reference lies this far below the costs, so that every difference is positive. */
  private static final float HEADROOM_SECONDS = 4096;

  /** Between a way and "no route". As a reference it hides a lane only while that has no way. */
  private static final float BETWEEN = 1e20f;

  /** Fitting a band to a sample takes about as long as this many links do in step 4. */
  private static final int LINKS_FOR_A_SAMPLE = 4;

  /**
   * A subnetwork's links by row, then exit, then origin.
   *
   * @param firstSamples by row and exit, the first sample that a link reads
   * @param lastSamples and the last, which is before the first if no origin has a way to the exit
   */
  record Links(BoundLanes.Links lanes, int[] firstSamples, int[] lastSamples) {
    /**
     * Null where the origins are few, read many samples, or have more exits than an int has bits.
     */
    static @Nullable Links of(
        Weights weights, float[] arrivalOfLink, Rows rows, SampleTimes samples) {
      int exits = weights.width();
      if (exits > Integer.SIZE) {
        return null;
      }
      int origins = weights.origins() + Math.floorMod(-weights.origins(), BoundLanes.ORIGINS);
      float[] labels = new float[rows.count() * exits * origins];
      float[] arrivals = new float[labels.length];
      int[] firstSamples = new int[rows.count() * exits];
      int[] lastSamples = new int[firstSamples.length];
      Arrays.fill(labels, Labels.NO_ROUTE_SECONDS);
      long read = 0;
      for (int line = 0; line < firstSamples.length; line++) {
        int first = samples.count();
        int last = -1;
        for (int origin = 0, at = line * origins; origin < weights.origins(); origin++, at++) {
          int link = weights.index(line / exits, origin) + line % exits;
          if (Labels.isWay(weights.costs()[link])) {
            labels[at] = weights.costs()[link];
            arrivals[at] = arrivalOfLink[link];
            first = Math.min(first, (int) arrivals[at]);
            last = Math.max(last, (int) arrivals[at] + 1);
          }
        }
        firstSamples[line] = first;
        lastSamples[line] = Math.min(last, samples.last());
        read += Math.max(0, last - first);
      }
      return LINKS_FOR_A_SAMPLE * read >= arrivalOfLink.length
          ? null
          : new Links(
              new BoundLanes.Links(exits, origins, labels, arrivals), firstSamples, lastSamples);
    }

    int firstSample(int row, int exit) {
      return firstSamples[row * lanes.exits() + exit];
    }

    int lastSample(int row, int exit) {
      return lastSamples[row * lanes.exits() + exit];
    }

    Packer pack(Packer out) {
      out.whole(lanes.exits())
          .whole(lanes.origins())
          .floats(lanes.labels())
          .floats(lanes.arrivals());
      return out.ints(firstSamples).ints(lastSamples);
    }

    static Links unpack(Unpacker in) {
      return new Links(
          new BoundLanes.Links(in.whole(), in.whole(), in.floats(), in.floats()),
          in.ints(),
          in.ints());
    }
  }

  private final Labels form;
  private final float[] reference = new float[2 * LANES];
  private final BoundLanes.Band[] bands;
  private final int[] rivals;
  private final int[] cells;

  Sieve(Decomposition whole) {
    form = whole.stops().labels();
    bands = new BoundLanes.Band[whole.mostExits()];
    Arrays.setAll(bands, exit -> new BoundLanes.Band());
    rivals =
        new int
            [whole.subnetworks().stream().mapToInt(part -> part.origins().length).max().orElse(0)
                + BoundLanes.ORIGINS];
    cells = new int[rivals.length];
  }

  /**
   * Sifts one row. False if the costs to go have no such bounds.
   *
   * @param heads the cutset node that each exit is
   * @param usualLanes the goals that a settled origin has a way to. It has none to the others.
   */
  boolean sift(Links links, int row, LaneTable toGo, int[] heads, int usualLanes) {
    float size = setReference(links, row, toGo, heads, usualLanes);
    boolean isBounded = usualLanes != 0;
    for (int exit = 0; exit < heads.length && isBounded; exit++) {
      isBounded =
          fit(
              toGo,
              heads[exit],
              links.firstSample(row, exit),
              links.lastSample(row, exit),
              usualLanes,
              bands[exit]);
    }
    if (isBounded) {
      float share = form.rounding();
      BoundLanes.BEST.sift(
          links.lanes(),
          row * heads.length * links.lanes().origins(),
          bands,
          new BoundLanes.Rounding(share * size, share, form.cellMask()),
          rivals,
          cells);
    }
    return isBounded;
  }

  /** The first link of all the origin's best ways, or {@link BoundLanes#OPEN}. */
  int cell(int origin) {
    return cells[origin];
  }

  /** A bit for each exit that may win. */
  int rivals(int origin) {
    return rivals[origin];
  }

  /** Any reference is right. This one is the nearest exit's costs. Returns the greatest of them. */
  private float setReference(Links links, int row, LaneTable toGo, int[] heads, int usualLanes) {
    int probe = Integer.numberOfTrailingZeros(usualLanes) % LANES;
    int nearest = -1;
    for (int exit = 0; exit < heads.length; exit++) {
      int first = links.firstSample(row, exit);
      int last = links.lastSample(row, exit);
      int at = first > last ? -1 : toGo.shape().index(heads[exit], (first + last) / 2);
      if (at >= 0 && (nearest < 0 || toGo.costs()[at + probe] < toGo.costs()[nearest + probe])) {
        nearest = at;
      }
    }
    float size = 0;
    for (int lane = 0; lane < LANES; lane++) {
      float cost =
          nearest >= 0 && Labels.isWay(toGo.costs()[nearest + lane])
              ? toGo.costs()[nearest + lane]
              : 0;
      boolean isUsual = (usualLanes >>> lane & 1) != 0;
      reference[lane] = isUsual ? cost - HEADROOM_SECONDS : BETWEEN;
      reference[LANES + lane] = isUsual ? cost - HEADROOM_SECONDS : 2 * Labels.NO_ROUTE_SECONDS;
      size = cost > size ? cost : size;
    }
    return size;
  }

  /** False if the exit has no lower bound, as when it has a way to a goal that is not usual. */
  private boolean fit(
      LaneTable toGo, int head, int first, int last, int usualLanes, BoundLanes.Band band) {
    if (first > last) {
      band.slope = 0;
      band.least = Labels.NO_ROUTE_SECONDS;
      band.most = Labels.NO_ROUTE_SECONDS;
      return true;
    }
    int probe = Integer.numberOfTrailingZeros(usualLanes);
    float rise =
        toGo.costs()[toGo.shape().index(head, last) + probe]
            - toGo.costs()[toGo.shape().index(head, first) + probe];
    band.slope = Math.abs(rise) < HEADROOM_SECONDS / 8 ? rise / Math.max(1, last - first) : 0;
    BoundLanes.BEST.fit(toGo, head, first, last, reference, band);
    if (band.least < 0) {
      return false;
    }
    // A cost that holds until its way closes does not follow the slope.
    band.least -= band.slope * first + (Labels.isWay(band.most) ? 0 : Math.abs(band.slope));
    band.most -= band.slope * first;
    return true;
  }
}
