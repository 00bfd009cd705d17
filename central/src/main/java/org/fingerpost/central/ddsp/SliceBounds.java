package org.fingerpost.central.ddsp;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fingerpost.central.cells.Labels;
import org.fingerpost.central.lanes.Fan;
import org.fingerpost.central.lanes.LaneLabels;
import org.fingerpost.central.lanes.LaneTable;
import org.fingerpost.central.lanes.Lanes;

/**
 * Bounds on differences for the links from a subnetwork's entries to its destinations. A link's
 * cost is a base that depends on the destination alone, and an excess, which is much the same for
 * neighbouring destinations. The least and the greatest excess of each slice are kept as one more
 * slice of the links, so that the same loops read them.
 *
 * <pre>
 * | greatest excess: 16 bands of slices | least excess: the same 16 |
 * </pre>
 */
final class SliceBounds {
  private static final int BANDS = Lanes.COUNT / 2;

  private final LaneTable links;
  private final Labels form;

  private final int slicesInABand;

  /** Where the bounds lie among an entry's links. */
  private final int shift;

  /** By column: the least that any link to it ever costs. */
  private final float[] bases;

  private final float greatestBase;
  private final LaneLabels one;
  private final LaneLabels other;

  /** Writes the bounds into the last slice of the links. */
  SliceBounds(LaneTable links, int entries, int columns, int samples, Labels form) {
    this.links = links;
    this.form = form;
    one = new LaneLabels(form);
    other = new LaneLabels(form);
    shift = links.shape().nodeStep() - Lanes.COUNT;
    slicesInABand = (shift / Lanes.COUNT + BANDS - 1) / BANDS;
    bases = new float[columns];
    Arrays.fill(bases, Labels.NO_ROUTE_SECONDS);
    for (int line = 0; line < samples * entries; line++) {
      int first = links.shape().index(line % entries, line / entries);
      for (int column = 0; column < columns; column++) {
        bases[column] =
            links.costs()[first + column] < bases[column]
                ? links.costs()[first + column]
                : bases[column];
      }
    }
    greatestBase =
        (float)
            IntStream.range(0, columns)
                .filter(this::isReached)
                .mapToDouble(column -> bases[column])
                .max()
                .orElse(0);
    for (int entry = 0; entry < entries; entry++) {
      for (int band = 0; band < BANDS; band++) {
        bound(entry, band, samples);
      }
    }
  }

  /** Whether any entry ever has a link to a destination. The bounds leave the others out. */
  private boolean isReached(int column) {
    return Labels.isWay(bases[column]);
  }

  /** Weighs the ways through some entries, which all begin with one exit, against all the rest. */
  void weigh(Fan ways, int alike, int end) {
    Lanes.BEST.leastLabels(ways.at(0, alike), links, shift, one);
    Lanes.BEST.leastLabels(ways.at(alike, end), links, shift, other);
    ways.at(0, end);
  }

  /** Whether the first of those are the best for every destination of a slice. */
  boolean firstWin(int slice) {
    return wins(one, other, slice / slicesInABand);
  }

  boolean restWin(int slice) {
    return wins(other, one, slice / slicesInABand);
  }

  private boolean wins(LaneLabels winners, LaneLabels losers, int band) {
    float most = winners.cost(band);
    return most + form.rounding() * (most + greatestBase) < losers.cost(BANDS + band);
  }

  /** A link that closes for good holds its last cost for a while, and so has no such bounds. */
  private void bound(int entry, int band, int samples) {
    int first = Math.min(bases.length, band * slicesInABand * Lanes.COUNT);
    int end = Math.min(bases.length, first + slicesInABand * Lanes.COUNT);
    boolean closes =
        IntStream.range(first, end)
            .anyMatch(
                column ->
                    Labels.isWay(links.cost(entry, 0, column))
                        != Labels.isWay(links.cost(entry, samples - 1, column)));
    float[] costs = links.costs();
    for (int sample = 0; sample < samples; sample++) {
      int at = links.shape().index(entry, sample);
      float least = Labels.NO_ROUTE_SECONDS;
      float most = 0;
      for (int column = first; column < end; column++) {
        if (isReached(column)) {
          float excess = costs[at + column] - bases[column];
          least = excess < least ? excess : least;
          most = excess > most ? excess : most;
        }
      }
      costs[at + shift + band] = closes ? Labels.NO_ROUTE_SECONDS : most;
      costs[at + shift + BANDS + band] = closes ? 0 : least;
    }
  }
}
