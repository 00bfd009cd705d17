/**
 * The quick answer to a closure or a long delay: {@link MendedCells} lays local diversions over the
 * cells of a cycle, without the costs to go that they were made from.
 */
@NullMarked
package org.fingerpost.central.mend;

import org.jspecify.annotations.NullMarked;
