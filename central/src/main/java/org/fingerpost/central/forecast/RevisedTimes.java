package org.fingerpost.central.forecast;

import java.util.BitSet;

/** Times that were sampled earlier, with newer ones in their place on a few arcs. */
public record RevisedTimes(ArcTimes earlier, ArcTimes newer, BitSet revisedArcs)
    implements ArcTimes {
  @Override
  public double seconds(int arc, double reached) {
    return of(arc).seconds(arc, reached);
  }

  @Override
  public double penalty(int arc, double reached) {
    return of(arc).penalty(arc, reached);
  }

  @Override
  public boolean isClosed(int arc, double time) {
    return of(arc).isClosed(arc, time);
  }

  private ArcTimes of(int arc) {
    return revisedArcs.get(arc) ? newer : earlier;
  }
}
