/** Where fixes come from. {@link Nmea} reads a receiver's sentences. */
@NullMarked
package org.fingerpost.onboard.gps;

import org.jspecify.annotations.NullMarked;
