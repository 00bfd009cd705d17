/**
 * The {@link Atlas}: the signed file, installed with a unit, that guides where no beacon does. Each
 * section's class both packs and reads it.
 */
@NullMarked
package org.fingerpost.protocol.atlas;

import org.jspecify.annotations.NullMarked;
