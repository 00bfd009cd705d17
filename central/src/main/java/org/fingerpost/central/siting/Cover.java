package org.fingerpost.central.siting;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntIntHashMap;
import com.carrotsearch.hppc.cursors.IntIntCursor;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.fingerpost.central.network.Network;
import org.fingerpost.central.network.NodeIndex;
import org.fingerpost.protocol.geo.Position;

/**
 * Which choices of some trips have live advice, as beacons are added one by one. Counting metres
 * would line a lone country road with beacons.
 */
final class Cover {
  /** A car that passes a junction this near to a beacon has time to hear its round. */
  static final double HEARD_METRES = 300;

  /** How far on a catchment reaches along most trips. */
  static final double REACH_METRES = 2000;

  private final List<Demand.Course> courses;
  private final NodeIndex index;

  /** For each node, the trips through it and its place in each, as pairs. */
  private final IntArrayList[] visits;

  /** For each trip, the places at which it has a choice and no live advice. */
  private final BitSet[] uncovered;

  private final BitSet reached = new BitSet();
  private final long allChoices;
  private long coveredChoices;

  Cover(Network network, List<Demand.Course> courses) {
    this.courses = courses;
    index = new NodeIndex(network);
    visits = new IntArrayList[network.nodes().size()];
    Arrays.setAll(visits, node -> new IntArrayList(0));
    uncovered = new BitSet[courses.size()];
    for (int trip = 0; trip < courses.size(); trip++) {
      uncovered[trip] = (BitSet) courses.get(trip).choices().clone();
      int[] nodes = courses.get(trip).nodes();
      for (int place = 0; place < nodes.length; place++) {
        visits[nodes[place]].add(trip, place);
      }
    }
    allChoices = Arrays.stream(uncovered).mapToLong(BitSet::cardinality).sum();
  }

  /** The choices that a beacon there would add. It can only fall as others are placed. */
  long gain(Position site) {
    return sweep(site, false);
  }

  void add(Position site) {
    coveredChoices += sweep(site, true);
  }

  /** Of all the choices. */
  double share() {
    return allChoices == 0 ? 1 : coveredChoices / (double) allChoices;
  }

  /** The share of the trips that pass a beacon at all. */
  double tripsReached() {
    return reached.cardinality() / (double) courses.size();
  }

  private long sweep(Position site, boolean marks) {
    IntIntHashMap firstHeard = new IntIntHashMap();
    for (int node : index.within(site, HEARD_METRES)) {
      IntArrayList pairs = visits[node];
      for (int i = 0; i < pairs.size(); i += 2) {
        int trip = pairs.buffer[i];
        firstHeard.put(
            trip, Math.min(pairs.buffer[i + 1], firstHeard.getOrDefault(trip, Integer.MAX_VALUE)));
      }
    }
    long gained = 0;
    for (IntIntCursor heard : firstHeard) {
      float[] metres = courses.get(heard.key).metres();
      BitSet open = uncovered[heard.key];
      double end = metres[heard.value] + REACH_METRES;
      int place = open.nextSetBit(heard.value);
      for (; place >= 0 && metres[place] < end; place = open.nextSetBit(place + 1)) {
        gained++;
      }
      if (marks) {
        open.clear(heard.value, place < 0 ? metres.length : place);
        reached.set(heard.key);
      }
    }
    return gained;
  }
}
