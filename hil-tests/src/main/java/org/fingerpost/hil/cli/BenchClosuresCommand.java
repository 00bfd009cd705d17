package org.fingerpost.hil.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.ToDoubleFunction;
import org.fingerpost.central.city.City;
import org.fingerpost.central.city.CityReader;
import org.fingerpost.central.city.Setting;
import org.fingerpost.central.cli.CityOptions;
import org.fingerpost.central.cli.Report;
import org.fingerpost.central.publish.Roster;
import org.fingerpost.central.tables.CellFill;
import org.fingerpost.hil.bench.ClosureDrill;
import org.fingerpost.hil.bench.TripSample;
import org.fingerpost.protocol.cli.Ranges;
import org.fingerpost.protocol.io.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "bench-closures",
    description = "Closes each of the busiest links, and times the mend until the beacons have it.",
    footer = "%nExample:%n  fingerpost bench-closures grid:20x20 --destinations all --links 5")
final class BenchClosuresCommand implements Callable<Integer> {
  @Parameters(paramLabel = "NETWORK", description = CityOptions.NETWORK)
  private String name;

  @Option(
      names = "--start",
      order = 1,
      paramLabel = "TIME",
      description = "The time of row 0. Default: now.")
  private @Nullable String start;

  @Option(
      names = "--links",
      order = 2,
      paramLabel = "N",
      defaultValue = "20",
      description = "How many links to close, each by itself.")
  private int links;

  @Option(
      names = "--sample",
      order = 3,
      paramLabel = "N",
      defaultValue = "1000",
      description = "Random trips, which show the busiest links and what a mend costs.")
  private int sample;

  @Mixin private CityOptions cityOptions;
  @Mixin private Report report;

  @Override
  public Integer call() throws InterruptedException {
    Ranges.check("--links", links, 1, 1000);
    Ranges.check("--sample", sample, 1, 1_000_000);
    CityReader reader = cityOptions.reader().orElse(Setting.TIMES, CityReader.RUSH_HOUR);
    City city = reader.read(name, reader.start(start));
    if (!(city.maker().fill() instanceof CellFill) || city.maker().rows().count() < 2) {
      throw new InputException("this needs two rows or more, and a --fill other than postorder");
    }
    Roster roster = reader.roster(null, city.network());
    report.warn(reader.findings());
    try (ClosureDrill drill = new ClosureDrill(city, roster)) {
      TripSample trips =
          new TripSample(city, drill.fresh().made().broadcast(), sample, reader.seed());
      report
          .put("destinations", city.layout().columns().size())
          .put("beacons", roster.sites().size())
          .put("cycle_seconds", drill.cycleSeconds());
      measure(drill, trips);
    }
    report.print();
    return 0;
  }

  private void measure(ClosureDrill drill, TripSample trips) throws InterruptedException {
    List<Integer> busiest = trips.busiestLinks(links);
    // These come first, so that the very first mend meets both cold code and busy cores.
    List<ClosureDrill.Answer> busy = duringCycles(drill, busiest);
    List<ClosureDrill.Answer> idle = new ArrayList<>();
    List<TripSample.Loss> losses = new ArrayList<>();
    for (int link : busiest) {
      drill
          .close(link)
          .ifPresent(
              answer -> {
                idle.add(answer);
                losses.add(trips.lossBy(link, answer.mend()));
              });
    }
    if (idle.isEmpty() || busy.isEmpty()) {
      throw new InputException("no closure changed a table; the network needs more choices");
    }
    double lost = sum(losses, TripSample.Loss::lostSeconds);
    report
        .put("closures", idle.size())
        .put("first_seconds", busy.get(0).seconds())
        .put("idle_seconds", spread(idle, ClosureDrill.Answer::seconds))
        .put("during_cycle_seconds", spread(busy, ClosureDrill.Answer::seconds))
        .put("beacons_changed", spread(idle, ClosureDrill.Answer::beacons))
        .put("trips_compared", (int) sum(losses, TripSample.Loss::trips))
        .put("trips_failed", (int) sum(losses, TripSample.Loss::failed))
        .put("affected_longer_seconds", lost / sum(losses, TripSample.Loss::trips))
        .put("affected_longer_percent", 100 * lost / sum(losses, TripSample.Loss::bestSeconds))
        .put(
            "all_longer_percent",
            100
                * sum(losses, loss -> loss.share() * loss.lostSeconds())
                / (losses.size() * trips.seconds()));
  }

  /** The closures are spread over the length of a cycle, so that they meet each of its phases. */
  private static List<ClosureDrill.Answer> duringCycles(ClosureDrill drill, List<Integer> busiest)
      throws InterruptedException {
    List<ClosureDrill.Answer> answers = new ArrayList<>();
    Thread cycles = new Thread(drill::keepComputing, "cycle");
    cycles.start();
    try {
      for (int link : busiest) {
        Thread.sleep(Math.round(1000 * drill.cycleSeconds() / busiest.size()));
        drill.close(link).ifPresent(answers::add);
      }
    } finally {
      cycles.interrupt();
      cycles.join();
    }
    return answers;
  }

  private static double sum(List<TripSample.Loss> losses, ToDoubleFunction<TripSample.Loss> of) {
    return losses.stream().mapToDouble(of).sum();
  }

  private static Map<String, Double> spread(
      List<ClosureDrill.Answer> answers, ToDoubleFunction<ClosureDrill.Answer> of) {
    double[] sorted = answers.stream().mapToDouble(of).sorted().toArray();
    Map<String, Double> spread = new LinkedHashMap<>();
    spread.put("median", (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2);
    spread.put("worst", sorted[sorted.length - 1]);
    return spread;
  }
}
