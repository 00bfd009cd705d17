package org.fingerpost.hil.cli;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.fingerpost.central.cells.Progress;
import org.fingerpost.central.cells.StepTimings;
import org.fingerpost.central.city.City;
import org.fingerpost.central.city.CityReader;
import org.fingerpost.central.city.Setting;
import org.fingerpost.central.cli.CityOptions;
import org.fingerpost.central.cli.ClusterOptions;
import org.fingerpost.central.cli.Report;
import org.fingerpost.central.forecast.TravelTimes;
import org.fingerpost.central.formats.TableFile;
import org.fingerpost.central.lanes.Lanes;
import org.fingerpost.central.tables.Broadcast;
import org.fingerpost.central.tables.Fill;
import org.fingerpost.central.tables.SigningKey;
import org.fingerpost.central.tables.TableMaker;
import org.fingerpost.hil.bench.Accuracy;
import org.fingerpost.hil.bench.SerialBaseline;
import org.fingerpost.hil.bench.SweepBaseline;
import org.fingerpost.protocol.cli.Ranges;
import org.fingerpost.protocol.frame.DatagramReader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "bench",
    description =
        "Times an engine, warm, beside the plain searches and a whole sweep, and checks its cells.",
    footer = "%nExample:%n  fingerpost bench grid:70x70 --threads 1")
final class BenchCommand implements Runnable {
  private static final double WARM_UP_SECONDS = 3;

  @Parameters(paramLabel = "NETWORK", description = CityOptions.NETWORK)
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
      Map<String, Double> steps = filled.timings().seconds();
      return wallSeconds
          - steps.getOrDefault(StepTimings.RUN_LENGTHS, 0.0)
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
    CityReader reader =
        cityOptions.reader().orElse(Setting.TIMES, CityReader.RUSH_HOUR).orElse(Setting.THREADS, 1);
    City city =
        reader.read(name, reader.start(start), reader::layout, Progress.UNSEEN, cluster.required());
    report.warn(reader.findings());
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
        SerialBaseline.measure(city.layout().stops(), times, maker.rows(), sample, reader.seed());
    Accuracy accuracy =
        Accuracy.sample(
            city.layout(),
            times,
            broadcast,
            new DatagramReader(SigningKey.verifier(key.publicKey())),
            3 * sample,
            reader.seed());
    describe(city);
    cluster.describe(median.filled().timings(), report);
    report
        .put("ddsp_seconds", median.computeSeconds())
        .put("step_seconds", median.filled().timings().seconds())
        .put("decomposition_seconds", city.decompositionSeconds())
        .put("forecast_seconds", made.forecastSeconds())
        .put("encode_seconds", encodeSeconds)
        .put("peak_heap_bytes", peakBytes);
    OptionalDouble sweep = SweepBaseline.seconds(city.layout().stops(), times, maker.rows());
    report
        .put("sweep_seconds", sweep.isPresent() ? sweep.getAsDouble() : null)
        .put(
            "times_faster_than_sweep",
            sweep.isPresent() ? sweep.getAsDouble() / median.computeSeconds() : null);
    compare(median, city.layout().stops().cellsInARow() * maker.rows().count(), serial, accuracy);
    report.print();
  }

  private void describe(City city) {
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
        .put("loops_mended", median.filled().timings().mended());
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
