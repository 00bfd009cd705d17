/**
 * What the programs share. {@link org.fingerpost.protocol.Stable} marks the types that others may
 * use.
 */
@NullMarked
package org.fingerpost.protocol;

import org.jspecify.annotations.NullMarked;
