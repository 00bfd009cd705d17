/** The conventions that every command line shares. {@link Program} applies them. */
@NullMarked
package org.fingerpost.protocol.cli;

import org.jspecify.annotations.NullMarked;
