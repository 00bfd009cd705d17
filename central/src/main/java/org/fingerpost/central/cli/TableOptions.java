package org.fingerpost.central.cli;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.fingerpost.central.cells.Rows;
import org.fingerpost.central.cells.Threads;
import org.fingerpost.central.cycle.TableMaker;
import org.fingerpost.central.ddsp.Workers;
import org.fingerpost.central.formats.DestinationsFile;
import org.fingerpost.central.formats.text.Conventions;
import org.fingerpost.central.formats.text.Input;
import org.fingerpost.central.network.Findings;
import org.fingerpost.central.network.RoadGraph;
import org.fingerpost.central.tables.Fill;
import org.fingerpost.central.tables.Layout;
import org.fingerpost.central.tables.Postorder;
import org.fingerpost.central.tables.Target;
import org.fingerpost.protocol.cli.Ranges;
import org.fingerpost.protocol.frame.Cycle;
import org.fingerpost.protocol.frame.Directory;
import org.fingerpost.protocol.io.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say what the tables hold and how they are filled. */
final class TableOptions {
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

  @Mixin private MethodOptions method;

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
    return Layout.of(
        roads,
        order ->
            places(
                "--destinations",
                requireNonNullElse(destinations, ""),
                order,
                roads,
                conventions,
                findings));
  }

  /** Refuses options that cannot go together, before any file is read. */
  void check(boolean onCluster) {
    method.check(onCluster);
  }

  TableMaker maker(
      Layout layout,
      int horizonSeconds,
      Conventions conventions,
      Threads byDefault,
      Function<Threads, Workers> workers,
      Findings findings) {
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
    Fill fill =
        method.fill(
            layout,
            pool,
            workers.apply(pool),
            choice ->
                places(
                    "--origins",
                    choice,
                    new Postorder(layout.roads()),
                    layout.roads(),
                    conventions,
                    findings));
    return new TableMaker(layout, fill, shape, horizonSeconds, conventions.zone(), pool);
  }

  private static List<Target> places(
      String option,
      String choice,
      Postorder order,
      RoadGraph roads,
      Conventions conventions,
      Findings findings) {
    if (choice.isEmpty()) {
      return order.usualTargets();
    }
    if (choice.equals("all")) {
      return order.everyNode();
    }
    return choice.matches("-?\\d{1,9}")
        ? order.spread(Ranges.check(option, Integer.parseInt(choice), 1, Directory.MOST_COLUMNS))
        : DestinationsFile.read(Input.of(Path.of(choice)), roads, conventions, findings);
  }
}
