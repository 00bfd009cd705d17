package org.fingerpost.central.network;

import java.util.List;

/**
 * Links that may not be driven one after the other at certain times. One link is a closed road, two
 * are a turn, and more are a restriction by way of other roads.
 */
public record Ban(List<Integer> links, Schedule when) {
  public Ban {
    links = List.copyOf(links);
  }
}
