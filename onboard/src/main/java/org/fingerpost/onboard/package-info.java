/**
 * The core of the unit in the car. Give a {@link Navigator} the datagrams that are heard and the
 * GPS fixes, and it answers with {@link Advice}. It has no map, and nothing in it can transmit.
 */
@NullMarked
package org.fingerpost.onboard;

import org.jspecify.annotations.NullMarked;
