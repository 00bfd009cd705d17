package org.fingerpost.central.siting;

import static java.util.Objects.requireNonNull;

import com.carrotsearch.hppc.IntDoubleHashMap;
import com.carrotsearch.hppc.cursors.IntDoubleCursor;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.fingerpost.central.network.NodeIndex;
import org.fingerpost.central.network.RoadGraph;
import org.fingerpost.central.publish.Roster;

/** Weighs, for each beacon, the junctions that cars meet after it. */
final class Catchments {
  private static final double RANGE_METRES = 400;
  private static final int MOST_JUNCTIONS = 800;

  /** Keeps a roster within what its file may hold. */
  private static final int MOST_IN_ALL = 1_500_000;

  /** What is left of a junction's weight for each later beacon that can send it too. */
  private static final double AFTER_ANOTHER = 0.3;

  /** Weight halves over this distance, since a car may be led another way before it gets there. */
  private static final double HALVING_METRES = 3000;

  private static final double NEGLIGIBLE = 0.005;

  /** A unit with an atlas needs of a junction without a choice only its times. */
  private static final double WITHOUT_A_CHOICE = 0.3;

  /** Junctions that no sampled trip meets follow by nearness, each worth less than one trip. */
  private static final double NEAR_METRES = Siting.FARTHEST_SITE_METRES;

  private static final MathContext DIGITS = new MathContext(3);

  private final RoadGraph roads;
  private final List<Siting.Spot> spots;
  private final NodeIndex index;
  private final List<List<Integer>> heardAt = new ArrayList<>();
  private final List<IntDoubleHashMap> weights = new ArrayList<>();

  Catchments(RoadGraph roads, List<Siting.Spot> spots) {
    this.roads = roads;
    this.spots = spots;
    index = new NodeIndex(roads.network());
    roads.network().nodes().forEach(node -> heardAt.add(new ArrayList<>(0)));
    for (int beacon = 0; beacon < spots.size(); beacon++) {
      weights.add(new IntDoubleHashMap());
      for (int node : index.within(spots.get(beacon).position(), RANGE_METRES)) {
        heardAt.get(node).add(beacon);
      }
    }
  }

  void add(Demand.Course course) {
    int[] nodes = course.nodes();
    Set<Integer> heard = new HashSet<>();
    List<int[]> meetings = new ArrayList<>();
    int[] beaconsMet = new int[nodes.length];
    for (int place = 0; place < nodes.length; place++) {
      for (int beacon : heardAt.get(nodes[place])) {
        if (heard.add(beacon)) {
          meetings.add(new int[] {beacon, place});
        }
      }
      beaconsMet[place] = heard.size();
    }
    meetings.forEach(meeting -> addAfter(meeting[0], meeting[1], course, beaconsMet));
  }

  /** A later beacon takes over only once the car has been in its range for a while. */
  private void addAfter(int beacon, int first, Demand.Course course, int[] beaconsMet) {
    float[] metres = course.metres();
    int behind = first;
    for (int place = first; place < metres.length; place++) {
      while (metres[behind + (behind < place ? 1 : 0)] < metres[place] - RANGE_METRES) {
        behind++;
      }
      double weight =
          Math.pow(AFTER_ANOTHER, beaconsMet[behind] - beaconsMet[first])
              * Math.pow(0.5, (metres[place] - metres[first]) / HALVING_METRES);
      if (weight < NEGLIGIBLE) {
        return;
      }
      weights.get(beacon).addTo(course.nodes()[place], weight);
    }
  }

  Roster roster() {
    return new Roster(IntStream.range(0, spots.size()).mapToObj(this::site).toList());
  }

  private Roster.Site site(int beacon) {
    Siting.Spot spot = spots.get(beacon);
    Map<Integer, Double> byNode = new HashMap<>();
    for (IntDoubleCursor each : weights.get(beacon)) {
      byNode.put(each.key, each.value);
    }
    for (int node : index.within(spot.position(), NEAR_METRES)) {
      double metres =
          spot.position().metresTo(requireNonNull(roads.network().node(node).position()));
      byNode.merge(node, Math.pow(0.5, 1 + metres / RANGE_METRES), Double::sum);
    }
    byNode.replaceAll((node, weight) -> hasChoice(node) ? weight : WITHOUT_A_CHOICE * weight);
    List<Integer> nodes =
        byNode.keySet().stream()
            .sorted(
                Comparator.comparing((Integer node) -> -requireNonNull(byNode.get(node)))
                    .thenComparing(node -> node))
            .limit(Math.max(1, Math.min(MOST_JUNCTIONS, MOST_IN_ALL / spots.size())))
            .toList();
    return new Roster.Site(
        spot.id(),
        spot.position(),
        nodes,
        nodes.stream()
            .map(
                node ->
                    BigDecimal.valueOf(requireNonNull(byNode.get(node)))
                        .round(DIGITS)
                        .doubleValue())
            .toList());
  }

  private boolean hasChoice(int node) {
    return Arrays.stream(roads.verticesOf(node))
        .anyMatch(vertex -> roads.graph().degree(vertex) > 1);
  }
}
