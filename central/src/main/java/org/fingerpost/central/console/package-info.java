/**
 * The operators' {@link org.fingerpost.central.console.Console}: its pages, and the JSON that they
 * are drawn from.
 */
@NullMarked
package org.fingerpost.central.console;

import org.jspecify.annotations.NullMarked;
