package org.fingerpost.central.lanes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fingerpost.central.cells.Labels;
import org.fingerpost.protocol.table.Cell;

class LanesTest {
  private static final int N = Lanes.COUNT;
  private static final int NODES = 3;
  private static final int LINKS = 5;

  private final Lanes scalar = new ScalarLanes();
  private final Lanes vector = new VectorLanes();
  private final Labels form = new Labels(4);

  /** Close together, so that ties and near ties are common. */
  private static float[] costs(Random random, int length) {
    float[] costs = new float[length];
    for (int i = 0; i < costs.length; i++) {
      costs[i] =
          random.nextInt(3) == 0
              ? Labels.NO_ROUTE_SECONDS
              : 500 + random.nextInt(3) + random.nextInt(40) * Math.ulp(500f);
    }
    return costs;
  }

  /** The node after the heads is the tail. */
  private static LaneTable table(long seed) {
    Random random = new Random(seed);
    int length = 2 * (NODES + 1) * N;
    return LaneTable.of(
        costs(random, length), costs(random, length), 2 * N, 2, sample -> (1 - sample) * N);
  }

  private Fan fan(Random random) {
    int width = Fan.width(random.nextBoolean());
    int[] links = new int[LINKS * width];
    for (int at = 0; at < links.length; ) {
      float arrival = random.nextBoolean() ? random.nextInt(2) : random.nextFloat();
      float label = Float.intBitsToFloat(form.of(0.25 * random.nextInt(1, 4), random.nextInt(4)));
      at = Fan.put(links, at, width, random.nextInt(NODES), arrival, label, random.nextFloat());
    }
    return new Fan().over(links, width).at(width, random.nextInt(1, LINKS + 1) * width);
  }

  @Property(tries = 300, seed = "8")
  void theVectorLoopsLowerToTheSameBitsAsThePlainOnes(@ForAll long seed) {
    LaneTable one = table(seed);
    LaneTable other = table(seed);
    Fan fan = fan(new Random(~seed));
    int early = one.index(NODES, 0);
    int late = one.index(NODES, 1);

    assertThat(vector.lower(fan, other, early)).isEqualTo(scalar.lower(fan, one, early));
    assertThat(vector.lower(fan, other, 0, other.costs(), other.seconds(), late))
        .isEqualTo(scalar.lower(fan, one, 0, one.costs(), one.seconds(), late));

    assertThat(vector.lower(fan, other, early)).isFalse();
    assertThat(other.costs()).isEqualTo(one.costs());
    assertThat(other.seconds()).isEqualTo(one.seconds());
  }

  @Property(tries = 300, seed = "9")
  void theVectorLoopsGiveTheSameLabelsAsThePlainOnes(@ForAll long seed) {
    Fan fan = fan(new Random(~seed));
    int[] one = new int[N];
    int[] other = new int[N];

    scalar.leastLabels(fan, table(seed), 0, form, one);
    vector.leastLabels(fan, table(seed), 0, form, other);

    assertThat(other).isEqualTo(one);
    for (int cell = Cell.UNKNOWN; cell < 4; cell++) {
      assertThat(vector.withCell(one, form, cell)).isEqualTo(scalar.withCell(one, form, cell));
    }
  }
}
