/**
 * From cells to signed frames. A {@link Layout} fixes the columns and describes the junctions,
 * once; a {@link Broadcast} is one cycle's frames.
 */
@NullMarked
package org.fingerpost.central.tables;

import org.jspecify.annotations.NullMarked;
