package org.fingerpost.central.lanes;

/**
 * Some links that leave one vertex at one time, for {@link Lanes} to compare in one go. It is a
 * window on an array of such links, and is moved from vertex to vertex. Used by one thread.
 *
 * <pre>
 * | its head's index in a table, as bits | the fraction of the way to the next sample | its cost |
 * </pre>
 */
public final class Fan {
  /** How many floats a link takes. */
  public static final int WIDTH = 3;

  float[] links = {};

  /** By link; empty if none has any. */
  float[] penalties = {};

  int first;
  int end;

  /**
   * Writes a link into an array.
   *
   * @param arrival a sample, plus the fraction of the way to the next
   */
  public static void put(
      float[] links, int link, LaneTable.Shape shape, int head, float arrival, float cost) {
    int sample = (int) arrival;
    links[link * WIDTH] = Float.intBitsToFloat(shape.index(head, sample));
    links[link * WIDTH + 1] = arrival - sample;
    links[link * WIDTH + 2] = cost;
  }

  /** Looks at other arrays. */
  public Fan over(float[] newLinks, float[] newPenalties) {
    links = newLinks;
    penalties = newPenalties;
    return this;
  }

  /** Moves to the links from one number up to another. */
  public Fan at(int newFirst, int newEnd) {
    first = newFirst;
    end = newEnd;
    return this;
  }

  public boolean isEmpty() {
    return first == end;
  }

  int index(int link) {
    return Float.floatToRawIntBits(links[link * WIDTH]);
  }

  float fraction(int link) {
    return links[link * WIDTH + 1];
  }

  float cost(int link) {
    return links[link * WIDTH + 2];
  }

  float penalty(int link) {
    return link < penalties.length ? penalties[link] : 0;
  }
}
