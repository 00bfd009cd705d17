package org.fingerpost.central.thesis.ddsp1993;

import java.util.function.IntPredicate;

/**
 * The choices that the thesis leaves open.
 *
 * @param processors how many share the work; with more than subnetworks, several share one (3.2)
 * @param linkSampling virtual links are computed at every so-manieth interval (2.3.2.4)
 * @param topological whether step 4 takes the second form of figure 2.14, and not the first
 * @param cutsetShare how many of the cutset nodes are kept (3.3.1)
 * @param mayCross says of a vertex whether it may be kept as a cutset node (3.3.2)
 * @param oneWay whether virtual links lead only from ways in to ways out (3.3.2)
 */
public record Variant(
    int processors,
    int linkSampling,
    boolean topological,
    double cutsetShare,
    IntPredicate mayCross,
    boolean oneWay) {
  public static Variant plain(int processors) {
    return new Variant(processors, 1, false, 1, vertex -> true, false);
  }

  public Variant sampledEvery(int intervals) {
    return new Variant(processors, intervals, topological, cutsetShare, mayCross, oneWay);
  }

  public Variant keeping(double share) {
    return new Variant(processors, linkSampling, topological, share, mayCross, oneWay);
  }

  public Variant inTopologicalOrder() {
    return new Variant(processors, linkSampling, true, cutsetShare, mayCross, oneWay);
  }
}
