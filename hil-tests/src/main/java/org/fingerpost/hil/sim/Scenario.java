package org.fingerpost.hil.sim;

import org.fingerpost.hil.radio.RadioModel;

/**
 * How many vehicles drive, and how well they hear and know where they are.
 *
 * @param departureSeconds the vehicles set off at random within this time
 * @param loss the share of datagrams that a vehicle in range misses
 * @param gpsNoiseMetres the standard deviation of a fix, east and north
 */
public record Scenario(
    int vehicles,
    int departureSeconds,
    RadioModel radio,
    double loss,
    double gpsNoiseMetres,
    long seed,
    Equipment equipment) {
  public Scenario with(Equipment others) {
    return new Scenario(vehicles, departureSeconds, radio, loss, gpsNoiseMetres, seed, others);
  }
}
