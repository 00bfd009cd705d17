/** The roadside program. {@link Beacon} takes signed frames from the central and repeats them. */
@NullMarked
package org.fingerpost.beacon;

import org.jspecify.annotations.NullMarked;
