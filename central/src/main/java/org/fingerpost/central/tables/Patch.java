package org.fingerpost.central.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import org.fingerpost.protocol.frame.Cycle;

/**
 * New tables for some junctions, under a number of their own. A beacon follows one cycle at a time,
 * so one that serves any of them needs all its junctions under that number. Each is signed when it
 * is first asked for. Any thread may call it.
 */
public final class Patch {
  private final Cycle cycle;
  private final Set<Integer> nodes;
  private final IntFunction<List<byte[]>> signing;
  private final Map<Integer, List<byte[]>> signed = new ConcurrentHashMap<>();

  /** The function gives the datagrams of any node, in this cycle. */
  public Patch(Cycle cycle, Set<Integer> nodes, IntFunction<List<byte[]>> signing) {
    this.cycle = cycle;
    this.nodes = Set.copyOf(nodes);
    this.signing = signing;
  }

  public Cycle cycle() {
    return cycle;
  }

  /** Those that must go out. */
  public Set<Integer> nodes() {
    return nodes;
  }

  public List<byte[]> datagrams(int node) {
    return signed.computeIfAbsent(node, signing::apply);
  }

  /** The tables that are out once this is. */
  public Broadcast over(Broadcast earlier) {
    List<List<byte[]>> byJunction = new ArrayList<>(earlier.byJunction());
    nodes.forEach(node -> byJunction.set(node, datagrams(node)));
    return new Broadcast(cycle, byJunction);
  }
}
