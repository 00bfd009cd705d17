package org.fingerpost.central.lanes;

import java.util.stream.IntStream;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;
import org.fingerpost.central.cells.Labels;

/**
 * The loops in the widest vectors that the processor has. The JIT keeps vectors in registers only
 * while each method is small, carries them round one loop at most, passes none to a method of ours,
 * and has a constant species. Positive floats are compared as ints, which spares the care for NaN.
 *
 * <p>Fused multiply-add, unchecked bounds and 64-byte alignment make these loops little faster.
 */
final class VectorLanes implements Lanes {
  static final VectorSpecies<Integer> INTS = IntVector.SPECIES_PREFERRED;
  static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED;
  static final int WIDTH = INTS.length();

  private static final int[] LANE_BITS = IntStream.range(0, COUNT).map(lane -> 1 << lane).toArray();

  @Override
  public int vectorBits() {
    return INTS.vectorBitSize();
  }

  @Override
  public void leastLabels(Fan fan, LaneTable toGo, int shift, LaneLabels into) {
    for (int lane = 0; lane < COUNT; lane += 2 * WIDTH) {
      labelTwo(fan, toGo, shift + lane, into, lane);
    }
  }

  /** Two vectors at once share the work of reading a link. */
  private static void labelTwo(Fan fan, LaneTable toGo, int shift, LaneLabels into, int lane) {
    Labels form = into.form;
    float[] costs = toGo.costs();
    int step = toGo.shape().sampleStep();
    FloatVector none = FloatVector.broadcast(FLOATS, Labels.NO_ROUTE_SECONDS);
    IntVector cellMask = IntVector.broadcast(INTS, form.cellMask());
    IntVector costMask = IntVector.broadcast(INTS, ~form.cellMask());
    IntVector one = IntVector.broadcast(INTS, Integer.MAX_VALUE);
    IntVector two = one;
    for (int link = fan.first, end = fan.end; link < end; link++) {
      int at = fan.index(link) + shift;
      FloatVector fraction = FloatVector.broadcast(FLOATS, fan.fraction(link));
      FloatVector label = FloatVector.broadcast(FLOATS, fan.cost(link));
      IntVector cell = label.reinterpretAsInts().and(cellMask);
      FloatVector before = FloatVector.fromArray(FLOATS, costs, at);
      FloatVector after = FloatVector.fromArray(FLOATS, costs, at + step);
      FloatVector cost =
          after.blend(before, after.eq(none)).sub(before).mul(fraction).add(before).add(label);
      one = cost.reinterpretAsInts().and(costMask).or(cell).min(one);
      before = FloatVector.fromArray(FLOATS, costs, at + WIDTH);
      after = FloatVector.fromArray(FLOATS, costs, at + step + WIDTH);
      cost = after.blend(before, after.eq(none)).sub(before).mul(fraction).add(before).add(label);
      two = cost.reinterpretAsInts().and(costMask).or(cell).min(two);
    }
    int noRoute = form.noRoute();
    IntVector low = one.blend(noRoute, one.compare(VectorOperators.GT, Labels.LONGEST));
    IntVector high = two.blend(noRoute, two.compare(VectorOperators.GT, Labels.LONGEST));
    low.intoArray(into.labels, lane);
    high.intoArray(into.labels, lane + WIDTH);
    // Java 17 has no quick way from a mask to its bits.
    for (int bit = 0; bit < into.planes.length; bit++) {
      int plane =
          low.and(1 << bit)
              .neg()
              .lanewise(VectorOperators.ASHR, Integer.SIZE - 1)
              .and(IntVector.fromArray(INTS, LANE_BITS, lane))
              .or(
                  high.and(1 << bit)
                      .neg()
                      .lanewise(VectorOperators.ASHR, Integer.SIZE - 1)
                      .and(IntVector.fromArray(INTS, LANE_BITS, lane + WIDTH)))
              .reduceLanes(VectorOperators.OR);
      into.planes[bit] = lane == 0 ? plane : into.planes[bit] | plane;
    }
  }

  @Override
  public boolean lower(Fan fan, LaneTable toGo, int index) {
    boolean any = false;
    for (int lane = 0; lane < COUNT; lane += 2 * WIDTH) {
      any |= lowerTwo(fan, toGo, lane, index + lane);
    }
    return any;
  }

  @Override
  public boolean lower(Fan fan, LaneTable toGo, int shift, LaneTable into, int index) {
    boolean any = false;
    for (int lane = 0; lane < COUNT; lane += WIDTH) {
      any |= lowerOne(fan, toGo, shift + lane, into, index + lane, into.penaltyIndex(index) + lane);
    }
    return any;
  }

  private static boolean lowerTwo(Fan fan, LaneTable toGo, int shift, int to) {
    float[] costs = toGo.costs();
    int step = toGo.shape().sampleStep();
    FloatVector none = FloatVector.broadcast(FLOATS, Labels.NO_ROUTE_SECONDS);
    IntVector one = IntVector.broadcast(INTS, Integer.MAX_VALUE);
    IntVector two = one;
    for (int link = fan.first, end = fan.end; link < end; link++) {
      int at = fan.index(link) + shift;
      FloatVector fraction = FloatVector.broadcast(FLOATS, fan.fraction(link));
      FloatVector cost = FloatVector.broadcast(FLOATS, fan.cost(link));
      FloatVector before = FloatVector.fromArray(FLOATS, costs, at);
      FloatVector after = FloatVector.fromArray(FLOATS, costs, at + step);
      after = after.blend(before, after.eq(none));
      one = after.sub(before).mul(fraction).add(before).add(cost).reinterpretAsInts().min(one);
      before = FloatVector.fromArray(FLOATS, costs, at + WIDTH);
      after = FloatVector.fromArray(FLOATS, costs, at + step + WIDTH);
      after = after.blend(before, after.eq(none));
      two = after.sub(before).mul(fraction).add(before).add(cost).reinterpretAsInts().min(two);
    }
    IntVector oldOne = FloatVector.fromArray(FLOATS, costs, to).reinterpretAsInts();
    IntVector oldTwo = FloatVector.fromArray(FLOATS, costs, to + WIDTH).reinterpretAsInts();
    VectorMask<Integer> inOne = one.lt(oldOne.sub(ROUNDING_ULPS).min(Labels.LONGEST));
    VectorMask<Integer> inTwo = two.lt(oldTwo.sub(ROUNDING_ULPS).min(Labels.LONGEST));
    oldOne.blend(one, inOne).reinterpretAsFloats().intoArray(costs, to);
    oldTwo.blend(two, inTwo).reinterpretAsFloats().intoArray(costs, to + WIDTH);
    return inOne.or(inTwo).anyTrue();
  }

  private static boolean lowerOne(
      Fan fan, LaneTable toGo, int shift, LaneTable into, int to, int penaltyTo) {
    int step = toGo.shape().sampleStep();
    FloatVector old = FloatVector.fromArray(FLOATS, into.costs(), to);
    FloatVector limit =
        old.reinterpretAsInts().sub(ROUNDING_ULPS).min(Labels.LONGEST).max(0).reinterpretAsFloats();
    FloatVector least = limit;
    FloatVector penalty = FloatVector.fromArray(FLOATS, into.penalties(), penaltyTo);
    for (int link = fan.first, end = fan.end; link < end; link++) {
      int at = fan.index(link);
      FloatVector before = FloatVector.fromArray(FLOATS, toGo.costs(), at + shift);
      FloatVector after = FloatVector.fromArray(FLOATS, toGo.costs(), at + step + shift);
      VectorMask<Float> holds = after.eq(Labels.NO_ROUTE_SECONDS);
      FloatVector fraction = FloatVector.broadcast(FLOATS, fan.fraction(link));
      FloatVector cost =
          after.blend(before, holds).sub(before).mul(fraction).add(before).add(fan.cost(link));
      before = FloatVector.fromArray(FLOATS, toGo.penalties(), toGo.penaltyIndex(at) + shift);
      after = FloatVector.fromArray(FLOATS, toGo.penalties(), toGo.penaltyIndex(at + step) + shift);
      FloatVector paid = after.blend(before, holds).sub(before).mul(fraction).add(before);
      VectorMask<Float> cheaper = cost.lt(least);
      penalty = penalty.blend(paid.add(fan.penalty(link)), cheaper);
      least = least.blend(cost, cheaper);
    }
    VectorMask<Float> lowered = least.lt(limit);
    penalty.intoArray(into.penalties(), penaltyTo);
    old.blend(least, lowered).intoArray(into.costs(), to);
    return lowered.anyTrue();
  }
}
