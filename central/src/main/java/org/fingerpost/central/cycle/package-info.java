/**
 * The one driver of the tables. {@link Renewal} takes reports in, makes the forecast, runs a cycle
 * and publishes it, and mends the tables between cycles, by a clock that it is given.
 */
@NullMarked
package org.fingerpost.central.cycle;

import org.jspecify.annotations.NullMarked;
