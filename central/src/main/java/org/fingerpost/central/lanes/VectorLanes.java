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
 * while each method is small, passes none to a method of ours, and has a constant species. Positive
 * floats are compared as ints, which spares the care for NaN.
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
  public void leastLabels(Fan fan, LaneTable toGo, int shift, Labels form, int[] labels) {
    for (int lane = 0; lane < COUNT; lane += 2 * WIDTH) {
      labelTwo(fan, toGo, shift + lane, form, labels, lane);
    }
  }

  /** Two vectors at once share the work of finding a link's samples. */
  private static void labelTwo(
      Fan fan, LaneTable toGo, int shift, Labels form, int[] labels, int lane) {
    float[] costs = toGo.costs();
    IntVector cellMask = IntVector.broadcast(INTS, form.cellMask());
    IntVector costMask = IntVector.broadcast(INTS, ~form.cellMask());
    IntVector one = IntVector.broadcast(INTS, Integer.MAX_VALUE);
    IntVector two = one;
    for (int link = fan.first; link < fan.end; link += fan.width) {
      float arrival = fan.arrival(link);
      int sample = (int) arrival;
      int early = toGo.index(fan.links[link], sample) + shift;
      int late = toGo.index(fan.links[link], sample + 1) + shift;
      FloatVector fraction = FloatVector.broadcast(FLOATS, arrival - sample);
      FloatVector label = FloatVector.broadcast(FLOATS, fan.cost(link));
      IntVector cell = label.reinterpretAsInts().and(cellMask);
      FloatVector before = FloatVector.fromArray(FLOATS, costs, early);
      FloatVector after = FloatVector.fromArray(FLOATS, costs, late);
      after = after.blend(before, after.eq(Labels.NO_ROUTE_SECONDS));
      FloatVector cost = after.sub(before).mul(fraction).add(before).add(label);
      one = cost.reinterpretAsInts().and(costMask).or(cell).min(one);
      before = FloatVector.fromArray(FLOATS, costs, early + WIDTH);
      after = FloatVector.fromArray(FLOATS, costs, late + WIDTH);
      after = after.blend(before, after.eq(Labels.NO_ROUTE_SECONDS));
      cost = after.sub(before).mul(fraction).add(before).add(label);
      two = cost.reinterpretAsInts().and(costMask).or(cell).min(two);
    }
    int noRoute = form.noRoute();
    one.blend(noRoute, one.compare(VectorOperators.GT, Labels.LONGEST)).intoArray(labels, lane);
    two.blend(noRoute, two.compare(VectorOperators.GT, Labels.LONGEST))
        .intoArray(labels, lane + WIDTH);
  }

  @Override
  public boolean lower(Fan fan, LaneTable toGo, int at) {
    boolean any = false;
    for (int lane = 0; lane < COUNT; lane += 2 * WIDTH) {
      any |= lowerTwo(fan, toGo, lane, at + lane);
    }
    return any;
  }

  private static boolean lowerTwo(Fan fan, LaneTable toGo, int shift, int at) {
    float[] costs = toGo.costs();
    IntVector one = IntVector.broadcast(INTS, Integer.MAX_VALUE);
    IntVector two = one;
    for (int link = fan.first; link < fan.end; link += fan.width) {
      float arrival = fan.arrival(link);
      int sample = (int) arrival;
      int early = toGo.index(fan.links[link], sample) + shift;
      int late = toGo.index(fan.links[link], sample + 1) + shift;
      FloatVector fraction = FloatVector.broadcast(FLOATS, arrival - sample);
      FloatVector cost = FloatVector.broadcast(FLOATS, fan.cost(link));
      FloatVector before = FloatVector.fromArray(FLOATS, costs, early);
      FloatVector after = FloatVector.fromArray(FLOATS, costs, late);
      after = after.blend(before, after.eq(Labels.NO_ROUTE_SECONDS));
      one = after.sub(before).mul(fraction).add(before).add(cost).reinterpretAsInts().min(one);
      before = FloatVector.fromArray(FLOATS, costs, early + WIDTH);
      after = FloatVector.fromArray(FLOATS, costs, late + WIDTH);
      after = after.blend(before, after.eq(Labels.NO_ROUTE_SECONDS));
      two = after.sub(before).mul(fraction).add(before).add(cost).reinterpretAsInts().min(two);
    }
    IntVector oldOne = FloatVector.fromArray(FLOATS, costs, at).reinterpretAsInts();
    IntVector oldTwo = FloatVector.fromArray(FLOATS, costs, at + WIDTH).reinterpretAsInts();
    VectorMask<Integer> inOne = one.lt(oldOne.sub(ROUNDING_ULPS).min(Labels.LONGEST));
    VectorMask<Integer> inTwo = two.lt(oldTwo.sub(ROUNDING_ULPS).min(Labels.LONGEST));
    if (!inOne.or(inTwo).anyTrue()) {
      return false;
    }
    oldOne.blend(one, inOne).reinterpretAsFloats().intoArray(costs, at);
    oldTwo.blend(two, inTwo).reinterpretAsFloats().intoArray(costs, at + WIDTH);
    return true;
  }

  @Override
  public boolean lower(Fan fan, LaneTable toGo, int shift, float[] costs, float[] seconds, int at) {
    boolean any = false;
    for (int lane = 0; lane < COUNT; lane += WIDTH) {
      any |= lowerTimed(fan, toGo, shift + lane, costs, seconds, at + lane);
    }
    return any;
  }

  private static boolean lowerTimed(
      Fan fan, LaneTable toGo, int shift, float[] costs, float[] seconds, int at) {
    FloatVector old = FloatVector.fromArray(FLOATS, costs, at);
    FloatVector limit =
        old.reinterpretAsInts().sub(ROUNDING_ULPS).min(Labels.LONGEST).max(0).reinterpretAsFloats();
    FloatVector least = limit;
    FloatVector time = FloatVector.fromArray(FLOATS, seconds, at);
    for (int link = fan.first; link < fan.end; link += fan.width) {
      float arrival = fan.arrival(link);
      int sample = (int) arrival;
      int early = toGo.index(fan.links[link], sample) + shift;
      int late = toGo.index(fan.links[link], sample + 1) + shift;
      FloatVector fraction = FloatVector.broadcast(FLOATS, arrival - sample);
      FloatVector before = FloatVector.fromArray(FLOATS, toGo.costs(), early);
      FloatVector after = FloatVector.fromArray(FLOATS, toGo.costs(), late);
      VectorMask<Float> holds = after.eq(Labels.NO_ROUTE_SECONDS);
      FloatVector cost =
          after.blend(before, holds).sub(before).mul(fraction).add(before).add(fan.cost(link));
      before = FloatVector.fromArray(FLOATS, toGo.seconds(), early);
      after = FloatVector.fromArray(FLOATS, toGo.seconds(), late).blend(before, holds);
      VectorMask<Float> cheaper = cost.lt(least);
      time =
          time.blend(after.sub(before).mul(fraction).add(before).add(fan.seconds(link)), cheaper);
      least = least.blend(cost, cheaper);
    }
    VectorMask<Float> lowered = least.lt(limit);
    time.intoArray(seconds, at);
    old.blend(least, lowered).intoArray(costs, at);
    return lowered.anyTrue();
  }

  /** Java 17 has no quick way from a mask to its bits. */
  @Override
  public int withCell(int[] labels, Labels form, int cell) {
    int cellMask = form.cellMask();
    IntVector bits = IntVector.zero(INTS);
    for (int lane = 0; lane < COUNT; lane += WIDTH) {
      bits =
          bits.blend(
              bits.or(IntVector.fromArray(INTS, LANE_BITS, lane)),
              IntVector.fromArray(INTS, labels, lane).and(cellMask).eq(cell & cellMask));
    }
    return bits.reduceLanes(VectorOperators.OR);
  }
}
