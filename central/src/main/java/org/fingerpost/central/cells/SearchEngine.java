package org.fingerpost.central.cells;

import java.util.function.BiFunction;
import org.fingerpost.central.forecast.ArcTimes;
import org.fingerpost.central.forecast.TravelTimes;
import org.fingerpost.central.network.Graph;
import org.fingerpost.central.search.Search;

/**
 * Exact tables the plain way: one search from every stop for every row. With several threads it is
 * the thesis's simple distributed architecture, which splits the origins between processors
 * (3.1.2).
 */
public final class SearchEngine implements Engine {
  private final TableShape stops;
  private final BiFunction<Graph, ArcTimes, Search> newSearch;
  private final Threads threads;

  public SearchEngine(
      TableShape stops, BiFunction<Graph, ArcTimes, Search> newSearch, Threads threads) {
    this.stops = stops;
    this.newSearch = newSearch;
    this.threads = threads;
  }

  @Override
  public Cells compute(TravelTimes times, Rows rows) {
    StepTimings timings = new StepTimings();
    WholeRows cells = new WholeRows(stops, times, rows, timings);
    for (int row = 0; row < rows.count(); row++) {
      double time = rows.time(row);
      threads.mapWithScratch(
          "Row " + row,
          stops.count(),
          () -> {
            Search search = newSearch.apply(stops.graph(), times);
            return stop -> {
              long start = System.nanoTime();
              cells.offer(stop, fill(stops, search, stop, time));
              return timings.spent("searches", start);
            };
          });
      cells.finishRow();
    }
    return cells.finish(1);
  }

  /** The labels of one stop and row, by column. */
  public static int[] fill(TableShape stops, Search search, int stop, double time) {
    search.forCellsFrom(stops.vertex(stop), time);
    int[] labels = new int[stops.columns()];
    for (int column = 0; column < labels.length; column++) {
      if (stops.targets(column).length == 0) {
        labels[column] = stops.labels().noRoute();
        continue;
      }
      int target = search.cheapest(stops.targets(column));
      double cost = search.cost(target);
      labels[column] =
          cost == Search.NEVER
              ? stops.labels().noRoute()
              : stops.labels().of(cost - time, search.firstExit(target));
    }
    return labels;
  }
}
