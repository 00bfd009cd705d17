package org.fingerpost.hil.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.fingerpost.central.cells.Progress;
import org.fingerpost.central.city.City;
import org.fingerpost.central.cli.ProgressBars;
import org.fingerpost.central.cli.Report;
import org.fingerpost.central.formats.reports.ReportReader;
import org.fingerpost.central.formats.text.CsvOutput;
import org.fingerpost.central.formats.text.Input;
import org.fingerpost.central.network.Findings;
import org.fingerpost.hil.sim.Journey;
import org.fingerpost.hil.sim.Script;
import org.fingerpost.hil.sim.Simulation;
import org.fingerpost.protocol.io.AtomicFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "simulate",
    description =
        "Drives vehicles by the real on-board code, through the real central, broker and beacons.",
    footer =
        "%nExample:%n  fingerpost simulate town --vehicles 500 --loss 0.4 --gps-noise 5 --trips-out"
            + " trips.csv")
final class SimulateCommand implements Callable<Integer> {
  private static final String[] FIELDS = {
    "departure",
    "destination",
    "arrived",
    "guided_seconds",
    "optimal_seconds",
    "static_seconds",
    "illegal_turns",
    "unadvised_turns",
    "links",
    "standing_seconds"
  };

  @Option(
      names = "--trips-out",
      order = 8,
      paramLabel = "FILE",
      description = "Write a CSV row for each trip.")
  private @Nullable Path tripsOut;

  @Option(
      names = "--reports",
      order = 8,
      paramLabel = "FILE",
      description = "Closures and incidents that happen, written as live reports.")
  private @Nullable Path reports;

  @Option(
      names = "--surprise",
      order = 8,
      description = "The central knows only usual traffic and what is measured, not today's.")
  private boolean surprise;

  @Mixin private SimulationOptions options;
  @Mixin private Report report;

  @Override
  public Integer call() throws InterruptedException {
    SimulationOptions.Setup setup = options.prepare(report, false);
    City city = setup.city();
    Findings findings = new Findings();
    Script script =
        reports == null
            ? Script.NONE
            : Script.read(
                Input.of(reports),
                new ReportReader(city.network(), setup.conventions()),
                city.start(),
                findings);
    if (surprise && city.forecast().usual().equals(city.forecast())) {
      findings.add(
          "--surprise hides nothing here: only the built-in rush hour has a today of its own");
    }
    report.warn(findings);
    Simulation.Outcome outcome;
    try (Progress.Task trips = ProgressBars.start("Trips", options.vehicles())) {
      outcome =
          setup
              .simulation(script, surprise)
              .run(
                  new Simulation.Watcher() {
                    @Override
                    public void tripEnded() {
                      trips.step();
                    }
                  });
    }
    if (tripsOut != null) {
      AtomicFile.write(tripsOut, out -> writeTrips(out, setup.city(), outcome));
    }
    SimulationOptions.summarise(outcome, report)
        .put("beacons", setup.roster().sites().size())
        .put("surprise", surprise)
        .print();
    return 0;
  }

  private static void writeTrips(OutputStream out, City city, Simulation.Outcome outcome)
      throws IOException {
    // Without an atlas the file stays as programs know it, with the links last.
    int fields =
        FIELDS.length - (Double.isNaN(outcome.journeys().get(0).standingSeconds()) ? 1 : 0);
    CsvOutput csv =
        new CsvOutput(new OutputStreamWriter(out, UTF_8), Arrays.copyOf(FIELDS, fields));
    for (Journey journey : outcome.journeys()) {
      String[] row = {
        city.start().plusSeconds((long) journey.trip().departure()).toString(),
        city.network().node(city.layout().columns().get(journey.trip().column()).node()).id(),
        String.valueOf(journey.arrived()),
        journey.arrived() ? seconds(journey.guidedSeconds()) : "",
        seconds(journey.optimalSeconds()),
        Double.isFinite(journey.staticSeconds()) ? seconds(journey.staticSeconds()) : "",
        String.valueOf(journey.illegalTurns()),
        String.valueOf(journey.unadvisedTurns()),
        journey.links().stream()
            .map(link -> city.network().link(link).id())
            .collect(Collectors.joining(" ")),
        Double.isFinite(journey.standingSeconds()) ? seconds(journey.standingSeconds()) : ""
      };
      csv.row(Arrays.copyOf(row, fields));
    }
    csv.flush();
  }

  private static String seconds(double value) {
    return String.format(Locale.ROOT, "%.2f", value);
  }
}
