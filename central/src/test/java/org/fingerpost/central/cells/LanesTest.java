package org.fingerpost.central.cells;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class LanesTest {
  private static final int N = Lanes.COUNT;

  private final Lanes scalar = new ScalarLanes();
  private final Lanes vector = new VectorLanes();

  /** Close together, so that ties and near ties are common. */
  private static int[] times(Random random) {
    return IntStream.range(0, 3 * N)
        .map(
            i ->
                Float.floatToRawIntBits(
                        random.nextInt(9) == 0 ? Labels.NO_ROUTE_SECONDS : 500 + random.nextInt(3))
                    + random.nextInt(40))
        .toArray();
  }

  @Property(tries = 500, seed = "8")
  void theVectorLoopsGiveTheSameBitsAsThePlainOnes(@ForAll long seed) {
    Random random = new Random(seed);
    int[] toGo = times(random);
    int[] one = times(random);
    int[] other = one.clone();
    float fraction = random.nextFloat();

    scalar.lower(one, N, toGo, 0, 2 * N, fraction, 0.25f, 7, 5);
    vector.lower(other, N, toGo, 0, 2 * N, fraction, 0.25f, 7, 5);
    assertThat(vector.adopt(toGo, other, 0)).isEqualTo(scalar.adopt(toGo, one, 0));
    assertThat(vector.adopt(toGo, other, 0)).isFalse();
    scalar.markUnreachable(one, 2 * N, 99);
    vector.markUnreachable(other, 2 * N, 99);

    assertThat(other).isEqualTo(one);
  }

  @Test
  void aSingleOddLaneIsNoticedWhereverItIs() {
    Labels labels = new Labels(4);
    for (Lanes lanes : List.of(scalar, vector)) {
      for (int lane = 0; lane < N; lane++) {
        int[] level = IntStream.range(0, 2 * N).map(i -> labels.of(i < N ? 100 : 90, 1)).toArray();
        int[] odd = level.clone();
        odd[N + lane] = labels.of(100, 0);

        assertThat(lanes.anyUphill(level, 0, N, labels.cellMask(), 1)).isFalse();
        assertThat(lanes.anyUphill(odd, 0, N, labels.cellMask(), 1)).isTrue();
        assertThat(lanes.anyUphill(odd, 0, N, labels.cellMask(), 2)).isFalse();
        assertThat(lanes.anyCellDiffers(level, odd, 0, labels.cellMask())).isFalse();
        assertThat(lanes.anyCellDiffers(level, odd, N, labels.cellMask())).isTrue();
      }
    }
  }
}
