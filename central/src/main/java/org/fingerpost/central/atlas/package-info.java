/** Makes what a unit needs where it hears no beacon: {@link AtlasMaker}. */
@NullMarked
package org.fingerpost.central.atlas;

import org.jspecify.annotations.NullMarked;
