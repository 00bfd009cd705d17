package org.fingerpost.central.forecast;

import com.carrotsearch.hppc.LongArrayList;
import java.util.Arrays;

/** One link's samples, 8 bytes each: whole seconds from some origin, and a travel time. */
final class Samples {
  private final LongArrayList packed = new LongArrayList(2);

  void add(int time, double seconds) {
    packed.add(((long) time << Integer.SIZE) | Float.floatToIntBits((float) seconds));
  }

  /**
   * Puts the samples in order. Of several at one time, the slowest stays.
   *
   * @return how many differing samples were dropped
   */
  int sort() {
    long[] all = packed.buffer;
    Arrays.sort(all, 0, packed.size());
    int kept = 0;
    int conflicts = 0;
    for (int i = 0; i < packed.size(); i++) {
      if (i + 1 == packed.size() || time(i) != time(i + 1)) {
        all[kept++] = all[i];
      } else if (all[i] != all[i + 1]) {
        conflicts++;
      }
    }
    packed.elementsCount = kept;
    packed.trimToSize();
    return conflicts;
  }

  int size() {
    return packed.size();
  }

  int time(int index) {
    return (int) (packed.buffer[index] >> Integer.SIZE);
  }

  double seconds(int index) {
    return Float.intBitsToFloat((int) packed.buffer[index]);
  }
}
