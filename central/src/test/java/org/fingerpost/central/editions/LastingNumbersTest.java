package org.fingerpost.central.editions;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.fingerpost.central.EditedMap;
import org.fingerpost.central.Networks;
import org.fingerpost.central.SharedData;
import org.fingerpost.central.formats.EditionFile;
import org.fingerpost.central.network.Findings;
import org.fingerpost.central.network.Link;
import org.fingerpost.central.network.Network;
import org.fingerpost.central.network.RoadGraph;
import org.fingerpost.central.tables.Junctions;
import org.fingerpost.central.tables.Layout;
import org.fingerpost.central.tables.Postorder;
import org.fingerpost.central.tables.Target;
import org.fingerpost.protocol.frame.Destination;
import org.fingerpost.protocol.frame.Junction;
import org.fingerpost.protocol.frame.RetiredColumn;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Follows maps through many editions, and holds each number to its first owner. An OpenStreetMap
 * approach is the same for as long as the point before the junction is.
 */
class LastingNumbersTest {
  @TempDir Path folder;
  private final Map<String, Integer> numberOf = new HashMap<>();
  private final Map<String, String> ownerOf = new HashMap<>();
  private Edition last = Edition.NONE;

  static IntStream seeds() {
    return IntStream.range(0, 20);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void numbersLastWhileRoadsAreAddedSplitReversedAndRemoved(int seed) {
    follow(EditedMap.town(seed), 4);
  }

  @Test
  void soTheyDoOnARealMap() throws IOException {
    follow(EditedMap.of(SharedData.path(SharedData.KREMS), 1), 15);
  }

  @Test
  void theyLastWhenEveryNodeAndWayIsDrawnAgainUnderANewId() throws IOException {
    Path file = EditedMap.town(1).write(folder.resolve("map.osm"));
    Layout first = next(Networks.read(file.toString()));
    Files.writeString(file, Files.readString(file).replace("='1000000", "='2000000"));

    Layout later = next(Networks.read(file.toString()));

    assertThat(later.directory().id()).isNotEqualTo(first.directory().id());
    assertThat(later.directory().destinations()).isEqualTo(first.directory().destinations());
    assertThat(last.junctions())
        .flatMap(Edition.Junction::approaches)
        .hasSameSizeAs(
            first.edition().junctions().stream()
                .flatMap(each -> each.approaches().stream())
                .toList())
        .anyMatch(approach -> approach instanceof Edition.ByPath path && path.driven().size() > 1);
    assertThat(IntStream.range(0, last.junctions().size()))
        .allMatch(
            node ->
                later
                    .junctions()
                    .junction(node)
                    .exits()
                    .equals(first.junctions().junction(node).exits()));
  }

  private void follow(EditedMap map, int edits) {
    Network original = read(map);
    Layout first = judged(original);
    assertThat(first.edition().id().line()).isEqualTo(first.directory().id());

    Layout later = judged(read(map.shuffled()));
    assertThat(later.directory().destinations())
        .map(Destination::name)
        .isEqualTo(first.directory().destinations().stream().map(Destination::name).toList());
    for (int round = 0; round < 4; round++) {
      Layout before = later;
      later = judged(read(map.edit(edits)));
      assertThat(later.directory().id()).isNotEqualTo(before.directory().id());
    }
    assertThat(later.directory().destinations()).contains(RetiredColumn.ENTRY);
    assertThat(later.edition().id().number()).isEqualTo(6);
    assertThat(later.edition().id().line()).isEqualTo(first.directory().id());
    assertThat(next(later.roads().network()).edition()).isEqualTo(later.edition());

    Layout back = judged(original);
    assertThat(back.directory().destinations())
        .startsWith(first.directory().destinations().toArray(Destination[]::new));
    assertThat(back.destinations()).isEqualTo(first.destinations());
    for (int node = 0; node < original.nodes().size(); node++) {
      Junction then = first.junctions().junction(node);
      Junction now = back.junctions().junction(node);
      assertThat(now.exits()).isEqualTo(then.exits());
      assertThat(now.approaches().subList(then.approaches().size(), now.approaches().size()))
          .allMatch(Junction.Approach.RETIRED::equals);
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void withoutCoordinatesTheyLastInAnyOrderAndComeBack(int seed) {
    Random random = new Random(seed);
    Network whole = Networks.random(random);
    for (int round = 0; round < 5; round++) {
      Network part = shuffled(whole, round % 2 == 0 ? 0 : 0.15, random);
      judge(next(part), link -> part.link(link).id());
    }
    assertThat(last.junctions()).hasSameSizeAs(whole.nodes());
  }

  @Test
  void withoutCoordinatesALinkIsFollowedThroughASplitAndAJoin() {
    String[] rest = {"B-C 9", "C-D 9", "D-A 9", "D-E 9", "E-F 9", "F-A 9", "D-B 9"};
    Layout whole = next(network(rest, "A-B 9"));
    Layout split = next(network(rest, "A-N 4", "N-B 5", "N-X 3"));
    Layout joined = next(network(rest, "A-B 9", "F-B 9"));

    assertThat(List.of(approach(split, "NB"), approach(joined, "AB")))
        .containsOnly(approach(whole, "AB"));
    assertThat(approach(joined, "FB")).isEqualTo(3);
  }

  @Test
  void anotherRoadDoesNotGetTheNumberOfOneThatIsGone() {
    String[] rest = {"B-C 9", "C-D 9", "D-A 9", "D-E 9", "E-A 9"};
    int gone = approach(next(network(rest, "A-B 9")), "AB");

    Layout later = next(network(rest, "E-B 9"));

    assertThat(approach(later, "EB")).isNotEqualTo(gone);
    assertThat(later.junctions().junction(0).approaches().get(gone))
        .isEqualTo(Junction.Approach.RETIRED);
  }

  @Test
  void whereIdsAreCountedAfreshAJunctionIsKnownByItsPlace() {
    Layout narrow = next(Networks.read("grid:3x3"));
    Layout wide = next(Networks.read("grid:4x3"));

    assertThat(IntStream.range(0, 12).map(wide.junctions()::number))
        .containsExactly(0, 1, 2, 9, 3, 4, 5, 10, 6, 7, 8, 11);
    assertThat(wide.directory().destinations())
        .startsWith(narrow.directory().destinations().toArray(Destination[]::new));
  }

  @Test
  void twoLinesThatNumberOneMapDifferentlyHaveDifferentDirectories() {
    Network map = Networks.of("A-B 9", "B-C 9", "C-A 9");
    Layout.Choice first = order -> List.of(Target.junction("Here", 0));
    Edition other =
        Layout.of(new RoadGraph(Networks.of("A-C 9", "B-C 9", "B-A 9")), first).edition();

    Layout fresh = Layout.of(new RoadGraph(map), first);
    Layout continued = Layout.of(new Numbering(new RoadGraph(map), other), first, new Findings());

    assertThat(continued.directory().destinations()).isEqualTo(fresh.directory().destinations());
    assertThat(continued.directory().id()).isNotEqualTo(fresh.directory().id());
  }

  private static Network network(String[] links, String... more) {
    List<String> all = new ArrayList<>(List.of(links));
    all.addAll(List.of(more));
    return Networks.of(all.toArray(String[]::new));
  }

  private static int approach(Layout layout, String linkId) {
    int link = layout.roads().network().findLinks(linkId).get(0);
    return layout.junctions().approach(link, layout.roads().vertexAfter(link));
  }

  private Network read(EditedMap map) {
    return Networks.read(map.write(folder.resolve("map.osm")).toString());
  }

  /** By way of the file. */
  private Layout next(Network network) {
    Numbering numbers = new Numbering(new RoadGraph(network), last);
    assertThat(numbers.whyForeign()).isEmpty();
    Layout layout = Layout.of(numbers, Postorder::everyNode, new Findings());
    EditionFile.write(folder.resolve("edition"), layout.edition());
    last = EditionFile.read(folder.resolve("edition"));
    assertThat(last).isEqualTo(layout.edition());
    return layout;
  }

  private Layout judged(Network network) {
    Layout layout = next(network);
    judge(
        layout,
        link -> {
          long[] inner = network.innerNodeIds(link);
          return inner.length == 0
              ? network.node(network.link(link).from()).id()
              : Long.toString(inner[inner.length - 1]);
        });
    return layout;
  }

  private void judge(Layout layout, IntFunction<String> roadOf) {
    Network network = layout.roads().network();
    Junctions junctions = layout.junctions();
    for (int column = 0; column < layout.columns().size(); column++) {
      if (!layout.columns().get(column).isRetired()) {
        int node = layout.columns().get(column).node();
        Destination destination = layout.directory().destinations().get(column);
        assertLasts("column", network.node(node).id(), column);
        assertLasts("name", destination.name(), column);
        assertLasts("junction", network.node(node).id(), destination.junction());
        assertThat(junctions.junction(node).number()).isEqualTo(destination.junction());
      }
    }
    for (int link = 0; link < network.links().size(); link++) {
      assertLasts(
          "approach to " + network.node(network.link(link).to()).id(),
          roadOf.apply(link),
          junctions.approach(link, layout.roads().vertexAfter(link)));
    }
  }

  private void assertLasts(String kind, String owner, int number) {
    assertThat(numberOf.computeIfAbsent(kind + " " + owner, key -> number))
        .as("%s %s", kind, owner)
        .isEqualTo(number);
    assertThat(ownerOf.computeIfAbsent(kind + " " + number, key -> owner))
        .as("%s number %d", kind, number)
        .isEqualTo(owner);
  }

  /** With free turns, and without a share of the links. */
  private static Network shuffled(Network whole, double share, Random random) {
    Network.Builder network = new Network.Builder("shuffled");
    shuffled(whole.nodes(), random).forEach(network::add);
    for (Link link : shuffled(whole.links(), random)) {
      if (random.nextDouble() >= share) {
        network.add(
            new Link(
                link.id(),
                network.findNode(whole.node(link.from()).id()),
                network.findNode(whole.node(link.to()).id()),
                link.freeFlowSeconds(),
                link.metres(),
                link.road(),
                null));
      }
    }
    return network.build();
  }

  private static <T> List<T> shuffled(List<T> list, Random random) {
    List<T> copy = new ArrayList<>(list);
    Collections.shuffle(copy, random);
    return copy;
  }
}
