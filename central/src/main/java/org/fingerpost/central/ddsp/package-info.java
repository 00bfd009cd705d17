/**
 * The Distributed Dynamic Shortest Path algorithm (thesis 2.3.2), carried on to fill every row.
 * {@link Ddsp} calls its four steps in order.
 */
@NullMarked
package org.fingerpost.central.ddsp;

import org.jspecify.annotations.NullMarked;
