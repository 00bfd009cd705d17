/**
 * The commands that run several programs together, and {@link Fingerpost}, which lists them all.
 */
@NullMarked
package org.fingerpost.hil.cli;

import org.jspecify.annotations.NullMarked;
