/**
 * Vehicles that drive by the real on-board code, from datagrams that went through the real central,
 * broker and beacons. {@link Simulation} runs them on a fast clock.
 */
@NullMarked
package org.fingerpost.hil.sim;

import org.jspecify.annotations.NullMarked;
