/** Places and directions on the Earth, at the scale of a city: see {@link Position}. */
@NullMarked
package org.fingerpost.protocol.geo;

import org.jspecify.annotations.NullMarked;
