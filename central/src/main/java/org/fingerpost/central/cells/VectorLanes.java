package org.fingerpost.central.cells;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * The inner loops in the widest vectors that the processor has. The JIT keeps vectors in registers
 * only while each method is small and its species is a constant.
 */
final class VectorLanes implements Lanes {
  private static final VectorSpecies<Integer> INTS = IntVector.SPECIES_PREFERRED;

  @Override
  public int vectorBits() {
    return INTS.vectorBitSize();
  }

  @Override
  public void lower(
      int[] best,
      int at,
      int[] toGo,
      int before,
      int after,
      float fraction,
      float cost,
      int cellMask,
      int cell) {
    float rest = 1 - fraction;
    for (int lane = 0; lane < COUNT; lane += INTS.length()) {
      FloatVector early = IntVector.fromArray(INTS, toGo, before + lane).reinterpretAsFloats();
      FloatVector late = IntVector.fromArray(INTS, toGo, after + lane).reinterpretAsFloats();
      early
          .mul(rest)
          .add(late.mul(fraction))
          .add(cost)
          .reinterpretAsInts()
          .and(~cellMask)
          .or(cell)
          .min(IntVector.fromArray(INTS, best, at + lane))
          .intoArray(best, at + lane);
    }
  }

  @Override
  public boolean adopt(int[] offered, int[] toGo, int at) {
    IntVector changes = IntVector.zero(INTS);
    for (int lane = 0; lane < COUNT; lane += INTS.length()) {
      IntVector offer = IntVector.fromArray(INTS, offered, lane);
      IntVector old = IntVector.fromArray(INTS, toGo, at + lane);
      IntVector kept =
          old.blend(offer, offer.lt(old.sub(ScalarLanes.ROUNDING_ULPS).min(Labels.LONGEST)));
      kept.intoArray(toGo, at + lane);
      changes = changes.or(old.sub(kept));
    }
    return changes.reduceLanes(VectorOperators.OR) != 0;
  }

  @Override
  public void markUnreachable(int[] labels, int at, int noRoute) {
    for (int lane = 0; lane < COUNT; lane += INTS.length()) {
      IntVector label = IntVector.fromArray(INTS, labels, at + lane);
      label
          .blend(noRoute, label.compare(VectorOperators.GT, Labels.LONGEST))
          .intoArray(labels, at + lane);
    }
  }

  @Override
  public boolean anyUphill(int[] labels, int at, int next, int cellMask, int exit) {
    // The sign of "fine" is set where the cell is another, or the next stop is nearer.
    IntVector allFine = IntVector.broadcast(INTS, -1);
    for (int lane = 0; lane < COUNT; lane += INTS.length()) {
      IntVector label = IntVector.fromArray(INTS, labels, at + lane);
      IntVector otherCell =
          label.and(cellMask).lanewise(VectorOperators.XOR, exit).add(Integer.MAX_VALUE);
      IntVector fine =
          IntVector.fromArray(INTS, labels, next + lane).or(cellMask).sub(label).or(otherCell);
      allFine = allFine.and(fine);
    }
    return allFine.reduceLanes(VectorOperators.AND) >= 0;
  }

  @Override
  public boolean anyCellDiffers(int[] labels, int[] others, int at, int cellMask) {
    IntVector differences = IntVector.zero(INTS);
    for (int lane = 0; lane < COUNT; lane += INTS.length()) {
      differences =
          differences.or(
              IntVector.fromArray(INTS, labels, at + lane)
                  .lanewise(VectorOperators.XOR, IntVector.fromArray(INTS, others, at + lane)));
    }
    return (differences.reduceLanes(VectorOperators.OR) & cellMask) != 0;
  }
}
