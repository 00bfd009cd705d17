package org.fingerpost.hil.sim;

import java.util.List;

/**
 * How one guided trip went, beside the same trip driven in two other ways.
 *
 * @param guidedSeconds meaningless unless it arrived
 * @param standingSeconds by the atlas alone; not a number where there is none
 * @param turns junctions at which there was a choice
 * @param liveTurns those of them at which a live table chose
 * @param arrivalError of the time that was given at the first beacon, as a share of the rest of the
 *     trip; not a number if none was given
 * @param unadvisedTurns choices that the driver had to make without advice
 * @param closuresMet how often the advice led to a closed road, and the driver went another way
 */
public record Journey(
    Trip trip,
    List<Integer> links,
    boolean arrived,
    double guidedSeconds,
    double optimalSeconds,
    double staticSeconds,
    double standingSeconds,
    int turns,
    int liveTurns,
    double arrivalError,
    int illegalTurns,
    int unadvisedTurns,
    int closuresMet,
    long datagramsHeard) {}
