package org.fingerpost.central.cli;

import java.time.Instant;
import org.fingerpost.central.network.Findings;
import org.fingerpost.central.network.MainPart;
import org.fingerpost.central.network.Network;
import org.fingerpost.central.network.Node;
import org.fingerpost.central.network.RoadGraph;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "inspect",
    description = "Says what was read, skipped and mended.",
    footer = "%nExample:%n  fingerpost inspect city.osm.pbf --times history.csv")
final class InspectCommand implements Runnable {
  @Parameters(paramLabel = "NETWORK", description = NetworkOptions.NETWORK)
  private String name;

  @Mixin private NetworkOptions networkOptions;
  @Mixin private ForecastOptions forecastOptions;
  @Mixin private Report report;

  @Override
  public void run() {
    Findings findings = new Findings();
    Network network = networkOptions.read(name, findings);
    forecastOptions.read(
        ForecastOptions.FREE_FLOW, network, Instant.now(), networkOptions.conventions(), findings);
    RoadGraph roads = new RoadGraph(network);
    new MainPart(roads).report(findings);
    report
        .put("nodes", network.nodes().size())
        .put("links", network.links().size())
        .put("zones", network.nodes().stream().filter(Node::zone).count())
        .put("vertices", roads.graph().vertices())
        .put("arcs", roads.graph().arcs())
        .put("bans", network.bans().size())
        .put("coordinates", network.hasCoordinates());
    if (report.isJson()) {
      report
          .put("warnings", findings.all().stream().map(Object::toString).toList())
          .put("findings", findings.all())
          .print();
    } else {
      report.put("warnings", findings.all().size()).print();
      findings.all().forEach(finding -> report.say("  " + finding));
    }
  }
}
