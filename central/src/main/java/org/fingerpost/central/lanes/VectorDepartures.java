package org.fingerpost.central.lanes;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** The loops in the widest vectors that the processor has. Positive floats are compared as ints. */
final class VectorDepartures implements DepartureLanes {
  private static final VectorSpecies<Integer> INTS = IntVector.SPECIES_PREFERRED;
  private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED;
  private static final int WIDTH = INTS.length();

  @Override
  public void locate(Front front, int vertex) {
    int least = Integer.MAX_VALUE;
    int most = 0;
    for (int lane = 0; lane < COUNT; lane += WIDTH) {
      IntVector position =
          FloatVector.fromArray(FLOATS, front.seconds, vertex * COUNT + lane)
              .mul(front.samplesPerSecond)
              .add(front.start)
              .reinterpretAsInts()
              .min(Float.floatToRawIntBits(front.lastSample));
      position.reinterpretAsFloats().intoArray(front.positions, lane);
      least = Math.min(least, position.reduceLanes(VectorOperators.MIN));
      most = Math.max(most, position.reduceLanes(VectorOperators.MAX));
    }
    front.firstSample = (int) Float.intBitsToFloat(least);
    front.endSample = (int) Float.intBitsToFloat(most) + 2;
  }

  @Override
  public boolean relax(
      Front front, int vertex, int head, float[] arcSeconds, int first, float penalty) {
    boolean any = false;
    for (int lane = 0; lane < COUNT; lane += WIDTH) {
      any |=
          relax(
              front, vertex * COUNT + lane, head * COUNT + lane, lane, arcSeconds, first, penalty);
    }
    return any;
  }

  @Override
  public void take(Front front, int from, int to, boolean all) {
    for (int lane = 0; lane < COUNT; lane += WIDTH) {
      take(front, from * COUNT + lane, (all ? from : to) * COUNT + lane, to * COUNT + lane);
    }
  }

  private static void take(Front front, int one, int other, int to) {
    FloatVector cost = FloatVector.fromArray(FLOATS, front.costs, one);
    FloatVector old = FloatVector.fromArray(FLOATS, front.costs, other);
    VectorMask<Float> cheaper = cost.lt(old);
    old.blend(cost, cheaper).intoArray(front.costs, to);
    FloatVector.fromArray(FLOATS, front.seconds, other)
        .blend(FloatVector.fromArray(FLOATS, front.seconds, one), cheaper)
        .intoArray(front.seconds, to);
    FloatVector.fromArray(FLOATS, front.firstExits, other)
        .blend(FloatVector.fromArray(FLOATS, front.firstExits, one), cheaper)
        .intoArray(front.firstExits, to);
  }

  private static boolean relax(
      Front front, int from, int to, int lane, float[] arcSeconds, int first, float penalty) {
    FloatVector position = FloatVector.fromArray(FLOATS, front.positions, lane);
    FloatVector one = FloatVector.broadcast(FLOATS, 1);
    FloatVector seconds = FloatVector.broadcast(FLOATS, 0);
    for (int sample = front.firstSample; sample < front.endSample; sample++) {
      FloatVector weight =
          one.sub(position.sub(sample).abs()).reinterpretAsInts().max(0).reinterpretAsFloats();
      seconds =
          FloatVector.fromArray(FLOATS, arcSeconds, first + front.sampleOffsets[sample] + lane)
              .mul(weight)
              .add(seconds);
    }
    FloatVector cost = FloatVector.fromArray(FLOATS, front.costs, from).add(seconds).add(penalty);
    FloatVector old = FloatVector.fromArray(FLOATS, front.costs, to);
    VectorMask<Float> cheaper = cost.lt(old);
    if (!cheaper.anyTrue()) {
      return false;
    }
    old.blend(cost, cheaper).intoArray(front.costs, to);
    FloatVector.fromArray(FLOATS, front.seconds, to)
        .blend(FloatVector.fromArray(FLOATS, front.seconds, from).add(seconds), cheaper)
        .intoArray(front.seconds, to);
    FloatVector.fromArray(FLOATS, front.firstExits, to)
        .blend(FloatVector.fromArray(FLOATS, front.firstExits, from), cheaper)
        .intoArray(front.firstExits, to);
    return true;
  }
}
