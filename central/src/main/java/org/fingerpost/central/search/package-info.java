/**
 * The plain one-to-all searches of thesis 2.2, behind {@link Search}. They are the reference that
 * everything faster is checked against, and the baseline that it is timed against.
 */
@NullMarked
package org.fingerpost.central.search;

import org.jspecify.annotations.NullMarked;
