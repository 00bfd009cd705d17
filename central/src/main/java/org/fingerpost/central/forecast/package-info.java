/**
 * Travel times to come. A {@link Forecast} gives each link a {@link Profile}; {@link TravelTimes}
 * samples them for the searches.
 */
@NullMarked
package org.fingerpost.central.forecast;

import org.jspecify.annotations.NullMarked;
