package org.fingerpost.central.cli;

import java.nio.file.Path;
import org.fingerpost.central.city.CityReader;
import org.fingerpost.central.ddsp.SubnetworkSize;
import org.fingerpost.central.formats.GeoJson;
import org.fingerpost.central.formats.GeoJsonLayers;
import org.fingerpost.central.network.Findings;
import org.fingerpost.central.network.Network;
import org.fingerpost.central.network.Node;
import org.fingerpost.central.network.RoadGraph;
import org.fingerpost.central.publish.Roster;
import org.fingerpost.central.tables.Layout;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "inspect",
    description = "Says what was read, skipped and mended.",
    footer = "%nExample:%n  fingerpost inspect city.osm.pbf --times history.csv")
final class InspectCommand implements Runnable {
  @Parameters(paramLabel = "NETWORK", description = CityOptions.NETWORK)
  private String name;

  @Option(
      names = "--geojson",
      order = 1,
      paramLabel = "FOLDER",
      description = "Write the network, subnetworks, destinations and beacons there, for QGIS.")
  private @Nullable Path geoJson;

  @Option(
      names = "--roster",
      order = 2,
      paramLabel = "FILE",
      description = "The beacons. Default: as \"fingerpost roster\" plans them.")
  private @Nullable Path rosterFile;

  @Mixin private CityOptions cityOptions;
  @Mixin private Report report;

  @Override
  public void run() {
    CityReader reader = cityOptions.reader();
    Findings findings = reader.findings();
    Network network = reader.network(name);
    reader.forecast(network, reader.start(null));
    RoadGraph roads = reader.roads(network);
    roads.mainPart().report(findings);
    if (geoJson != null || rosterFile != null || reader.namesDestinations()) {
      inspectPlans(roads, reader);
    }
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

  private void inspectPlans(RoadGraph roads, CityReader reader) {
    Findings findings = reader.findings();
    Network network = roads.network();
    if (geoJson != null) {
      GeoJson.requireCoordinates(network, name);
    }
    Layout layout = reader.layout(roads);
    Roster roster = reader.roster(rosterFile, network);
    layout.directory().destinations().stream()
        .filter(
            destination ->
                !roads.mainPart().reaches(layout.junctions().node(destination.junction())))
        .forEach(
            destination ->
                findings.add(
                    "destinations that are unreachable from the main part of the network",
                    destination.name()));
    roster.report(network, findings);
    report.put("destinations", layout.columns().size()).put("beacons", roster.sites().size());
    if (geoJson != null) {
      new GeoJsonLayers(layout, SubnetworkSize.best(roads, layout.stops())).write(geoJson, roster);
    }
  }
}
