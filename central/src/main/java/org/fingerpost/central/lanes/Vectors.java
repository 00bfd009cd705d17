package org.fingerpost.central.lanes;

import java.lang.management.ManagementFactory;

/** Whether the vector forms can be used: Java must have their module loaded. */
final class Vectors {
  static final boolean ARE_THERE = look();

  private Vectors() {}

  private static boolean look() {
    // Only the optimising compiler knows vectors. Without it, they take 25 times as long as plain
    // loops.
    if (ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .anyMatch(option -> option.matches("-XX:TieredStopAtLevel=[0-3]|-Xint"))) {
      return false;
    }
    try {
      Class.forName("jdk.incubator.vector.IntVector");
      return true;
    } catch (ClassNotFoundException noModule) {
      return false;
    }
  }
}
