package org.fingerpost.hil.rig;

/**
 * Where a beacon or a unit runs.
 *
 * @param radio its interface; null for loopback
 * @param javaHome null for the board's own Java
 * @param power null if it cannot be switched
 */
record Board(Shell shell, String radio, String javaHome, Power power) {
  /** Commands for the machine that runs the tests. */
  record Power(String off, String on) {}

  static Board here(String javaHome) {
    return new Board(Shell.HERE, null, javaHome, null);
  }
}
