package org.fingerpost.central.cells;

import org.fingerpost.central.forecast.TravelTimes;

/** Fills the tables of one graph and one set of destinations, cycle after cycle. */
public interface Engine {
  Cells compute(TravelTimes times, Rows rows);
}
