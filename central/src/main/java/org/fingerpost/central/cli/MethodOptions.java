package org.fingerpost.central.cli;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.fingerpost.central.cells.Engine;
import org.fingerpost.central.cells.SearchEngine;
import org.fingerpost.central.cells.Stops;
import org.fingerpost.central.cells.Threads;
import org.fingerpost.central.ddsp.Ddsp;
import org.fingerpost.central.ddsp.Decomposition;
import org.fingerpost.central.ddsp.SubnetworkSize;
import org.fingerpost.central.ddsp.Workers;
import org.fingerpost.central.forecast.ArcTimes;
import org.fingerpost.central.network.Graph;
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
import org.fingerpost.protocol.cli.Ranges;
import org.fingerpost.protocol.io.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose how the tables are filled: the default way, or one of the thesis's. */
final class MethodOptions {
  private static final String DDSP = "ddsp";
  private static final String DDSP_1993 = "ddsp-1993";
  private static final String FULL = "full";
  private static final String POSTORDER = "postorder";
  private static final List<String> ENGINES = List.of(DDSP, DDSP_1993, "heap", "deque");
  private static final Map<String, RollingHorizon.Strategy> STRATEGIES =
      Map.of(
          "rha-1",
          RollingHorizon.Strategy.ONE,
          "rha-2",
          RollingHorizon.Strategy.TWO,
          "rha-3",
          RollingHorizon.Strategy.THREE,
          "rha-hybrid",
          RollingHorizon.Strategy.HYBRID);
  private static final int THESIS_SUBNETWORKS = 4;
  private static final int USUAL_FULL_EVERY = 5;

  /** The two forms of the thesis's figure 2.14. */
  enum StepFour {
    SEARCH,
    TOPOLOGICAL
  }

  @Option(
      names = "--engine",
      order = 70,
      paramLabel = "ENGINE",
      description =
          "ddsp, ddsp-1993, heap or deque. Default: ddsp, or deque for a fill made from trees.")
  private @Nullable String engine;

  @Option(
      names = "--fill",
      order = 71,
      paramLabel = "FILL",
      defaultValue = FULL,
      description = "full, postorder, rha-1, rha-2, rha-3 or rha-hybrid.")
  private String fill;

  @Option(
      names = "--main-roads",
      order = 72,
      description = "Either DDSP: keep traffic between subnetworks on main roads.")
  private boolean mainRoads;

  @Option(
      names = "--subnetworks",
      order = 73,
      paramLabel = "N",
      description = "Either DDSP: how many. Default: chosen from the network, or 4 for ddsp-1993.")
  private @Nullable Integer subnetworks;

  @Option(
      names = "--processors",
      order = 74,
      paramLabel = "N",
      description = "ddsp-1993: how many share the work. Default: one for each subnetwork.")
  private @Nullable Integer processors;

  @Option(
      names = "--link-sampling",
      order = 75,
      paramLabel = "N",
      description = "ddsp-1993: compute virtual links only at every N-th interval.")
  private @Nullable Integer linkSampling;

  @Option(
      names = "--step-four",
      order = 76,
      paramLabel = "FORM",
      description = "ddsp-1993: search (the default) or topological.")
  private @Nullable StepFour stepFour;

  @Option(
      names = "--cutset-share",
      order = 77,
      paramLabel = "SHARE",
      description = "ddsp-1993: keep this share of the cutset nodes, from 0 to 1.")
  private @Nullable Double cutsetShare;

  @Option(
      names = "--one-way",
      order = 78,
      description = "ddsp-1993: drop the virtual links that one-way streets make needless.")
  private boolean oneWay;

  @Option(
      names = "--early-stop",
      order = 79,
      description = "heap: end each search once all destinations are settled.")
  private boolean earlyStop;

  @Option(
      names = "--origins",
      order = 80,
      paramLabel = "FILE|N|all",
      description =
          "rha-2, rha-3 and rha-hybrid: where trees grow from. Default: the destinations.")
  private @Nullable String origins;

  @Option(
      names = "--full-every",
      order = 81,
      paramLabel = "N",
      description = "rha-hybrid: every N-th cycle grows all trees. Default: 5.")
  private @Nullable Integer fullEvery;

  /** Refuses options that cannot go together, and says which can. */
  void check(boolean onCluster) {
    require(ENGINES.contains(engine()), "--engine must be ddsp, ddsp-1993, heap or deque");
    require(
        fill.equals(FULL) || fill.equals(POSTORDER) || STRATEGIES.containsKey(fill),
        "--fill must be full, postorder, rha-1, rha-2, rha-3 or rha-hybrid");
    boolean isDdsp = engine().startsWith(DDSP);
    require(
        fill.equals(FULL) || !isDdsp,
        "--fill "
            + fill
            + " is made from whole trees, so it goes with --engine deque or heap; --engine "
            + engine()
            + " goes with --fill full");
    goesWith(
        isDdsp,
        "--engine ddsp or ddsp-1993, and --fill full",
        Map.of("--main-roads", mainRoads, "--subnetworks", subnetworks != null));
    goesWith(
        engine().equals(DDSP_1993),
        "--engine ddsp-1993",
        Map.of(
            "--processors",
            processors != null,
            "--link-sampling",
            linkSampling != null,
            "--step-four",
            stepFour != null,
            "--cutset-share",
            cutsetShare != null,
            "--one-way",
            oneWay));
    goesWith(engine().equals(DDSP), "--engine ddsp", Map.of("--workers", onCluster));
    goesWith(engine().equals("heap"), "--engine heap", Map.of("--early-stop", earlyStop));
    goesWith(
        STRATEGIES.containsKey(fill) && !fill.equals("rha-1"),
        "--fill rha-2, rha-3 or rha-hybrid",
        Map.of("--origins", origins != null));
    goesWith(
        fill.equals("rha-hybrid"), "--fill rha-hybrid", Map.of("--full-every", fullEvery != null));
  }

  /** Takes a way to read a choice of places, as {@code --destinations} is read. */
  Fill fill(
      Layout layout, Threads threads, Workers workers, Function<String, List<Target>> places) {
    Stops stops = layout.stops();
    BiFunction<Graph, ArcTimes, Search> newSearch =
        earlyStop
            ? (graph, times) -> HeapSearch.endingEarly(graph, times, stops.targets())
            : engine().equals("heap") ? HeapSearch::new : DequeSearch::new;
    if (fill.equals(POSTORDER)) {
      return new PostorderFill(layout, new Forest(stops, newSearch, threads));
    }
    RollingHorizon.Strategy strategy = STRATEGIES.get(fill);
    if (strategy != null) {
      int[] vertices =
          (origins == null ? layout.columns() : places.apply(origins))
              .stream()
                  .flatMapToInt(place -> Arrays.stream(place.vertices(layout.roads())))
                  .toArray();
      return new CellFill(
          layout,
          new RollingHorizon(
              new Forest(stops, newSearch, threads),
              strategy,
              vertices,
              Ranges.check(
                  "--full-every", requireNonNullElse(fullEvery, USUAL_FULL_EVERY), 1, 1000)));
    }
    return new CellFill(
        layout,
        switch (engine()) {
          case DDSP -> ddsp(layout, workers);
          case DDSP_1993 -> ddsp1993(layout, threads);
          default -> new SearchEngine(stops, newSearch, threads);
        });
  }

  private Engine ddsp(Layout layout, Workers workers) {
    Ddsp ddsp =
        new Ddsp(
            subnetworks == null
                ? SubnetworkSize.best(layout.roads(), layout.stops())
                : Decomposition.of(layout.roads(), layout.stops(), partition(layout, subnetworks)),
            workers);
    return mainRoads ? new MainRoads(layout.roads(), ddsp) : ddsp;
  }

  private Engine ddsp1993(Layout layout, Threads threads) {
    Partition partition = partition(layout, requireNonNullElse(subnetworks, THESIS_SUBNETWORKS));
    Variant variant =
        new Variant(
            Ranges.check(
                "--processors", requireNonNullElse(processors, partition.count()), 1, 100_000),
            Ranges.check("--link-sampling", requireNonNullElse(linkSampling, 1), 1, 60),
            stepFour == StepFour.TOPOLOGICAL,
            Ranges.check("--cutset-share", requireNonNullElse(cutsetShare, 1.0), 0, 1),
            mainRoads ? MainRoads.along(layout.roads()) : vertex -> true,
            oneWay);
    return new Ddsp1993(
        layout.stops(),
        partition.count(),
        vertex -> partition.of(layout.roads().node(vertex)),
        variant,
        threads);
  }

  private static Partition partition(Layout layout, int count) {
    return Partition.into(layout.roads(), Ranges.check("--subnetworks", count, 1, 100_000));
  }

  private String engine() {
    return requireNonNullElse(engine, fill.equals(FULL) ? DDSP : "deque");
  }

  private static void goesWith(boolean chosen, String what, Map<String, Boolean> given) {
    new TreeMap<>(given)
        .forEach(
            (option, isGiven) -> require(chosen || !isGiven, option + " goes only with " + what));
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new InputException(otherwise);
    }
  }
}
