/** Drives the updates. {@link TableMaker} makes one cycle, from a forecast to signed frames. */
@NullMarked
package org.fingerpost.central.cycle;

import org.jspecify.annotations.NullMarked;
