package org.fingerpost.central.lanes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fingerpost.central.cells.Labels;

/** Each vector form must give the bits of its plain one. */
class LanesTest {
  private static final int N = Lanes.COUNT;
  private static final int NODES = 3;
  private static final int LINKS = 5;
  private static final int SAMPLES = 6;
  private static final LaneTable.Shape SHAPE = LaneTable.Shape.byNode(SAMPLES);

  private final Lanes scalar = new ScalarLanes();
  private final Lanes vector = new VectorLanes();
  private final Labels form = new Labels(4);

  /** Close together, so that ties and near ties are common. */
  private static float[] costs(Random random, int length, int lostOneIn) {
    float[] costs = new float[length];
    for (int i = 0; i < costs.length; i++) {
      costs[i] =
          random.nextInt(lostOneIn) == 0
              ? Labels.NO_ROUTE_SECONDS
              : 500 + random.nextInt(3) + random.nextInt(40) * Math.ulp(500f);
    }
    return costs;
  }

  /** The node after the heads is the tail. */
  private static LaneTable table(long seed, int lostOneIn) {
    Random random = new Random(seed);
    int length = (int) SHAPE.length(NODES + 1, SAMPLES);
    return new LaneTable(
        SHAPE,
        costs(random, length, lostOneIn),
        costs(random, length, lostOneIn),
        random.nextInt(3));
  }

  private float label(Random random) {
    return Float.intBitsToFloat(form.of(0.25 * random.nextInt(1, 12), random.nextInt(4)));
  }

  private Fan fan(Random random) {
    float[] links = new float[LINKS * Fan.WIDTH];
    for (int link = 0; link < LINKS; link++) {
      float arrival =
          random.nextBoolean() ? random.nextInt(SAMPLES) : random.nextFloat(SAMPLES - 1);
      Fan.put(links, link, SHAPE, random.nextInt(NODES), arrival, label(random));
    }
    return new Fan()
        .over(links, costs(random, random.nextInt(2) * LINKS, 99))
        .at(1, random.nextInt(1, LINKS + 1));
  }

  @Property(tries = 200, seed = "8")
  void whenLoweringCosts(@ForAll long seed) {
    LaneTable one = table(seed, 3);
    LaneTable other = table(seed, 3);
    Fan fan = fan(new Random(~seed));
    int early = SHAPE.index(NODES, 0);
    int late = SHAPE.index(NODES, 1);

    assertThat(vector.lower(fan, other, early)).isEqualTo(scalar.lower(fan, one, early));
    assertThat(vector.lower(fan, other, 0, other, late))
        .isEqualTo(scalar.lower(fan, one, 0, one, late));

    assertThat(vector.lower(fan, other, early)).isFalse();
    assertThat(other.costs()).isEqualTo(one.costs());
    assertThat(other.penalties()).isEqualTo(one.penalties());
  }

  @Property(tries = 200, seed = "9")
  void whenChoosingLabels(@ForAll long seed) {
    Fan fan = fan(new Random(~seed));
    LaneLabels one = new LaneLabels(form);
    LaneLabels other = new LaneLabels(form);

    scalar.leastLabels(fan, table(seed, 3), 0, one);
    vector.leastLabels(fan, table(seed, 3), 0, other);

    assertThat(other.labels).isEqualTo(one.labels);
    assertThat(other.planes).isEqualTo(one.planes);
    assertThat(IntStream.range(0, N))
        .allMatch(lane -> one.cell(lane) == form.cell(one.label(lane)));
  }

  @Property(tries = 100, seed = "34")
  void whenSiftingByBounds(@ForAll long seed) {
    assertThat(sift(new VectorBounds(), seed)).isDeepEqualTo(sift(new ScalarBounds(), seed));
  }

  private int[][] sift(BoundLanes lanes, long seed) {
    Random random = new Random(~seed);
    float[] reference = new float[2 * N];
    Arrays.fill(reference, -100);
    BoundLanes.Band[] bands = new BoundLanes.Band[NODES];
    for (int node = 0; node < NODES; node++) {
      bands[node] = new BoundLanes.Band();
      bands[node].slope = random.nextFloat(-0.1f, 0.1f);
      lanes.fit(table(seed, 500), node, 1, random.nextInt(1, SAMPLES), reference, bands[node]);
      bands[node].least += random.nextInt(4);
    }
    float[] labels = new float[NODES * BoundLanes.ORIGINS];
    float[] arrivals = new float[labels.length];
    for (int link = 0; link < labels.length; link++) {
      labels[link] = random.nextInt(5) == 0 ? Labels.NO_ROUTE_SECONDS : label(random);
      arrivals[link] = random.nextFloat(SAMPLES);
    }
    int[][] found = new int[2][BoundLanes.ORIGINS];
    lanes.sift(
        new BoundLanes.Links(NODES, BoundLanes.ORIGINS, labels, arrivals),
        0,
        bands,
        new BoundLanes.Rounding(0.01f, 1e-5f, form.cellMask()),
        found[0],
        found[1]);
    return found;
  }

  @Property(tries = 100, seed = "35")
  void whenTryingAnArcForManyDepartures(@ForAll long seed) {
    Front one = relax(new ScalarDepartures(), seed);
    Front other = relax(new VectorDepartures(), seed);

    assertThat(other.costs).isEqualTo(one.costs);
    assertThat(other.seconds).isEqualTo(one.seconds);
    assertThat(other.firstExits).isEqualTo(one.firstExits);
  }

  private static Front relax(DepartureLanes lanes, long seed) {
    Random random = new Random(seed);
    Front front = new Front(2, SAMPLES, 60);
    front.begin(20 * random.nextInt(6), IntStream.rangeClosed(0, SAMPLES).toArray());
    for (int i = 0; i < 2 * DepartureLanes.COUNT; i++) {
      front.offer(
          random.nextInt(2),
          i / 2,
          random.nextFloat(400),
          random.nextFloat(2000),
          random.nextInt(4));
    }
    lanes.locate(front, 0);
    lanes.relax(
        front, 0, 1, costs(random, SAMPLES + DepartureLanes.COUNT, Integer.MAX_VALUE), 0, 3);
    return front;
  }
}
