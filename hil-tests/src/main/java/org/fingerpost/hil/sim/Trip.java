package org.fingerpost.hil.sim;

/**
 * A journey that begins by driving one given arc, while the unit finds its place.
 *
 * @param departure seconds from the start of the simulation
 */
public record Trip(int firstArc, double departure, int column) {}
