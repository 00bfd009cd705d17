package org.fingerpost.central.network;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** Sorts numbered things into numbered groups. */
public final class Groups {
  private Groups() {}

  /** The members of each group, in rising order. A thing whose group is negative is in none. */
  public static int[][] of(int things, int groups, IntUnaryOperator groupOf) {
    int[] sizes = new int[groups];
    for (int thing = 0; thing < things; thing++) {
      int group = groupOf.applyAsInt(thing);
      if (group >= 0) {
        sizes[group]++;
      }
    }
    int[][] members = new int[groups][];
    Arrays.setAll(members, group -> new int[sizes[group]]);
    for (int thing = things - 1; thing >= 0; thing--) {
      int group = groupOf.applyAsInt(thing);
      if (group >= 0) {
        members[group][--sizes[group]] = thing;
      }
    }
    return members;
  }
}
