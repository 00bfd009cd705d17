/**
 * Where a few beacons do most good, and what each should send: {@link Siting} plans both from a
 * {@link Demand} of trips.
 */
@NullMarked
package org.fingerpost.central.siting;

import org.jspecify.annotations.NullMarked;
