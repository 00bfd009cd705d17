/** The central's commands, one class each, and the options that they share. */
@NullMarked
package org.fingerpost.central.cli;

import org.jspecify.annotations.NullMarked;
