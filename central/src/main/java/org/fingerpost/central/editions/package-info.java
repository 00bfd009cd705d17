/**
 * Numbers that outlast a map. An {@link Edition} records what each junction, approach and column
 * number means; a {@link Numbering} finds those junctions and approaches again in a new map.
 */
@NullMarked
package org.fingerpost.central.editions;

import org.jspecify.annotations.NullMarked;
