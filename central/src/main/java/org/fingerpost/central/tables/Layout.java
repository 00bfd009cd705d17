package org.fingerpost.central.tables;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bouncycastle.crypto.digests.SHA256Digest;
import org.fingerpost.central.cells.TableShape;
import org.fingerpost.central.editions.Edition;
import org.fingerpost.central.editions.Numbering;
import org.fingerpost.central.network.Findings;
import org.fingerpost.central.network.Network;
import org.fingerpost.central.network.RoadGraph;
import org.fingerpost.protocol.frame.Destination;
import org.fingerpost.protocol.frame.Directory;
import org.fingerpost.protocol.frame.RetiredColumn;
import org.fingerpost.protocol.io.InputException;

/**
 * What stays the same from cycle to cycle: the columns, their directory, and the junctions.
 *
 * @param columns {@link Target#RETIRED} where an earlier edition's destination is gone
 * @param edition what the layout of a later map needs, to keep these numbers
 */
public record Layout(
    RoadGraph roads,
    List<Target> columns,
    TableShape stops,
    Junctions junctions,
    Directory directory,
    Edition edition) {

  /** Chooses destinations. */
  public interface Choice {
    List<Target> from(Postorder order);
  }

  /** A first edition. */
  public static Layout of(RoadGraph roads, Choice choice) {
    return of(new Numbering(roads, Edition.NONE), choice, new Findings());
  }

  /** Destinations that the previous edition lacks follow its columns, in postorder. */
  public static Layout of(Numbering numbers, Choice choice, Findings findings) {
    Postorder order = new Postorder(numbers.roads());
    return of(numbers, ColumnMatch.of(numbers, order.sort(choice.from(order)), findings));
  }

  /** With the destinations of the previous edition. */
  public static Layout keeping(Numbering numbers, Findings findings) {
    return of(numbers, Columns.kept(numbers, findings));
  }

  /** A first edition with the columns in the given order, and their names exactly as given. */
  public static Layout withColumns(RoadGraph roads, List<Target> columns) {
    Numbering numbers = new Numbering(roads, Edition.NONE);
    return of(
        numbers,
        new Columns(columns, columns.stream().map(each -> Columns.entry(each, numbers)).toList()));
  }

  /** How many columns are not retired. */
  public int destinations() {
    return (int) columns.stream().filter(target -> !target.isRetired()).count();
  }

  /** Whether its destinations are the stretches of street. */
  public boolean hasStretches() {
    return columns.stream().anyMatch(Target::isStretch);
  }

  private static Layout of(Numbering numbers, Columns columns) {
    RoadGraph roads = numbers.roads();
    List<Target> targets = columns.targets();
    Network.requireWithin(
        targets.size(), Directory.MOST_COLUMNS, "columns, retired or not", InputException::new);
    int[][] vertices = targets.stream().map(target -> target.vertices(roads)).toArray(int[][]::new);
    List<Destination> destinations = new ArrayList<>();
    for (Target target : targets) {
      int column = destinations.size();
      destinations.add(
          target.isRetired()
              ? RetiredColumn.ENTRY
              : new Destination(
                  columns.entries().get(column).name(),
                  numbers.junction(target.node()),
                  target.link() == Target.ANY_LINK
                      ? List.of()
                      : approachesTo(target.verticesAtNode(roads), numbers),
                  target.position(roads.network())));
    }
    long id = fingerprint(numbers, destinations);
    Edition edition = numbers.previous().next(id, numbers.junctions(), columns.entries());
    return new Layout(
        roads,
        targets,
        new TableShape(roads.graph(), vertices),
        new Junctions(numbers, edition.id(), columns.byLink(roads.network())),
        new Directory(id, destinations),
        edition);
  }

  /** The approaches that lead to any of these vertices of one node, which are in rising order. */
  private static List<Integer> approachesTo(int[] vertices, Numbering numbers) {
    RoadGraph roads = numbers.roads();
    return IntStream.concat(
            Arrays.stream(roads.network().entering(roads.node(vertices[0])))
                .filter(link -> Arrays.binarySearch(vertices, roads.vertexAfter(link)) >= 0)
                .map(numbers::approachByLink),
            Arrays.stream(vertices).map(numbers::approachByPath))
        .filter(approach -> approach != Numbering.NONE)
        .sorted()
        .boxed()
        .toList();
  }

  /**
   * The same for the same input, so that installed directories outlive a restart of the central.
   * Two lines of editions may number one map differently, so the numbers are part of it wherever
   * they do not follow from the map.
   */
  private static long fingerprint(Numbering numbers, List<Destination> destinations) {
    Network network = numbers.roads().network();
    SHA256Digest digest = new SHA256Digest();
    Stream<String> roads =
        network.links().stream().map(link -> link.id() + " " + link.from() + " " + link.to());
    Stream<String> columns =
        destinations.stream()
            .map(each -> each.name() + " " + each.junction() + " " + each.approaches());
    Stream<String> renumbered =
        IntStream.range(0, network.nodes().size())
            .filter(node -> !numbers.isInNetworkOrder(node))
            .mapToObj(
                node ->
                    node
                        + ">"
                        + numbers.junction(node)
                        + Arrays.toString(numbers.approachesInNetworkOrder(node)));
    Stream.concat(Stream.concat(roads, columns), renumbered)
        .map(line -> (line + "\n").getBytes(UTF_8))
        .forEach(line -> digest.update(line, 0, line.length));
    byte[] hash = new byte[digest.getDigestSize()];
    digest.doFinal(hash, 0);
    return ByteBuffer.wrap(hash).getLong();
  }
}
