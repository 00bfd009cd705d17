package org.fingerpost.onboard;

import org.fingerpost.protocol.Stable;

/**
 * What to do at one junction.
 *
 * @param junction its number in the frames
 * @param approach by which of its approaches it is reached
 * @param exit by which of its exits it is to be left
 * @param metres from the vehicle to the junction
 * @param street the exit's name, or empty
 * @param passesRoundaboutExit whether it stays on a roundabout where one could leave it
 */
@Stable
public record Step(
    int junction,
    int approach,
    int exit,
    double metres,
    Manoeuvre manoeuvre,
    String street,
    boolean passesRoundaboutExit) {
  boolean isManoeuvre() {
    return manoeuvre != Manoeuvre.STRAIGHT_ON;
  }
}
