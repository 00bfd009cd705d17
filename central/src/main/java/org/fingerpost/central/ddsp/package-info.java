/**
 * The Distributed Dynamic Shortest Path algorithm (thesis 2.3.2), carried on to fill every row.
 * {@link Ddsp} runs its {@link Jobs}: {@link VirtualLinks} has steps 1 and 3, and {@link
 * BlockCells} steps 2 and 4.
 */
@NullMarked
package org.fingerpost.central.ddsp;

import org.jspecify.annotations.NullMarked;
