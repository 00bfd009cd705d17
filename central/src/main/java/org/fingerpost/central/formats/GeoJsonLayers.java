package org.fingerpost.central.formats;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fingerpost.central.ddsp.Decomposition;
import org.fingerpost.central.formats.GeoJson.Feature;
import org.fingerpost.central.network.Groups;
import org.fingerpost.central.network.Link;
import org.fingerpost.central.network.MainPart;
import org.fingerpost.central.network.Network;
import org.fingerpost.central.publish.Roster;
import org.fingerpost.central.tables.Layout;
import org.fingerpost.protocol.frame.Destination;
import org.fingerpost.protocol.io.AtomicFile;

/** Writes a city as four GeoJSON layers, each with one kind of geometry, as QGIS likes them. */
public final class GeoJsonLayers {

  private final Layout layout;
  private final Network network;
  private final Decomposition decomposition;
  private final MainPart main;

  /** The network must have coordinates. */
  public GeoJsonLayers(Layout layout, Decomposition decomposition) {
    this.layout = layout;
    this.decomposition = decomposition;
    network = layout.roads().network();
    main = layout.roads().mainPart();
  }

  public void write(Path folder, Roster roster) {
    AtomicFile.createFolder(folder);
    int[][] linksOfSubnetwork =
        Groups.of(network.links().size(), decomposition.subnetworks().size(), this::subnetworkOf);
    GeoJson.write(
        folder.resolve("network.geojson"),
        IntStream.range(0, network.links().size()).mapToObj(this::link));
    GeoJson.write(
        folder.resolve("subnetworks.geojson"),
        IntStream.range(0, linksOfSubnetwork.length)
            .mapToObj(
                number ->
                    new Feature(
                        "MultiLineString",
                        Arrays.stream(linksOfSubnetwork[number]).mapToObj(this::line).toList(),
                        Map.of(
                            "subnetwork",
                            number,
                            "cutset_nodes",
                            decomposition.subnetworks().get(number).entries().length))));
    GeoJson.write(
        folder.resolve("destinations.geojson"),
        IntStream.range(0, layout.columns().size()).mapToObj(this::destination));
    GeoJson.write(
        folder.resolve("beacons.geojson"),
        roster.sites().stream()
            .map(
                site ->
                    new Feature(
                        "Point",
                        GeoJson.point(site.position()),
                        Map.of("beacon_id", site.id(), "junctions", site.nodes().size()))));
  }

  private Feature link(int number) {
    Link link = network.link(number);
    return new Feature(
        "LineString",
        line(number),
        Map.of(
            "link_id",
            link.id(),
            "from_node_id",
            network.node(link.from()).id(),
            "to_node_id",
            network.node(link.to()).id(),
            "name",
            link.road().street(),
            "metres",
            Math.round(link.metres()),
            "free_flow_seconds",
            Math.round(10 * link.freeFlowSeconds()) / 10.0,
            "main_road",
            link.road().main(),
            "subnetwork",
            subnetworkOf(number),
            "connected",
            main.reaches(link.from()) && main.isReachedFrom(link.to())));
  }

  private Feature destination(int column) {
    Destination destination = layout.directory().destinations().get(column);
    return new Feature(
        "Point",
        GeoJson.point(destination.position()),
        Map.of(
            "number",
            column + 1,
            "name",
            destination.name(),
            "node_id",
            network.node(layout.columns().get(column).node()).id()));
  }

  private int subnetworkOf(int link) {
    return decomposition.subnetworkOf(layout.roads().vertexAfter(link));
  }

  private List<List<Double>> line(int link) {
    return requireNonNull(network.shape(link)).points().stream().map(GeoJson::point).toList();
  }
}
