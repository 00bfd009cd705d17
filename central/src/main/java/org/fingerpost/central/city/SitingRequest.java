package org.fingerpost.central.city;

import java.nio.file.Path;
import java.util.List;
import org.fingerpost.central.formats.SitesFile;
import org.fingerpost.central.formats.TripsFile;
import org.fingerpost.central.formats.text.Input;
import org.fingerpost.central.network.Network;
import org.fingerpost.central.network.RoadGraph;
import org.fingerpost.central.siting.Demand;
import org.fingerpost.central.siting.Siting;
import org.fingerpost.protocol.cli.Ranges;
import org.fingerpost.protocol.geo.Position;
import org.fingerpost.protocol.io.InputException;
import org.jspecify.annotations.Nullable;

/**
 * What a city asks of a plan for a few beacons.
 *
 * @param trips its trip table; null for trips between random roads
 * @param keep the beacons that stand already, which count towards the number
 * @param candidates a file, or {@link #SIGNALS}; null for every junction
 */
public record SitingRequest(
    int beacons, @Nullable Path trips, @Nullable Path keep, @Nullable String candidates) {
  public static final String SIGNALS = "signals";

  public SitingRequest {
    Ranges.check("--beacons", beacons, 1, 100_000);
  }

  public SitingRequest(int beacons) {
    this(beacons, null, null, null);
  }

  public Siting plan(RoadGraph roads, CityReader reader) {
    Network network = roads.network();
    if (!network.hasCoordinates()) {
      throw new InputException(
          "--beacons needs every node's coordinates; see --coordinates and --crs");
    }
    SitesFile sites = new SitesFile(network);
    List<Siting.Spot> kept =
        keep == null ? List.of() : sites.kept(Input.of(keep), reader.conventions());
    if (keep != null && kept.size() > beacons) {
      throw InputException.in(
          keep,
          "lists "
              + kept.size()
              + " beacons, which is more than --beacons "
              + beacons
              + "; that number includes them");
    }
    List<Position> places = places(network, sites, reader);
    Demand demand =
        trips == null
            ? Demand.even(roads, reader.seed())
            : Demand.of(
                roads,
                new TripsFile(roads).read(Input.of(trips), reader.conventions(), reader.findings()),
                reader.seed());
    Siting siting = Siting.plan(demand, beacons, kept, places, reader.threads(reader.progress()));
    if (siting.roster().sites().size() < beacons) {
      throw new InputException(
          "--beacons "
              + beacons
              + " is more than the "
              + siting.roster().sites().size()
              + " sites that there are");
    }
    return siting;
  }

  private List<Position> places(Network network, SitesFile sites, CityReader reader) {
    if (candidates == null) {
      return Siting.junctions(network, node -> network.node(node).through());
    }
    if (!candidates.equals(SIGNALS)) {
      return sites.candidates(Input.of(Path.of(candidates)), reader.conventions());
    }
    List<Position> signalled = Siting.junctions(network, network::isSignalled);
    if (signalled.isEmpty()) {
      throw new InputException(
          "--candidates signals finds none: they are read only from OpenStreetMap; list the sites"
              + " in a file");
    }
    return signalled;
  }
}
