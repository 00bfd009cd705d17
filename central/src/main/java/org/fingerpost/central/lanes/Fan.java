package org.fingerpost.central.lanes;

/**
 * Some links that leave one vertex at one time, for {@link Lanes} to compare in one go. It is a
 * window on an array of such links, and is moved from vertex to vertex. Used by one thread.
 *
 * <pre>
 * | head | arrival: a sample plus a fraction | cost | travel time, unless that is the cost |
 * </pre>
 *
 * All but the head are the bits of floats.
 */
public final class Fan {
  static final int ARRIVAL = 1;
  static final int COST = 2;

  int[] links = {};
  int width;
  int first;
  int end;

  /** How many ints a link takes. */
  public static int width(boolean isTimed) {
    return isTimed ? 4 : 3;
  }

  /** Writes a link into an array, and returns where the next begins. */
  public static int put(
      int[] links, int at, int width, int head, float arrival, float cost, float seconds) {
    links[at] = head;
    links[at + ARRIVAL] = Float.floatToRawIntBits(arrival);
    links[at + width - 1] = Float.floatToRawIntBits(seconds);
    links[at + COST] = Float.floatToRawIntBits(cost);
    return at + width;
  }

  /** Copies a link to another array, and returns where the next begins there. */
  public static int copy(int[] from, int link, int width, int[] to, int at) {
    to[at] = from[link];
    to[at + ARRIVAL] = from[link + ARRIVAL];
    to[at + COST] = from[link + COST];
    to[at + width - 1] = from[link + width - 1];
    return at + width;
  }

  public static float arrival(int[] links, int link) {
    return Float.intBitsToFloat(links[link + ARRIVAL]);
  }

  /** Looks at another array. */
  public Fan over(int[] newLinks, int newWidth) {
    links = newLinks;
    width = newWidth;
    return this;
  }

  /** Moves to the links between two places in the array. */
  public Fan at(int newFirst, int newEnd) {
    first = newFirst;
    end = newEnd;
    return this;
  }

  public boolean isEmpty() {
    return first == end;
  }

  float arrival(int link) {
    return arrival(links, link);
  }

  float cost(int link) {
    return Float.intBitsToFloat(links[link + COST]);
  }

  float seconds(int link) {
    return Float.intBitsToFloat(links[link + width - 1]);
  }
}
