package org.fingerpost.central.ddsp;

import java.util.Arrays;
import java.util.List;
import org.fingerpost.central.cells.Rows;
import org.fingerpost.central.cells.StepTimings;
import org.fingerpost.central.cells.Threads;
import org.fingerpost.central.forecast.TravelTimes;
import org.fingerpost.central.lanes.Lanes;

/**
 * The travel times of the cheapest ways from some vertices to every destination, by DDSP. Step 4
 * reads times in place of exits, and there is one row: the departure.
 */
public final class TripTimes {
  /** It also sets how often a forecast is sampled for this. */
  public static final Rows DEPARTURE = new Rows(1, 60);

  private final Decomposition whole;
  private final int[] origins;
  private final Threads threads;

  public TripTimes(Decomposition decomposition, int[] originVertices, Threads threads) {
    whole = decomposition.forTripsFrom(originVertices);
    origins = originVertices.clone();
    this.threads = threads;
  }

  /** The seconds, by origin and then column; infinite where there is no route. */
  public float[][] compute(TravelTimes times) {
    float[][] byVertex = new float[whole.stops().graph().vertices()][];
    Arrays.stream(origins).distinct().forEach(vertex -> byVertex[vertex] = noRoutes());
    Jobs jobs = new Jobs(whole);
    EntryTimes entryTimes = EntryTimes.of(times, DEPARTURE);
    StepTimings timings = new StepTimings();
    JoinedLinks links =
        new JoinedLinks(
            whole,
            jobs.linkAll(times, entryTimes, threads, timings),
            Jobs.timesOfRows(times, entryTimes),
            entryTimes,
            threads,
            timings);
    threads.mapWithScratch(
        Workers.FILLING,
        jobs.blocks(),
        () -> {
          CutsetSweep sweep = links.newSweep();
          Ways ways = links.newWays();
          return block -> {
            read(links.begin(block, sweep, ways, timings), ways, byVertex);
            return block;
          };
        });
    return Arrays.stream(origins).mapToObj(vertex -> byVertex[vertex]).toArray(float[][]::new);
  }

  private float[] noRoutes() {
    float[] seconds = new float[whole.stops().columns()];
    Arrays.fill(seconds, Float.POSITIVE_INFINITY);
    return seconds;
  }

  /** No two blocks write the same column. */
  private void read(List<Destinations> block, Ways ways, float[][] byVertex) {
    float[] slice = new float[Lanes.COUNT];
    for (int part = 0; part < whole.subnetworks().size(); part++) {
      int[] vertices = whole.subnetworks().get(part).originVertices();
      for (int origin = 0; origin < vertices.length; origin++) {
        ways.find(part, origin, 0, Ways.ALL_EXITS);
        for (Destinations some : block) {
          some.aim(ways);
          for (int i = 0; i < some.columns().length; i++) {
            if (i % Lanes.COUNT == 0) {
              some.time(ways, i / Lanes.COUNT, slice);
            }
            byVertex[vertices[origin]][some.columns()[i]] = slice[i % Lanes.COUNT];
          }
        }
      }
    }
  }
}
