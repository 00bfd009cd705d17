package org.fingerpost.hil.cli;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Map;
import java.util.stream.Stream;
import org.fingerpost.central.cells.Effort;
import org.fingerpost.central.cells.Lanes;
import org.fingerpost.central.cells.Threads;
import org.fingerpost.central.cli.CityOptions;
import org.fingerpost.central.cli.ClusterOptions;
import org.fingerpost.central.cli.ForecastOptions;
import org.fingerpost.central.cli.NetworkOptions;
import org.fingerpost.central.cli.Report;
import org.fingerpost.central.cycle.TableMaker;
import org.fingerpost.central.forecast.TravelTimes;
import org.fingerpost.central.formats.TableFile;
import org.fingerpost.central.network.Findings;
import org.fingerpost.central.tables.Broadcast;
import org.fingerpost.central.tables.Fill;
import org.fingerpost.central.tables.SigningKey;
import org.fingerpost.hil.bench.Accuracy;
import org.fingerpost.hil.bench.SerialBaseline;
import org.fingerpost.protocol.cli.Ranges;
import org.fingerpost.protocol.frame.DatagramReader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "bench",
    description = "Times an engine, warm, beside the plain searches, and checks its cells.",
    footer = "%nExample:%n  fingerpost bench grid:70x70 --threads 1")
final class BenchCommand implements Runnable {
  private static final double WARM_UP_SECONDS = 3;

  @Parameters(paramLabel = "NETWORK", description = NetworkOptions.NETWORK)
  private String name;

  @Option(
      names = "--start",
      order = 1,
      paramLabel = "TIME",
      description = "The time of row 0. Default: now.")
  private @Nullable String start;

  @Option(names = "--out", order = 2, paramLabel = "FILE", description = "Also write the tables.")
  private @Nullable Path out;

  @Option(
      names = "--runs",
      order = 3,
      paramLabel = "N",
      defaultValue = "3",
      description = "Timed runs, of which the median counts.")
  private int runs;

  @Option(
      names = "--sample",
      order = 4,
      paramLabel = "N",
      defaultValue = "100",
      description =
          "Origins that the plain searches are timed on. Three times as many are checked.")
  private int sample;

  @Mixin private CityOptions cityOptions;
  @Mixin private ClusterOptions clusterOptions;
  @Mixin private Report report;

  private record Run(Fill.Filled filled, double wallSeconds) {
    /** Without its share for run-length encoding, which the plain searches are spared too. */
    double computeSeconds() {
      Map<String, Double> steps = filled.effort().seconds();
      return wallSeconds
          - steps.getOrDefault(Effort.RUN_LENGTHS, 0.0)
              * Math.min(
                  1, wallSeconds / steps.values().stream().mapToDouble(Double::doubleValue).sum());
    }
  }

  @Override
  public void run() {
    Ranges.check("--runs", runs, 1, 1000);
    Ranges.check("--sample", sample, 1, 1_000_000);
    try (ClusterOptions cluster = clusterOptions) {
      measure(cluster);
    }
  }

  private void measure(ClusterOptions cluster) {
    Findings findings = new Findings();
    CityOptions.City city =
        cityOptions.read(
            name,
            cityOptions.start(start),
            ForecastOptions.RUSH_HOUR,
            new Threads(1),
            cluster.required(),
            findings);
    report.warn(findings);
    TableMaker maker = city.maker();
    SigningKey key = SigningKey.generate();
    TableMaker.Made made = maker.make(city.forecast(), 1, city.start(), key);
    TravelTimes times = maker.sample(city.forecast(), city.start());
    double warm = made.computeSeconds();
    while (warm < WARM_UP_SECONDS) {
      warm += Math.max(0.01, time(maker, times).wallSeconds());
    }
    Run median =
        Stream.generate(() -> time(maker, times))
            .limit(runs)
            .sorted(Comparator.comparingDouble(Run::computeSeconds))
            .toList()
            .get(runs / 2);
    long peakBytes = peakHeapBytes();
    long began = System.nanoTime();
    Broadcast broadcast =
        Broadcast.encode(
            city.layout(), median.filled(), made.broadcast().cycle(), key, maker.threads());
    double encodeSeconds =
        (System.nanoTime() - began) / 1e9 + median.wallSeconds() - median.computeSeconds();
    if (out != null) {
      TableFile.write(out, city.layout(), key, broadcast);
    }
    SerialBaseline serial =
        SerialBaseline.measure(
            city.layout().stops(), times, maker.rows(), sample, cityOptions.seed());
    Accuracy accuracy =
        Accuracy.sample(
            city.layout(),
            times,
            broadcast,
            new DatagramReader(SigningKey.verifier(key.publicKey())),
            3 * sample,
            cityOptions.seed());
    describe(city);
    cluster.describe(median.filled().effort(), report);
    report
        .put("ddsp_seconds", median.computeSeconds())
        .put("step_seconds", median.filled().effort().seconds())
        .put("decomposition_seconds", city.decompositionSeconds())
        .put("forecast_seconds", made.forecastSeconds())
        .put("encode_seconds", encodeSeconds)
        .put("peak_heap_bytes", peakBytes);
    compare(median, city.layout().stops().cellsInARow() * maker.rows().count(), serial, accuracy);
    report.print();
  }

  private void describe(CityOptions.City city) {
    TableMaker maker = city.maker();
    report
        .put("vertices", city.layout().roads().graph().vertices())
        .put("destinations", city.layout().columns().size())
        .put("threads", maker.threads().count())
        .put("vector_bits", Lanes.BEST.vectorBits());
    maker
        .fill()
        .split()
        .ifPresent(
            split ->
                report
                    .put("subnetworks", split.subnetworks())
                    .put("cutset_nodes", split.cutsetNodes()));
  }

  private void compare(Run median, long cells, SerialBaseline serial, Accuracy accuracy) {
    report
        .put("serial_seconds", serial.seconds())
        .put("heap_seconds", serial.heapSeconds())
        .put("deque_seconds", serial.dequeSeconds())
        .put("origins", serial.origins())
        .put("origins_sampled", serial.sampledOrigins())
        .put("times_faster", serial.seconds() / median.computeSeconds())
        .put("nanoseconds_per_cell", 1e9 * median.computeSeconds() / cells)
        .put("coverage", median.filled().coverage())
        .put("cells_checked", accuracy.cells())
        .put("share_within_1s", accuracy.share())
        .put("loops_mended", median.filled().effort().mended());
  }

  private static Run time(TableMaker maker, TravelTimes times) {
    long began = System.nanoTime();
    Fill.Filled filled = maker.fill().compute(times, maker.rows());
    return new Run(filled, (System.nanoTime() - began) / 1e9);
  }

  private static long peakHeapBytes() {
    return ManagementFactory.getMemoryPoolMXBeans().stream()
        .filter(pool -> pool.getType() == MemoryType.HEAP)
        .mapToLong(pool -> pool.getPeakUsage().getUsed())
        .sum();
  }
}
