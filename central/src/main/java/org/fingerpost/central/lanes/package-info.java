/**
 * The engine's inner loops, which work on many goals, origins or departures at once. Each family
 * has a plain form, which defines it, and a vector form that gives the same bits. {@link Lanes} is
 * the one to read first.
 */
@NullMarked
package org.fingerpost.central.lanes;

import org.jspecify.annotations.NullMarked;
