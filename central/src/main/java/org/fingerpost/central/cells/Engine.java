package org.fingerpost.central.cells;

import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.fingerpost.central.forecast.TravelTimes;

/** Fills the tables of one graph and one set of destinations, cycle after cycle. */
public interface Engine {
  Cells compute(TravelTimes times, Rows rows);

  /**
   * Lets the engine keep work from one cycle for the next, as a running central does and a
   * benchmark must not.
   */
  default void rememberBetweenCycles() {}

  /** Empty if the engine searches the network whole. */
  default Optional<Split> split() {
    return Optional.empty();
  }

  /** How an engine has cut the network into subnetworks. */
  record Split(int subnetworks, int cutsetNodes, IntUnaryOperator subnetworkOfVertex) {}
}
