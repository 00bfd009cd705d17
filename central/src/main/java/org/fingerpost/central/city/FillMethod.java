package org.fingerpost.central.city;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.fingerpost.central.cells.Engine;
import org.fingerpost.central.cells.SearchEngine;
import org.fingerpost.central.cells.TableShape;
import org.fingerpost.central.cells.Threads;
import org.fingerpost.central.ddsp.Ddsp;
import org.fingerpost.central.ddsp.Decomposition;
import org.fingerpost.central.ddsp.SubnetworkSize;
import org.fingerpost.central.ddsp.Workers;
import org.fingerpost.central.forecast.ArcTimes;
import org.fingerpost.central.network.Graph;
import org.fingerpost.central.network.RoadGraph;
import org.fingerpost.central.partition.Partition;
import org.fingerpost.central.search.DequeSearch;
import org.fingerpost.central.search.HeapSearch;
import org.fingerpost.central.search.Search;
import org.fingerpost.central.tables.CellFill;
import org.fingerpost.central.tables.Fill;
import org.fingerpost.central.tables.Layout;
import org.fingerpost.central.tables.Target;
import org.fingerpost.central.thesis.MainRoads;
import org.fingerpost.central.thesis.ddsp1993.Ddsp1993;
import org.fingerpost.central.thesis.ddsp1993.Variant;
import org.fingerpost.central.thesis.trees.Forest;
import org.fingerpost.central.thesis.trees.PostorderFill;
import org.fingerpost.central.thesis.trees.RollingHorizon;
import org.fingerpost.protocol.io.InputException;

/** How the tables are filled: the default way, or one of the thesis's. */
final class FillMethod {
  private static final Map<Setting.Fill, RollingHorizon.Strategy> STRATEGIES =
      Map.of(
          Setting.Fill.RHA_1, RollingHorizon.Strategy.ONE,
          Setting.Fill.RHA_2, RollingHorizon.Strategy.TWO,
          Setting.Fill.RHA_3, RollingHorizon.Strategy.THREE,
          Setting.Fill.RHA_HYBRID, RollingHorizon.Strategy.HYBRID);
  private static final int THESIS_SUBNETWORKS = 4;
  private static final int USUAL_FULL_EVERY = 5;

  private final Settings settings;
  private final Setting.Fill fill;
  private final Setting.Engine engine;

  /** Refuses settings that cannot go together, and says which can. */
  FillMethod(Settings settings, boolean onCluster) {
    this.settings = settings;
    fill = settings.get(Setting.FILL);
    boolean isFull = fill == Setting.Fill.FULL;
    engine =
        settings.find(Setting.ENGINE).orElse(isFull ? Setting.Engine.DDSP : Setting.Engine.DEQUE);
    boolean isDdsp = engine == Setting.Engine.DDSP || engine == Setting.Engine.DDSP_1993;
    if (isDdsp && !isFull) {
      throw new InputException(
          ("--fill %s is made from whole trees, so it goes with --engine deque or heap; --engine %s"
                  + " goes with --fill full")
              .formatted(SettingText.written(fill), SettingText.written(engine)));
    }
    goWith(
        isDdsp,
        "--engine ddsp or ddsp-1993, and --fill full",
        Setting.MAIN_ROADS,
        Setting.SUBNETWORKS);
    goWith(
        engine == Setting.Engine.DDSP_1993,
        "--engine ddsp-1993",
        Setting.CUTSET_SHARE,
        Setting.LINK_SAMPLING,
        Setting.ONE_WAY,
        Setting.PROCESSORS,
        Setting.STEP_FOUR);
    if (onCluster && engine != Setting.Engine.DDSP) {
      throw new InputException("--workers goes only with --engine ddsp");
    }
    goWith(engine == Setting.Engine.HEAP, "--engine heap", Setting.EARLY_STOP);
    goWith(
        STRATEGIES.containsKey(fill) && fill != Setting.Fill.RHA_1,
        "--fill rha-2, rha-3 or rha-hybrid",
        Setting.ORIGINS);
    goWith(fill == Setting.Fill.RHA_HYBRID, "--fill rha-hybrid", Setting.FULL_EVERY);
  }

  /** The origins are where a rolling horizon grows its trees from. */
  Fill fill(Layout layout, Threads threads, Workers workers, Supplier<List<Target>> origins) {
    TableShape stops = layout.stops();
    BiFunction<Graph, ArcTimes, Search> newSearch =
        settings.get(Setting.EARLY_STOP)
            ? (graph, times) -> HeapSearch.endingEarly(graph, times, stops.targets())
            : engine == Setting.Engine.HEAP ? HeapSearch::new : DequeSearch::new;
    if (fill == Setting.Fill.POSTORDER) {
      return new PostorderFill(layout, new Forest(stops, newSearch, threads));
    }
    RollingHorizon.Strategy strategy = STRATEGIES.get(fill);
    if (strategy != null) {
      return new CellFill(
          layout,
          new RollingHorizon(
              new Forest(stops, newSearch, threads),
              strategy,
              origins.get().stream()
                  .flatMapToInt(place -> Arrays.stream(place.vertices(layout.roads())))
                  .toArray(),
              settings.find(Setting.FULL_EVERY).orElse(USUAL_FULL_EVERY)));
    }
    return new CellFill(
        layout,
        switch (engine) {
          case DDSP -> ddsp(layout, workers, threads);
          case DDSP_1993 -> ddsp1993(layout, threads);
          case HEAP, DEQUE -> new SearchEngine(stops, newSearch, threads);
        });
  }

  private Engine ddsp(Layout layout, Workers workers, Threads threads) {
    RoadGraph roads = layout.roads();
    Ddsp ddsp =
        new Ddsp(
            settings
                .find(Setting.SUBNETWORKS)
                .map(count -> Decomposition.of(roads, layout.stops(), Partition.into(roads, count)))
                .orElseGet(() -> SubnetworkSize.best(roads, layout.stops())),
            workers,
            threads);
    return settings.get(Setting.MAIN_ROADS) ? new MainRoads(roads, ddsp) : ddsp;
  }

  private Engine ddsp1993(Layout layout, Threads threads) {
    RoadGraph roads = layout.roads();
    Partition partition =
        Partition.into(roads, settings.find(Setting.SUBNETWORKS).orElse(THESIS_SUBNETWORKS));
    Variant variant =
        new Variant(
            settings.find(Setting.PROCESSORS).orElse(partition.count()),
            settings.find(Setting.LINK_SAMPLING).orElse(1),
            settings.find(Setting.STEP_FOUR).orElse(null) == Setting.StepFour.TOPOLOGICAL,
            settings.find(Setting.CUTSET_SHARE).orElse(1.0),
            settings.get(Setting.MAIN_ROADS) ? MainRoads.along(roads) : vertex -> true,
            settings.get(Setting.ONE_WAY));
    return new Ddsp1993(
        layout.stops(),
        partition.count(),
        vertex -> partition.of(roads.node(vertex)),
        variant,
        threads);
  }

  private void goWith(boolean chosen, String what, Setting<?>... dependent) {
    for (Setting<?> setting : dependent) {
      if (!chosen && settings.find(setting).filter(value -> !value.equals(false)).isPresent()) {
        throw new InputException(setting + " goes only with " + what);
      }
    }
  }
}
