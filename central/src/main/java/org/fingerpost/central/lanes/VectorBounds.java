package org.fingerpost.central.lanes;

import static org.fingerpost.central.lanes.VectorLanes.FLOATS;
import static org.fingerpost.central.lanes.VectorLanes.INTS;
import static org.fingerpost.central.lanes.VectorLanes.WIDTH;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import org.fingerpost.central.cells.Labels;

/** The loops in vectors, written as {@link VectorLanes} explains. */
final class VectorBounds implements BoundLanes {
  @Override
  public void fit(LaneTable toGo, int node, int first, int last, float[] reference, Band band) {
    int least = Integer.MAX_VALUE;
    int most = Integer.MIN_VALUE;
    for (int lane = 0; lane < Lanes.COUNT; lane += WIDTH) {
      fitOne(toGo, node, first, last, reference, band, lane);
      least = Math.min(least, Float.floatToRawIntBits(band.least));
      most = Math.max(most, Float.floatToRawIntBits(band.most));
    }
    band.least = Float.intBitsToFloat(least);
    band.most = Float.intBitsToFloat(most);
  }

  private static void fitOne(
      LaneTable toGo, int node, int first, int last, float[] reference, Band band, int lane) {
    IntVector least = IntVector.broadcast(INTS, Integer.MAX_VALUE);
    IntVector most = IntVector.broadcast(INTS, Integer.MIN_VALUE);
    FloatVector below = FloatVector.fromArray(FLOATS, reference, lane);
    FloatVector above = FloatVector.fromArray(FLOATS, reference, Lanes.COUNT + lane);
    for (int sample = first; sample <= last; sample++) {
      FloatVector level =
          FloatVector.fromArray(FLOATS, toGo.costs(), toGo.shape().index(node, sample) + lane)
              .sub(band.slope * (sample - first));
      least = level.sub(below).reinterpretAsInts().min(least);
      most = level.sub(above).reinterpretAsInts().max(most);
    }
    band.least = Float.intBitsToFloat(least.reduceLanes(VectorOperators.MIN));
    band.most = Float.intBitsToFloat(most.reduceLanes(VectorOperators.MAX));
  }

  @Override
  public void sift(
      Links links, int first, Band[] bands, Rounding rounding, int[] rivals, int[] cells) {
    for (int origin = 0; origin < links.origins(); origin += WIDTH) {
      siftOne(links, first + origin, bands, rounding, rivals, cells, origin);
    }
  }

  private static void siftOne(
      Links links,
      int first,
      Band[] bands,
      Rounding rounding,
      int[] rivals,
      int[] cells,
      int origin) {
    IntVector lowest = IntVector.broadcast(INTS, Float.floatToRawIntBits(Labels.NO_ROUTE_SECONDS));
    for (int exit = 0, at = first; exit < links.exits(); exit++, at += links.origins()) {
      lowest =
          FloatVector.fromArray(FLOATS, links.arrivals(), at)
              .mul(bands[exit].slope)
              .add(bands[exit].most)
              .add(FloatVector.fromArray(FLOATS, links.labels(), at))
              .reinterpretAsInts()
              .min(lowest);
    }
    IntVector limit =
        lowest
            .reinterpretAsFloats()
            .mul(1 + rounding.share())
            .add(rounding.seconds())
            .reinterpretAsInts();
    IntVector bits = IntVector.zero(INTS);
    IntVector some = bits;
    IntVector every = IntVector.broadcast(INTS, -1);
    for (int exit = 0, at = first; exit < links.exits(); exit++, at += links.origins()) {
      FloatVector label = FloatVector.fromArray(FLOATS, links.labels(), at);
      VectorMask<Integer> mayWin =
          FloatVector.fromArray(FLOATS, links.arrivals(), at)
              .mul(bands[exit].slope)
              .add(bands[exit].least)
              .add(label)
              .reinterpretAsInts()
              .compare(VectorOperators.LE, limit);
      bits = bits.blend(bits.or(1 << exit), mayWin);
      some = some.blend(some.or(label.reinterpretAsInts()), mayWin);
      every = every.blend(every.and(label.reinterpretAsInts()), mayWin);
    }
    bits.intoArray(rivals, origin);
    some.and(rounding.cellMask())
        .blend(
            OPEN,
            some.lanewise(VectorOperators.XOR, every)
                .and(rounding.cellMask())
                .compare(VectorOperators.NE, 0))
        .blend(OPEN, limit.compare(VectorOperators.GE, Labels.LONGEST))
        .intoArray(cells, origin);
  }
}
