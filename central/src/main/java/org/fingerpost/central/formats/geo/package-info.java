/** Coordinates and units as network files give them. {@link Projection} makes them positions. */
@NullMarked
package org.fingerpost.central.formats.geo;

import org.jspecify.annotations.NullMarked;
