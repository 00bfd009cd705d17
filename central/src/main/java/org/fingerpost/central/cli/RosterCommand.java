package org.fingerpost.central.cli;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.List;
import org.fingerpost.central.city.CityReader;
import org.fingerpost.central.city.SitingRequest;
import org.fingerpost.central.formats.RosterFile;
import org.fingerpost.central.formats.SitingFiles;
import org.fingerpost.central.network.Network;
import org.fingerpost.central.network.RoadGraph;
import org.fingerpost.central.publish.Roster;
import org.fingerpost.central.siting.Siting;
import org.fingerpost.protocol.cli.Ranges;
import org.fingerpost.protocol.io.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "roster",
    description = "Plans where beacons go, and which junctions each one serves.",
    footer = "%nExample:%n  fingerpost roster town --beacons 8 --out roster.csv")
final class RosterCommand implements Runnable {
  private static final List<String> OF_FEW_BEACONS =
      List.of("--trips", "--keep", "--candidates", "--map", "--curve");

  @Spec private CommandSpec command;

  @Parameters(paramLabel = "NETWORK", description = CityOptions.NETWORK)
  private String name;

  @Option(
      names = "--out",
      order = 1,
      paramLabel = "FILE",
      defaultValue = "roster.csv",
      description = "The CSV file to write.")
  private Path out;

  @Option(
      names = "--beacons",
      order = 2,
      paramLabel = "N",
      description =
          "Place so many, each with a catchment. Default: enough to serve every junction.")
  private @Nullable Integer beacons;

  @Option(
      names = "--trips",
      order = 3,
      paramLabel = "FILE",
      description = "The city's trip table. Default: trips between random roads.")
  private @Nullable Path trips;

  @Option(
      names = "--keep",
      order = 4,
      paramLabel = "FILE",
      description = "Beacons that stand already, such as an earlier roster. They count towards N.")
  private @Nullable Path keep;

  @Option(
      names = "--candidates",
      order = 5,
      paramLabel = "FILE|signals",
      description = "Where new ones may stand. Default: at any junction.")
  private @Nullable String candidates;

  @Option(
      names = "--map",
      order = 6,
      paramLabel = "FILE",
      description = "Where the map goes. Default: beside the roster, as NAME-map.svg.")
  private @Nullable Path map;

  @Option(
      names = "--curve",
      order = 7,
      paramLabel = "FILE",
      description = "Where the benefit of each number of beacons goes. Default: NAME-curve.csv.")
  private @Nullable Path curve;

  @Option(
      names = "--radius",
      order = 8,
      paramLabel = "M",
      defaultValue = "" + Roster.USUAL_RADIUS_METRES,
      description = "Without --beacons, each serves the junctions within so many metres.")
  private double radiusMetres;

  @Mixin private CityOptions.OfSiting cityOptions;
  @Mixin private Report report;

  @Override
  public void run() {
    for (String option : beacons == null ? OF_FEW_BEACONS : List.of("--radius")) {
      if (command.commandLine().getParseResult().hasMatchedOption(option)) {
        throw new InputException(
            option + (beacons == null ? " goes only with" : " does not go with") + " --beacons");
      }
    }
    SitingRequest request =
        beacons == null ? null : new SitingRequest(beacons, trips, keep, candidates);
    CityReader reader = cityOptions.reader();
    Network network = reader.network(name);
    Siting siting = request == null ? null : request.plan(new RoadGraph(network), reader);
    Roster roster =
        siting != null
            ? siting.roster()
            : Roster.plan(network, Ranges.check("--radius", radiusMetres, 0, 5000));
    RosterFile.write(out, roster, network);
    report.warn(reader.findings());
    report
        .put("beacons", roster.sites().size())
        .put("junctions", network.nodes().size())
        .put(
            "most_junctions_per_beacon",
            roster.sites().stream().mapToInt(site -> site.nodes().size()).max().orElse(0))
        .put("file", out.toString());
    if (siting != null) {
      describe(siting, network);
    }
    report.print();
  }

  private void describe(Siting siting, Network network) {
    Path mapFile = requireNonNullElse(map, besideTheRoster("-map.svg"));
    Path curveFile = requireNonNullElse(curve, besideTheRoster("-curve.csv"));
    SitingFiles files = new SitingFiles(siting, network);
    files.writeMap(mapFile);
    files.writeCurve(curveFile);
    report
        .put("live_share", siting.benefit().liveShare())
        .put("trips_share", siting.benefit().tripsShare())
        .put("map", mapFile.toString())
        .put("curve", curveFile.toString());
  }

  private Path besideTheRoster(String ending) {
    return out.resolveSibling(
        String.valueOf(out.getFileName()).replaceFirst("\\.[^.]*$", "") + ending);
  }
}
