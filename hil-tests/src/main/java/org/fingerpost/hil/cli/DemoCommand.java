package org.fingerpost.hil.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.fingerpost.central.cli.Report;
import org.fingerpost.central.network.Network;
import org.fingerpost.hil.demo.Commentary;
import org.fingerpost.hil.demo.DemoMap;
import org.fingerpost.hil.demo.LiveDemo;
import org.fingerpost.hil.sim.Journey;
import org.fingerpost.hil.sim.Script;
import org.fingerpost.hil.sim.Simulation;
import org.fingerpost.protocol.cli.Program;
import org.fingerpost.protocol.cli.Ranges;
import org.fingerpost.protocol.io.AtomicFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "demo",
    description = "Runs the whole system on a fast clock, and shows what it does.",
    footer = "%nExample:%n  fingerpost demo city.osm.pbf --vehicles 200")
final class DemoCommand implements Callable<Integer> {
  @Option(
      names = "--map",
      order = 8,
      paramLabel = "FILE",
      defaultValue = "fingerpost-demo.svg",
      description = "Where the map goes.")
  private Path map;

  @Option(
      names = "--serve",
      order = 9,
      description = "Keep running, and open the operators' console on it.")
  private boolean serve;

  @Option(
      names = "--http",
      order = 9,
      paramLabel = "HOST:PORT",
      defaultValue = "127.0.0.1:8093",
      description = "Where the console is served.")
  private InetSocketAddress http;

  @Option(
      names = "--pace",
      order = 9,
      paramLabel = "TIMES",
      defaultValue = "4",
      description = "How much faster than real time its clock runs.")
  private double pace;

  @Mixin private SimulationOptions options;
  @Mixin private Report report;

  @Override
  public Integer call() throws InterruptedException {
    SimulationOptions.Setup setup = options.prepare(report, true);
    Network network = setup.city().network();
    String title =
        String.format(
            Locale.ROOT,
            "%s: %,d junctions, %,d destinations, %,d beacons",
            Path.of(options.name()).getFileName(),
            network.nodes().size(),
            setup.city().layout().columns().size(),
            setup.roster().sites().size());
    report.say(title);
    if (serve) {
      Ranges.check("--pace", pace, 1, 60);
      try (LiveDemo demo = new LiveDemo(setup.city(), setup.roster(), setup.scenario())) {
        Program.runUnlessStopped(
            () -> demo.run(http, pace, setup.conventions(), this::open), demo::close);
      }
      return 0;
    }
    report.say("Lines with \">\" are what the unit in one of the vehicles says.");
    Simulation.Outcome outcome =
        setup
            .simulation(Script.NONE, false)
            .run(new Commentary(setup.city().maker().zone(), report::say));
    compare(outcome);
    if (network.hasCoordinates()) {
      AtomicFile.write(
          map,
          new DemoMap(network, outcome)
              .draw(title, setup.city().maker()::subnetworkOf, setup.roster())
              .getBytes(UTF_8));
      report.say("The map is in " + map);
    } else {
      report.say("There is no map, since the network has no coordinates.");
    }
    if (report.isJson()) {
      SimulationOptions.summarise(outcome, report)
          .put("beacons", setup.roster().sites().size())
          .put("map", network.hasCoordinates() ? map.toString() : null)
          .print();
    }
    return 0;
  }

  /** A browser is opened only for someone at a terminal with a desktop. */
  private void open(String address) {
    report.say("The console is at " + address + " until Ctrl-C.");
    if (report.isJson()) {
      report.put("console", address).print();
    }
    boolean isMac = System.getProperty("os.name").startsWith("Mac");
    if (Boolean.getBoolean("fingerpost.terminal")
        && (isMac
            || System.getenv("DISPLAY") != null
            || System.getenv("WAYLAND_DISPLAY") != null)) {
      try {
        new ProcessBuilder(isMac ? "open" : "xdg-open", address)
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
      } catch (IOException e) {
        report.note("No browser could be started; open that address yourself.");
      }
    }
  }

  private void compare(Simulation.Outcome outcome) {
    List<Journey> journeys = outcome.journeys();
    double optimal = SimulationOptions.mean(outcome, Journey::optimalSeconds);
    report.say("");
    report.say(
        journeys.stream().filter(Journey::arrived).count()
            + " of "
            + journeys.size()
            + " vehicles arrived, with "
            + journeys.stream().mapToInt(Journey::illegalTurns).sum()
            + " illegal turns advised. Their mean trip:");
    compare(
        "guided by the beacons", SimulationOptions.mean(outcome, Journey::guidedSeconds), optimal);
    compare("the exact optimum", optimal, optimal);
    double standing = SimulationOptions.mean(outcome, Journey::standingSeconds);
    if (!Double.isNaN(standing)) {
      compare("by the atlas alone", standing, optimal);
    }
    compare(
        "planned on the times at departure",
        SimulationOptions.mean(outcome, Journey::staticSeconds),
        optimal);
  }

  private void compare(String way, double seconds, double optimal) {
    report.say(
        String.format(
            Locale.ROOT, "  %-34s %8.1f s  %+6.2f%%", way, seconds, 100 * (seconds / optimal - 1)));
  }
}
