package org.fingerpost.central.network;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Looks up a network's bans by the links that have just been driven. */
public final class BanIndex {
  private final Map<List<Integer>, Schedule> byLinks = new HashMap<>();
  private final Map<Integer, Set<List<Integer>>> partsByNode = new HashMap<>();
  private int longest;

  public BanIndex(Network network) {
    for (Ban ban : network.bans()) {
      byLinks.merge(ban.links(), ban.when(), Schedule::with);
      longest = Math.max(longest, ban.links().size());
      for (int length = 2; length < ban.links().size(); length++) {
        int node = network.link(ban.links().get(length - 1)).to();
        partsByNode
            .computeIfAbsent(node, key -> new LinkedHashSet<>())
            .add(ban.links().subList(0, length));
      }
    }
  }

  /** When the last of these links may not be entered after the ones before it. */
  public Schedule whenBanned(List<Integer> driven) {
    Schedule banned = Schedule.NEVER;
    for (int from = Math.max(0, driven.size() - longest); from < driven.size(); from++) {
      banned =
          banned.with(byLinks.getOrDefault(driven.subList(from, driven.size()), Schedule.NEVER));
    }
    return banned;
  }

  /** The beginnings of bans, of two links or more, that bring a vehicle to this node. */
  Set<List<Integer>> partsEndingAt(int node) {
    return partsByNode.getOrDefault(node, Set.of());
  }
}
