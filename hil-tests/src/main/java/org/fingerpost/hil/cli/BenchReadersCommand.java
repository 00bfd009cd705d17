package org.fingerpost.hil.cli;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.TreeMap;
import org.fingerpost.central.cli.Report;
import org.fingerpost.hil.bench.ReaderCost;
import org.fingerpost.hil.bench.SampleFiles;
import org.fingerpost.protocol.cli.Ranges;
import org.fingerpost.protocol.io.ScratchFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "bench-readers",
    description = "Shows how each reader's time and memory grow with ten times the input.",
    footer = "%nExample:%n  fingerpost bench-readers --nodes 6000")
final class BenchReadersCommand implements Runnable {
  private static final int WIDTH = 100;

  @Option(
      names = "--nodes",
      order = 1,
      paramLabel = "N",
      defaultValue = "6000",
      description = "The size of the smaller network.")
  private int nodes;

  @Mixin private Report report;

  @Override
  public void run() {
    int height = Ranges.check("--nodes", nodes, 200, 10_000) / WIDTH;
    try (ScratchFolder folder = new ScratchFolder("readers")) {
      // Once unmeasured, to warm the code up.
      ReaderCost.ofEveryReader(new SampleFiles(folder.path(), WIDTH, height));
      Map<String, ReaderCost> large =
          ReaderCost.ofEveryReader(new SampleFiles(folder.path(), WIDTH, 10 * height));
      ReaderCost.ofEveryReader(new SampleFiles(folder.path(), WIDTH, height))
          .forEach(
              (reader, small) ->
                  report.put(reader, growth(small, requireNonNull(large.get(reader)))));
    }
    report.print();
  }

  private static Map<String, Double> growth(ReaderCost small, ReaderCost large) {
    return new TreeMap<>(
        Map.of(
            "large_seconds",
            large.seconds(),
            "time_ratio",
            large.seconds() / small.seconds(),
            "allocated_ratio",
            (double) large.allocatedBytes() / small.allocatedBytes(),
            "kept_ratio",
            (double) large.keptBytes() / Math.max(1, small.keptBytes())));
  }
}
