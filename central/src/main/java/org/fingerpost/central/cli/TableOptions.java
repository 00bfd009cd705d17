package org.fingerpost.central.cli;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.time.ZoneId;
import org.fingerpost.central.cells.Engine;
import org.fingerpost.central.cells.Rows;
import org.fingerpost.central.cells.SearchEngine;
import org.fingerpost.central.cells.Threads;
import org.fingerpost.central.cycle.TableMaker;
import org.fingerpost.central.ddsp.Ddsp;
import org.fingerpost.central.ddsp.Decomposition;
import org.fingerpost.central.formats.DestinationsFile;
import org.fingerpost.central.formats.text.Conventions;
import org.fingerpost.central.formats.text.Input;
import org.fingerpost.central.network.Findings;
import org.fingerpost.central.network.RoadGraph;
import org.fingerpost.central.partition.Partition;
import org.fingerpost.central.search.DequeSearch;
import org.fingerpost.central.search.HeapSearch;
import org.fingerpost.central.tables.Layout;
import org.fingerpost.central.tables.Postorder;
import org.fingerpost.protocol.frame.Cycle;
import org.fingerpost.protocol.frame.Directory;
import org.fingerpost.protocol.io.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say what the tables hold and how they are filled. */
public final class TableOptions {
  @Option(
      names = "--destinations",
      order = 20,
      paramLabel = "FILE|N|all",
      description = "The columns. Default: the network's zones, else one junction in twenty.")
  private @Nullable String destinations;

  @Option(
      names = "--rows",
      order = 21,
      paramLabel = "N",
      defaultValue = "15",
      description = "Arrival times in each table.")
  private int rows;

  @Option(
      names = "--step",
      order = 22,
      paramLabel = "S",
      defaultValue = "60",
      description = "Seconds between rows, and between cycles.")
  private int stepSeconds;

  @Option(
      names = "--engine",
      order = 23,
      paramLabel = "ENGINE",
      description = "ddsp (the default), heap or deque.")
  private @Nullable String engine;

  @Option(
      names = "--threads",
      order = 25,
      paramLabel = "N",
      description = "Default: all cores, or one for bench.")
  private @Nullable Integer threads;

  boolean namesDestinations() {
    return destinations != null;
  }

  public Layout layout(RoadGraph roads, Conventions conventions, Findings findings) {
    String choice = requireNonNullElse(destinations, "");
    if (choice.isEmpty()) {
      return Layout.of(roads, Postorder::usualTargets);
    }
    if (choice.equals("all")) {
      return Layout.of(roads, Postorder::everyNode);
    }
    if (choice.matches("-?\\d{1,9}")) {
      int count =
          Ranges.check("--destinations", Integer.parseInt(choice), 1, Directory.MOST_COLUMNS);
      return Layout.of(roads, order -> order.spread(count));
    }
    return Layout.of(
        roads,
        order -> DestinationsFile.read(Input.of(Path.of(choice)), roads, conventions, findings));
  }

  public TableMaker maker(Layout layout, int horizonSeconds, ZoneId zone, Threads byDefault) {
    Rows shape =
        new Rows(
            Ranges.check("--rows", rows, 1, Cycle.MOST_ROWS),
            Ranges.check("--step", stepSeconds, 1, 3600));
    if (shape.time(rows - 1) > horizonSeconds) {
      throw new InputException(
          "the last row lies beyond the horizon; raise --horizon, or lower --rows or --step");
    }
    Threads pool =
        threads == null
            ? byDefault
            : new Threads(Ranges.check("--threads", threads, 1, 1024), byDefault.progress());
    return new TableMaker(layout, engine(layout, pool), shape, horizonSeconds, zone, pool);
  }

  private Engine engine(Layout layout, Threads pool) {
    return switch (requireNonNullElse(engine, "ddsp")) {
      case "ddsp" ->
          new Ddsp(
              Decomposition.of(
                  layout.roads(),
                  layout.stops(),
                  Partition.ofSize(layout.roads(), Ddsp.USUAL_SIZE)),
              pool);
      case "heap" -> new SearchEngine(layout.stops(), HeapSearch::new, pool);
      case "deque" -> new SearchEngine(layout.stops(), DequeSearch::new, pool);
      default -> throw new InputException("--engine must be ddsp, heap or deque");
    };
  }
}
