/**
 * Guided cars in the traffic simulator SUMO. {@link org.fingerpost.hil.sumo.ClosedLoop} runs one
 * simulation.
 */
@NullMarked
package org.fingerpost.hil.sumo;

import org.jspecify.annotations.NullMarked;
