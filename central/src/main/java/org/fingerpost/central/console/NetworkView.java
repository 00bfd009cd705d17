package org.fingerpost.central.console;

import java.util.List;
import java.util.stream.IntStream;
import org.fingerpost.central.http.Millionths;
import org.fingerpost.central.network.Link;
import org.fingerpost.central.network.Network;
import org.fingerpost.central.network.Node;
import org.fingerpost.central.tables.TableMaker;
import org.fingerpost.protocol.frame.RetiredColumn;
import org.fingerpost.protocol.geo.Polyline;
import org.jspecify.annotations.Nullable;

/** What stays the same while a central runs, in parallel arrays, since a city has 100,000 links. */
record NetworkView(
    String zone,
    @Nullable String tiles,
    boolean hasCoordinates,
    Nodes nodes,
    Links links,
    List<Column> destinations) {
  /** A position is a pair of latitude and longitude, in millionths of a degree. */
  record Nodes(List<String> ids, int[] positions, int[] subnetworks) {}

  /** The bends of a link are the positions between its ends. */
  record Links(
      List<String> ids,
      int[] from,
      int[] to,
      List<String> streets,
      int[] main,
      int[] freeFlowSeconds,
      int[][] bends) {}

  /** A retired one has no name and no node. */
  record Column(String name, @Nullable Integer node) {}

  static NetworkView of(TableMaker maker, @Nullable String tiles) {
    Network network = maker.layout().roads().network();
    List<Link> links = network.links();
    return new NetworkView(
        maker.zone().normalized().getId().replaceFirst("^Z$", "UTC"),
        tiles,
        network.hasCoordinates(),
        new Nodes(
            network.nodes().stream().map(Node::id).toList(),
            Millionths.of(
                network.nodes().stream()
                    .map(Node::position)
                    .filter(position -> network.hasCoordinates())),
            IntStream.range(0, network.nodes().size())
                .map(
                    node ->
                        maker.layout().roads().verticesOf(node).length == 0
                            ? 0
                            : maker.subnetworkOf(node))
                .toArray()),
        new Links(
            links.stream().map(Link::id).toList(),
            links.stream().mapToInt(Link::from).toArray(),
            links.stream().mapToInt(Link::to).toArray(),
            links.stream().map(link -> link.road().street()).toList(),
            links.stream().mapToInt(link -> link.road().main() ? 1 : 0).toArray(),
            links.stream().mapToInt(link -> (int) Math.round(link.freeFlowSeconds())).toArray(),
            links.stream().map(link -> bends(link.shape())).toArray(int[][]::new)),
        maker.layout().directory().destinations().stream()
            .map(
                each ->
                    new Column(
                        each.name(),
                        RetiredColumn.is(each)
                            ? null
                            : maker.layout().junctions().node(each.junction())))
            .toList());
  }

  private static int[] bends(@Nullable Polyline shape) {
    return shape == null
        ? new int[0]
        : Millionths.of(shape.points().subList(1, shape.points().size() - 1).stream());
  }
}
