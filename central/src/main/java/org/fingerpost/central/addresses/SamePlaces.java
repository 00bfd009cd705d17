package org.fingerpost.central.addresses;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Joins what is one place on the ground: a shop's node and its building, or a car park's halves.
 */
final class SamePlaces {
  private static final int POINT_TO_POINT_METRES = 25;
  private static final int AREA_METRES = 100;

  /** A town's node may be anywhere in it. */
  private static final int SETTLEMENT_METRES = 500;

  private final Spelling spelling;

  SamePlaces(Spelling spelling) {
    this.spelling = spelling;
  }

  /** Of each place, the largest shape that has its name stays. Of a town, its node does. */
  List<Plot> joined(List<Plot> plots) {
    List<Plot> ranked =
        plots.stream()
            .sorted(
                Comparator.comparing((Plot plot) -> !plot.label().isNamed())
                    .thenComparingDouble(
                        plot ->
                            plot.label().isSettlement()
                                ? plot.shape().getArea()
                                : -plot.shape().getArea()))
            .toList();
    Nearby<Integer> index =
        new Nearby<>(IntStream.range(0, ranked.size()).boxed().toList(), i -> ranked.get(i).box());
    BitSet taken = new BitSet();
    List<Plot> places = new ArrayList<>();
    for (int i = 0; i < ranked.size(); i = taken.nextClearBit(i + 1)) {
      Plot place = ranked.get(i);
      for (int other : index.within(place.box(), reach(place))) {
        if (other > i && !taken.get(other) && isSame(place, ranked.get(other))) {
          taken.set(other);
          place = new Plot(place.label().with(ranked.get(other).label()), place.shape());
        }
      }
      places.add(place);
    }
    return places;
  }

  private static int reach(Plot place) {
    if (place.label().isSettlement()) {
      return SETTLEMENT_METRES;
    }
    return place.isArea() ? AREA_METRES : POINT_TO_POINT_METRES;
  }

  private boolean isSame(Plot place, Plot other) {
    Label one = place.label();
    Label two = other.label();
    if (one.place().isEmpty()
        || two.place().isEmpty()
        || one.isSettlement() != two.isSettlement()) {
      return false;
    }
    boolean shareKind = !Collections.disjoint(one.kinds(), two.kinds());
    if (!two.isNamed()) {
      return shareKind && place.shape().isWithinDistance(other.shape().getInteriorPoint(), 1);
    }
    if (!spelling.key(one.place()).equals(spelling.key(two.place()))) {
      return false;
    }
    if (one.isSettlement()) {
      return true;
    }
    double metres = place.shape().distance(other.shape());
    boolean isBuilding = one.kinds().isEmpty() || two.kinds().isEmpty();
    if (one.isCarPark() != two.isCarPark()) {
      return isBuilding && metres == 0;
    }
    return metres == 0 || ((shareKind || isBuilding) && metres <= reach(place));
  }
}
